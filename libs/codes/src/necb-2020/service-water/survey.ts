import type { ServiceWater } from '@lintel/design';
import type { Finding } from '../../assessment';
import { atLeast, declared, gradesOf } from '../../judging';
import { unlistedNotices, unseenNotices, waterChecksOf, waterSheets } from '../../necb/service-water/survey';
import { declaration } from '../../necb/service-water/system-checks';
import { withoutTradeOff, type Basis, type Survey } from '../../necb/survey';
import { WATER_RULES } from './tables';

const { edition } = WATER_RULES;
const TABLE = { edition, clause: '6.2.2.1.(1)', table: '6.2.2.1.' };
const SOLAR_FACTOR = { electric: 1.4, gas: 0.9 };
const POOL_COP = 4;
/** 6.2.8.1. */
const PRESSURE_TANK = { seconds: 60, variableSpeedShare: 0.1 };

/** Part 6. */
export function survey(basis: Basis): Survey {
  const systems = waterChecksOf(basis, WATER_RULES).map((checks) => ({
    ...checks,
    untraded: [...checks.untraded, ...newRules(checks.water)],
  }));
  const prescriptive = systems.flatMap(({ traded, untraded, limits }) => [...traded, ...untraded, ...limits]);
  return {
    ...withoutTradeOff(prescriptive),
    limits: systems.flatMap(({ limits }) => limits),
    grades: gradesOf(prescriptive, 'serviceWater'),
    notices: [...unlistedNotices(prescriptive), ...unseenNotices(basis, systems)],
    worksheets: waterSheets(basis, WATER_RULES),
  };
}

function newRules(water: ServiceWater): Finding[] {
  const { pools = [], pressureBoosters = [] } = water;
  return [
    declaration(water, 'pipeProtection', WATER_RULES),
    ...solar(water),
    ...pools.flatMap(({ id, cop }) =>
      cop === undefined ? [] : atLeast({ ...TABLE, rule: 'necb-pool-heater', element: id, unit: 'COP' }, cop, POOL_COP),
    ),
    ...pressureBoosters.flatMap(booster),
  ];
}

/** With both kinds of back-up, the higher figure holds. */
function solar({ id, heaters, solarEnergyFactor, declarations }: ServiceWater): Finding[] {
  if (solarEnergyFactor === undefined && declarations?.solar !== true) return [];
  const electric = heaters.some(
    ({ source, fuel }) => source === 'electric' || source === 'heat-pump' || fuel === 'electricity',
  );
  const gas = heaters.some(({ source, fuel }) => source === 'fuel' && (fuel === 'natural-gas' || fuel === 'propane'));
  if (!electric && !gas) return [];
  const subject = { ...TABLE, rule: 'necb-solar-energy-factor', element: id };
  return [atLeast(subject, solarEnergyFactor, SOLAR_FACTOR[electric ? 'electric' : 'gas'], 'solarEnergyFactor')];
}

function booster(pump: NonNullable<ServiceWater['pressureBoosters']>[number]): Finding[] {
  const { id: element, flowLps, variableSpeed, storageL, pressureSensor, reducingValves } = pump;
  const subject = (name: string, clause: string) => ({ edition, element, rule: `necb-pressure-${name}`, clause });
  const leastL = PRESSURE_TANK.seconds * flowLps * (variableSpeed ? PRESSURE_TANK.variableSpeedShare : 1);
  return [
    atLeast(
      { ...subject('tank', variableSpeed ? '6.2.8.1.(2)' : '6.2.8.1.(1)'), unit: 'L' },
      storageL,
      leastL,
      'storageL',
    ),
    declared(subject('sensor', '6.2.8.2.(1)'), pressureSensor, 'pressureSensor'),
    declared(
      subject('valves', '6.2.8.2.(2)'),
      reducingValves === undefined ? undefined : !reducingValves,
      'reducingValves',
    ),
  ];
}

import type { Heater, HeatPump, House } from '@lintel/design';
import type { Finding } from '../../assessment';
import { sumOf } from '../../collections';
import type { CoverageRow } from '../../edition';
import { principalRateLps } from '../../house/ventilation-rate';
import {
  coolingRow,
  dehumidifierRow,
  heaterRow,
  heatPumpCoolingRow,
  heatPumpRow,
  type Row,
} from '../tables/equipment-minimums';
import { atLeast, holds, lacking } from './check';
import { declared, heatersOf, isGasFireplace } from './checklist';
import { ratingFindings, type Ratings } from './ratings';

const TABLE = { clause: '9.36.3.10.(1)', table: 'Table 9.36.3.10.' };
const BTU_PER_WH = 3.412;
const RATED_AS = { afue: 'afue', 'steady-state': 'thermal', tpf: 'tpf' } as const;
/** Entering water of CAN/CSA-C13256 in heating, and the outdoor air of the air-source tests, °C. */
const RATING_POINT_C = { air: 8.3, ground: 0, water: 10, 'internal-loop': 20 };

export const HVAC_COVERAGE: readonly CoverageRow[] = [
  ['9.36.3.9.', 'calculated', 'Efficiency and flow of heat-recovery ventilators'],
  ['9.36.3.10.(1), (3)', 'calculated', 'Efficiency of heating, cooling and dehumidifiers'],
];

/** 9.36.3.9. Empty without heat recovery on the principal ventilation. */
export function heatRecoveryFindings(house: House, januaryC: number, part: string | undefined): Finding[] {
  const units = house.ventilation.ventilators.filter(
    ({ role, heatRecovery, hoursPerDay }) => role === 'principal' && heatRecovery && hoursPerDay > 0,
  );
  if (units.length === 0) return [];
  const points = [
    { rule: 'hrv-mild', atC: 0, least: 0.6 },
    ...(januaryC < -10 ? [{ rule: 'hrv-cold', atC: -25, least: 0.55 }] : []),
  ];
  const efficiencies = units.flatMap(({ id: element, heatRecovery = [] }) =>
    points.map(({ rule, atC, least }) => {
      const subject = { rule, element, clause: '9.36.3.9.(3)' };
      const tested = heatRecovery.find(({ outdoorC }) => outdoorC === atC);
      return tested ? atLeast(subject, tested.efficiency, least) : lacking(subject, `heatRecovery (${atC} °C)`);
    }),
  );
  const flow = { rule: 'hrv-flow', element: part, clause: '9.36.3.9.(4)', unit: 'L/s' };
  return [
    ...efficiencies,
    atLeast(
      flow,
      sumOf(units, ({ exhaustLps }) => exhaustLps),
      principalRateLps(house),
    ),
  ];
}

export function heatPumpFindings(house: House): Finding[] {
  const unit = house.heating.heatPump;
  if (!unit) return [];
  const ratings = { hspf: unit.hspf, cop: standardCop(unit), ...unit.ratings };
  const kw = unit.capacityKw ?? 0;
  const row = heatPumpRow(unit, kw);
  // Its row also has cooling ratings. They are asked of `cooling`, and held against it here if it states them.
  const stated = heatPumpCoolingRow(unit, kw)?.filter((need) => Object.keys(need).some((name) => name in ratings));
  return against(house, unit.id, row && [...row, ...(stated ?? [])], ratings);
}

/** Equipment of no stated size takes the rows of the smallest. */
export function* otherHvacFindings(
  house: House,
  mainMotorEfficient: boolean | undefined,
): Generator<Finding, void, void> {
  for (const heater of heatersOf(house)) {
    const main = heater === house.heating.system;
    yield* heaterFindings(house, heater, heater.efficientFanMotor ?? (main ? mainMotorEfficient : undefined));
    if (heater.equipmentType === 'decorative' && main)
      yield holds({ ...TABLE, rule: 'not-decorative', element: heater.id }, false);
  }
  const { cooling, dehumidifiers = [] } = house;
  if (cooling) {
    // EER is the COP at 35 °C in other units.
    const { cop, seer } = cooling;
    const ratings = { seer, cop, eer: cop && cop * BTU_PER_WH, ...cooling.ratings };
    yield* against(house, cooling.id, coolingRow(cooling, cooling.capacityKw ?? 0), ratings);
  }
  for (const { id, litresPerDay, energyFactor } of dehumidifiers) {
    yield* against(house, id, dehumidifierRow(litresPerDay), { ef: energyFactor });
  }
}

function* heaterFindings(
  house: House,
  heater: Heater,
  motorEfficient: boolean | undefined,
): Generator<Finding, void, void> {
  const { id: element, kind, fuel, capacityKw: kw = 0, efficiency, rating } = heater;
  const motor = { ...TABLE, rule: 'fan-motor', element };
  const motorFinding =
    motorEfficient === undefined ? lacking(motor, 'efficientFanMotor') : holds(motor, motorEfficient);
  if (fuel === 'wood') return yield declared(house, kw < 500 ? 'solidFuel' : 'necbEquipment', element);
  if (fuel === 'electricity' && kind !== 'integrated') {
    if (kind === 'furnace') yield kw <= 66 ? motorFinding : declared(house, 'necbEquipment', element);
    if (kind === 'boiler' || kind === 'combo')
      yield declared(house, kw <= 88 ? 'boilerControl' : 'necbEquipment', element);
    return;
  }
  const row = heaterRow(heater, kw);
  const ratings: Ratings = { [RATED_AS[rating]]: efficiency, ...heater.ratings };
  // A furnace or fireplace does no better over a season than at steady state, so that rating can fail it.
  const seasonal = kind === 'furnace' ? 'afue' : 'fireplace';
  const least = row?.find((need) => need.thermal === undefined && seasonal in need)?.[seasonal] ?? 0;
  if (ratings[seasonal] === undefined && (ratings.thermal ?? 1) < least) ratings[seasonal] = ratings.thermal;
  yield* against(house, element, row, ratings);
  if (kind === 'furnace' && fuel !== 'oil' && kw <= 66 && row?.[0]?.afue === 0.95) yield motorFinding;
  if (isGasFireplace(heater) && (heater.pilotW > 0 || heater.flueDiameterMm > 0)) {
    yield holds({ rule: 'sealed-fireplace', element, clause: '9.36.3.10.(2)' }, false);
  }
}

/** A COP taken with a warmer source than the standard's would flatter the machine. */
function standardCop({ cop, source, equipmentType, ratedAtC = -Infinity }: HeatPump): number | undefined {
  return ratedAtC <= RATING_POINT_C[equipmentType === 'internal-loop' ? equipmentType : source] ? cop : undefined;
}

function against(house: House, element: string, row: Row, ratings: Ratings): Finding[] {
  return row ? ratingFindings(row, ratings, { ...TABLE, element }) : [declared(house, 'necbEquipment', element)];
}

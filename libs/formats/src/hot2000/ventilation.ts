import { sum, type Item, type Section } from './draft';
import type { Part } from './part';

type Ventilator = Item<Section<'ventilation'>['ventilators']>;

const DISTRIBUTIONS = { 1: 'heating-ducts', 2: 'own-ducts', 3: 'own-ducts' } as const;
const MINUTES_PER_DAY = 1440;
const SCHEDULE_MINUTES: Readonly<Record<number, number>> = { 1: MINUTES_PER_DAY, 3: 45, 4: 72, 5: 90, 6: 480 };
const BY_TEMPERATURE = 2;
const VENTED_INDOORS = 3;
const DEFAULT_FAN_POWER = 1;
const NO_REQUIREMENT = 4;
const USUAL_DUCT_M = 1.55;
const ROUNDING = 1.05;

export function readVentilation(house: Part): Section<'ventilation'> {
  const system = house.at('Ventilation').as('ventilation');
  const wholeHouse = system.at('WholeHouseVentilatorList').children;
  const hours = wholeHouse.length > 0 ? hoursPerDay(system.at('WholeHouse')) : 0;
  const principal = wholeHouse.flatMap((fan, i) => ventilator(named(fan, `principal-${i + 1}`), 'principal', hours));
  const supplemental = system.at('SupplementalVentilatorList').children.flatMap((each, i) => {
    const fan = named(each, `supplemental-${i + 1}`);
    return fan.code('Exhaust') === VENTED_INDOORS ? [] : ventilator(fan, 'supplemental', hoursPerDay(fan));
  });
  noteSystem(system, principal);
  return {
    distribution: system.choice('WholeHouse/AirDistributionType', DISTRIBUTIONS),
    ventilators: [...principal, ...supplemental],
  };
}

function named(fan: Part, place: string): Part {
  return fan.as(`ventilator-${place}`, fan.text('VentilatorType/English') ?? fan.name.slice(0, 60));
}

function hoursPerDay(scheduled: Part): number {
  const code = scheduled.code('OperationSchedule') ?? 1;
  if (code === BY_TEMPERATURE) scheduled.note('h2k-temperature-control');
  const minutes =
    code === BY_TEMPERATURE ? MINUTES_PER_DAY : scheduled.size('OperationSchedule@value', SCHEDULE_MINUTES[code]);
  return scheduled.within('hoursPerDay', minutes / 60, 0, 24);
}

function ventilator(fan: Part, role: Ventilator['role'], hoursPerDay: number): Ventilator[] {
  const supplyLps = fan.size('@supplyFlowrate', 0);
  const exhaustLps = fan.size('@exhaustFlowrate', 0);
  if (supplyLps === 0 && exhaustLps === 0) return [];
  const power = (field: string): number | undefined => (fan.flag('@isDefaultFanpower') ? undefined : fan.number(field));
  // The fan of a dryer is among the appliances.
  const powerW = fan.name === 'Dryer' ? 0 : power('@fanPower1');
  const point = (n: number, usualC: number): Item<Ventilator['heatRecovery']> => ({
    outdoorC: fan.number(`@temperatureCondition${n}`) ?? usualC,
    efficiency: fan.within('efficiency', fan.size(`@efficiency${n}`) / 100, 0, 0.98),
    powerW: power(`@fanPower${n}`),
  });
  const heatRecovery = fan.name === 'Hrv' ? [point(1, 0), point(2, -25)] : undefined;
  if (heatRecovery) noteHeatRecovery(fan);
  return [{ ...fan.owner, role, supplyLps, exhaustLps, hoursPerDay, powerW, heatRecovery }];
}

function noteHeatRecovery(hrv: Part): void {
  if (hrv.positive('@preheaterCapacity')) hrv.note('h2k-preheater');
  const percent = hrv.positive('@lowTempVentReduction');
  if (percent) hrv.note('h2k-cold-flow-reduction', { percent });
  const lengthM = Math.max(hrv.size('ColdAirDucts/Supply@length', 0), hrv.size('ColdAirDucts/Exhaust@length', 0));
  if (lengthM > USUAL_DUCT_M) hrv.note('h2k-cold-ducts', { lengthM });
}

function noteSystem(system: Part, principal: readonly Ventilator[]): void {
  if ((system.code('WholeHouse/AirDistributionFanPower') ?? DEFAULT_FAN_POWER) !== DEFAULT_FAN_POWER) {
    system.note('h2k-distribution-fan');
  }
  if (system.code('Requirements/Use') === NO_REQUIREMENT) return;
  const requiredLps = Math.max(system.size('Requirements@supply', 0), system.size('Requirements@exhaust', 0));
  const installedLps = Math.max(
    sum(principal.map(({ supplyLps = 0 }) => supplyLps)),
    sum(principal.map(({ exhaustLps }) => exhaustLps)),
  );
  if (requiredLps > installedLps * ROUNDING) system.note('h2k-ventilation-short', { requiredLps, installedLps });
}

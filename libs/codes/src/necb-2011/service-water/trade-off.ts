import type { HeatingPlant, ServiceWater, ServiceWaterHeater as Heater } from '@lintel/design';
import type { Finding, Worksheet } from '../../assessment';
import { running } from '../../building';
import { sumOf } from '../../collections';
import { atLeast, judged, lacking, rounded } from '../../judging';
import { LITRES_PER_GALLON, tankAreaFt2 } from '../../necb/service-water/rules';
import type { WaterChecks } from '../../necb/service-water/survey';
import { ELECTRIC_EFFICIENCY, WATER_RULES } from './tables';
import { BASE_PUMP, BASE_TANK_R, tradeOffIndex, type IndexTerms } from './trade-off-index';

const R_PER_RSI = 5.678263;
/** 6.3.2.2., US gallons a minute. */
const BASE_GPM = { lavatory: 2.2, 'other-faucet': 2.2, shower: 2.5, other: undefined };

/** The lowest of their kinds in Table 6.2.2.1. A reference that the designer states may not be poorer. */
const LOWEST_LISTED = { burner: 0.77, heatPump: 2.1 };

export interface WaterTradeOff {
  readonly finding: Finding;
  readonly terms?: IndexTerms;
}

/** Section 6.3, for one system. Several heaters are averaged by their input. */
export function waterTradeOff({ water, plantOf }: WaterChecks): WaterTradeOff {
  const subject = {
    edition: WATER_RULES.edition,
    clause: '6.3.1.3.(1)',
    rule: 'necb-water-trade-off',
    element: water.id,
  };
  const heaters = running(water.heaters);
  const type = typeOf(heaters, plantOf);
  if (!type) return { finding: judged({ ...subject, clause: '6.3.1.1.(1)(c)' }, 'not-applicable') };

  const missing = new Set<string>();
  const given = (value: number | undefined, field: string): number => {
    if (value === undefined) missing.add(field);
    return value ?? NaN;
  };
  const rated = heaters.map((heater) => ({
    inputKw: heater.count * given(heater.inputKw, 'inputKw'),
    ...ratingOf(heater, plantOf(heater), given),
  }));
  const inputKw = sumOf(rated, (each) => each.inputKw);
  const mean = (of: 'own' | 'least'): number =>
    sumOf(rated, (each) => each[of] * (inputKw > 0 ? each.inputKw / inputKw : 1 / rated.length));
  const tanks = type === 'SWH-2' ? [] : heaters.filter(({ storageL }) => storageL > 0);
  const areaOf = ({ count, storageL }: Heater): number => count * tankAreaFt2(storageL);
  const tankUValue = sumOf(tanks, (tank) => areaOf(tank) * given(tank.tankUValue, 'tankUValue')) / sumOf(tanks, areaOf);
  const pipeRsis = water.pipes?.map(
    ({ insulationMm, conductivityWPerMK }) =>
      insulationMm && insulationMm / 1000 / given(conductivityWPerMK, 'conductivityWPerMK'),
  );
  const [pump = BASE_PUMP] = [...(water.recirculation?.pumps ?? [])].sort(
    (a, b) => a.efficiency * a.motorEfficiency - b.efficiency * b.motorEfficiency,
  );
  const capacityKw = type === 'SWH-3' ? inputKw : inputKw * mean('own');
  const terms: IndexTerms = {
    type,
    flowRatio: given(water.fixtures && flowRatioOf(water.fixtures), 'fixtures'),
    efficiency: mean('own'),
    referenceEfficiency: mean('least'),
    tankAreaFt2: tankAreaFt2(sumOf(tanks, ({ count, storageL }) => count * storageL)),
    tankR: tanks.length > 0 ? R_PER_RSI / tankUValue : BASE_TANK_R,
    pipeR: R_PER_RSI * given(pipeRsis?.length ? Math.min(...pipeRsis) : undefined, 'pipes'),
    motorEfficiency: pump.motorEfficiency,
    pumpEfficiency: pump.efficiency,
    recoveryRatio: capacityKw > 0 ? (water.recoveryKw ?? 0) / capacityKw : 0,
  };
  if (missing.size > 0) return { finding: lacking(subject, [...missing].join(', ')) };
  return { finding: atLeast(subject, tradeOffIndex(terms), 0), terms };
}

/** Undefined for a system that Table 6.3.1.1. or its list of fuels leaves out. */
function typeOf(heaters: readonly Heater[], plantOf: WaterChecks['plantOf']): IndexTerms['type'] | undefined {
  const boilers = heaters.flatMap((heater) => running(plantOf(heater)?.boilers ?? []));
  const barred = [...heaters, ...boilers].some(
    ({ source, fuel }) => source === 'purchased' || (source === 'fuel' && fuel === 'wood'),
  );
  const coils = heaters.filter(({ source }) => source === 'indirect').length;
  if (barred || heaters.length === 0 || (coils > 0 && coils < heaters.length)) return undefined;
  if (coils > 0) return 'SWH-3';
  return heaters.every(({ instantaneous, storageL }) => instantaneous ?? storageL === 0) ? 'SWH-2' : 'SWH-1';
}

/** The heater's rating and the least that is allowed, both in the measure of its row of Table 6.2.2.1. */
function ratingOf(
  heater: Heater,
  plant: HeatingPlant | undefined,
  given: (value: number | undefined, field: string) => number,
): { own: number; least: number } {
  if (heater.source === 'indirect') {
    const least =
      running(plant?.boilers ?? [])[0]?.source === 'fuel' ? WATER_RULES.unlistedEfficiency : ELECTRIC_EFFICIENCY;
    return { own: least, least };
  }
  if (heater.source === 'electric')
    return { own: heater.efficiency ?? ELECTRIC_EFFICIENCY, least: ELECTRIC_EFFICIENCY };
  if (heater.inputKw === undefined) return { own: NaN, least: NaN };
  const { energyFactor, efficiency } = WATER_RULES.minimumsOf({ ...heater, inputKw: heater.inputKw });
  if (energyFactor !== undefined && energyFactor > 0)
    return { own: given(heater.energyFactor, 'energyFactor'), least: energyFactor };
  const own =
    heater.source === 'heat-pump'
      ? given(heater.cop ?? heater.energyFactor, 'cop')
      : given(heater.efficiency, 'efficiency');
  const lowest = LOWEST_LISTED[heater.source === 'heat-pump' ? 'heatPump' : 'burner'];
  return { own, least: efficiency ?? Math.max(lowest, given(heater.standardEfficiency, 'standardEfficiency')) };
}

/** 6.3.2.2. Each kind of fixture weighs by its count, which cancels the ratios of the formula. */
function flowRatioOf(fixtures: NonNullable<ServiceWater['fixtures']>): number {
  const gpm = (flowLpm: number): number => flowLpm / LITRES_PER_GALLON;
  const baseGpm = sumOf(fixtures, ({ kind, count, flowLpm }) => count * (BASE_GPM[kind] ?? gpm(flowLpm)));
  return baseGpm > 0 ? sumOf(fixtures, ({ count, flowLpm }) => count * gpm(flowLpm)) / baseGpm : 1;
}

export function tradeOffSheets(tradeOffs: readonly WaterTradeOff[]): Worksheet[] {
  const rows = tradeOffs.flatMap(({ finding, terms }) => {
    if (!terms) return [];
    const hasTank = terms.type !== 'SWH-2';
    const values = {
      'flow-ratio': terms.flowRatio,
      efficiency: terms.type === 'SWH-3' ? undefined : terms.efficiency,
      'tank-r': hasTank ? terms.tankR : undefined,
      'pipe-r': terms.pipeR,
      motor: terms.motorEfficiency,
      pump: terms.pumpEfficiency,
      recovery: terms.recoveryRatio,
      'tank-area': hasTank ? terms.tankAreaFt2 : undefined,
      'reference-efficiency': terms.referenceEfficiency,
      index: finding.actual,
    };
    return Object.entries(values).flatMap(([name, value]) =>
      value === undefined ? [] : [[finding.element ?? null, terms.type, `water-${name}`, rounded(value)]],
    );
  });
  const columns = [
    { id: 'water-system' },
    { id: 'water-type' },
    { id: 'water-term', coded: true as const },
    { id: 'water-value' },
  ];
  return rows.length > 0
    ? [{ id: 'necb-water-trade-off', citation: { edition: WATER_RULES.edition, clause: '6.3.2.' }, columns, rows }]
    : [];
}

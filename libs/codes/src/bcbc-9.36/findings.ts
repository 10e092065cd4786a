import { heatedFloorAreaM2, type House } from '@lintel/design';
import type { Finding } from '../assessment';
import type { EnergyUse } from '../edition';
import type { HouseResult } from '../house/house-result';
import { sumOver } from './scope';
import { MEUI, RELATIVE, TEDI, type Step } from './tables/steps';
import { EDITION, LOWEST_HDD, zoneOf, ZONES } from './tables/zones';

const KWH_PER_GJ = 1000 / 3.6;
const INTENSITY_UNIT = 'kWh/(m²·year)';

/** What Article 9.36.6.3. judges. */
export interface Metrics {
  readonly hdd: number;
  readonly floorAreaM2: number;
  readonly volumeM3: number;
  readonly cooledShare: number;
  readonly tedi: number;
  readonly meui: number;
  readonly energyGJ: Pair;
  readonly heatLossGJ: Pair;
}

interface Pair {
  readonly proposed: number;
  readonly reference: number;
}

export function metricsOf(
  houses: readonly House[],
  hdd: number,
  proposed: HouseResult,
  reference: HouseResult,
): Metrics {
  const floorAreaM2 = sumOver(houses, heatedFloorAreaM2);
  const cooledM2 = sumOver(houses, ({ cooling, building }) =>
    cooling ? cooling.livingShare * building.floorAreaM2 + (cooling.servesBasement ? building.basementAreaM2 : 0) : 0,
  );
  return {
    hdd,
    floorAreaM2,
    volumeM3: sumOver(houses, ({ building }) => building.volumeM3),
    cooledShare: cooledM2 / floorAreaM2,
    tedi: (proposed.heatingDeliveredGJ * KWH_PER_GJ) / floorAreaM2,
    meui: (mechanicalGJ(proposed) * KWH_PER_GJ) / floorAreaM2,
    energyGJ: { proposed: mechanicalGJ(proposed), reference: mechanicalGJ(reference) },
    heatLossGJ: { proposed: proposed.grossHeatLossGJ, reference: reference.grossHeatLossGJ },
  };
}

/** 9.36.6.3.(1)(c) lets the absolute and the relative tables mix, so each requirement has one finding of each. */
export function energyFindings(metrics: Metrics, step: Step): Finding[] {
  return [
    tediFinding(metrics, step),
    relativeFinding('heat-loss-reduction', metrics.heatLossGJ, metrics.volumeM3, step),
    meuiFinding(metrics, step),
    relativeFinding('improvement', metrics.energyGJ, metrics.volumeM3, step),
  ];
}

/** 9.36.6.3.(4). It is the designer's option, so it never tightens the table. */
export function adjustedTedi(hdd: number, step: Step): number {
  const zone = zoneOf(hdd);
  const here = TEDI[zone][step];
  const next = ZONES[ZONES.indexOf(zone) + 1];
  const rise = next ? TEDI[next][step] - here : here - TEDI['7B'][step];
  return here + (rise * Math.max(0, hdd - LOWEST_HDD[zone])) / (zone === '4' ? 500 : 1000);
}

export function mechanicalGJ({ energyGJ }: HouseResult): number {
  return energyGJ.heating + energyGJ.cooling + energyGJ.fans + energyGJ.pumps + energyGJ.hotWater;
}

/** Mechanical energy, and the most that any alternative of its requirement allows. */
export function energyUse(findings: readonly Finding[]): EnergyUse | undefined {
  const own = findings.filter(({ requirement }) => requirement === 'equipment');
  const energyGJ = own.find(({ rule }) => rule === 'improvement')?.figures?.proposedGJ;
  const targets = own.flatMap(({ rule, limit, figures = {} }) => {
    if (limit === undefined) return [];
    if (rule === 'meui') return (limit * Number(figures.floorAreaM2)) / KWH_PER_GJ;
    if (rule === 'improvement') return Number(figures.referenceGJ) * (1 - limit / 100);
    return rule === 'log-home-target' ? limit : [];
  });
  return typeof energyGJ === 'number' && targets.length > 0 ? { energyGJ, targetGJ: Math.max(...targets) } : undefined;
}

function atMost(actual: number, limit: number): Pick<Finding, 'outcome' | 'actual' | 'limit' | 'bound' | 'unit'> {
  return { outcome: actual <= limit ? 'pass' : 'fail', actual, limit, bound: 'max', unit: INTENSITY_UNIT };
}

function tediFinding({ hdd, tedi }: Metrics, step: Step): Finding {
  const { table, [step]: tableLimit } = TEDI[zoneOf(hdd)];
  return {
    rule: 'tedi',
    requirement: 'envelope',
    citation: { edition: EDITION, clause: '9.36.6.3.(4)', table },
    ...atMost(tedi, adjustedTedi(hdd, step)),
    figures: { tableLimit, hdd },
  };
}

function meuiFinding({ hdd, meui, floorAreaM2, cooledShare }: Metrics, step: Step): Finding {
  const limits = (cooledShare > 0.5 ? MEUI.mostlyCooled : MEUI.halfCooledOrLess)[zoneOf(hdd)][step];
  return {
    rule: 'meui',
    requirement: 'equipment',
    citation: { edition: EDITION, clause: '9.36.6.3.(1)(a)', table: MEUI.table },
    ...atMost(meui, limits[MEUI.bandMaxM2.findIndex((maxM2) => floorAreaM2 <= maxM2)] ?? NaN),
    figures: { floorAreaM2, cooledPercent: 100 * cooledShare },
  };
}

function relativeFinding(
  rule: 'improvement' | 'heat-loss-reduction',
  pair: Pair,
  volumeM3: number,
  step: Step,
): Finding {
  const { proposed, reference } = pair;
  const limit = RELATIVE[rule][volumeM3 <= RELATIVE.smallMaxM3 ? 'small' : 'other'][step];
  const ofEnergy = rule === 'improvement';
  const finding = {
    rule,
    requirement: ofEnergy ? 'equipment' : 'envelope',
    citation: { edition: EDITION, clause: ofEnergy ? '9.36.6.3.(5)(b)' : '9.36.6.3.(5)(a)', table: RELATIVE.table },
    limit,
    bound: 'min',
    unit: '%',
    figures: { proposedGJ: proposed, referenceGJ: reference, volumeM3 },
  } as const;
  if (reference <= 0) {
    return { ...finding, outcome: 'undetermined', missing: ofEnergy ? 'reference-energy' : 'reference-heat-loss' };
  }
  const actual = (100 * (reference - proposed)) / reference;
  return { ...finding, outcome: actual >= limit ? 'pass' : 'fail', actual };
}

import type { Warning } from '../assessment';
import type { HouseResult, LossComponent } from '../house/house-result';
import { warningsOf } from '../warnings';

const LIMIT_PERCENT = 15;
const COMPONENTS = ['ceilings', 'walls', 'windows', 'doors', 'exposedFloors', 'foundations', 'air'] as const;

/** What an uploaded file says of its own year. */
export interface Hot2000Figures {
  readonly heatingDeliveredGJ: number;
  readonly grossHeatLossGJ: number;
  readonly heatLossGJ: Readonly<Partial<Record<LossComponent, number>>>;
  readonly hotWaterLoadGJ?: number;
  readonly hotWaterEnergyGJ?: number;
}

export interface ComparedQuantity {
  readonly quantity: 'heatingDelivered' | 'grossHeatLoss' | LossComponent | 'hotWaterLoad' | 'hotWaterEnergy';
  readonly oursGJ: number;
  readonly hot2000GJ: number;
  /** Ours less HOT2000's, as a share of HOT2000's. Left out when that is zero. */
  readonly differencePercent?: number;
}

export interface Hot2000Comparison {
  readonly rows: readonly ComparedQuantity[];
  /** One if delivered heat differs by more than 15 %, or else none. */
  readonly warnings: readonly Warning[];
}

/** `simulation` must come from `simulate`: HOT2000's figures are for the file's own conditions, not a code's. */
export function compareWithHot2000(results: Hot2000Figures, simulation: HouseResult): Hot2000Comparison {
  const rows = [
    ...row('heatingDelivered', simulation.heatingDeliveredGJ, results.heatingDeliveredGJ),
    ...row('grossHeatLoss', simulation.grossHeatLossGJ, results.grossHeatLossGJ),
    ...COMPONENTS.flatMap((name) => row(name, simulation.heatLossGJ[name], results.heatLossGJ[name])),
    ...row('hotWaterLoad', simulation.hotWaterLoadGJ, results.hotWaterLoadGJ),
    ...row('hotWaterEnergy', simulation.energyGJ.hotWater, results.hotWaterEnergyGJ),
  ];
  const [ours, theirs] = [simulation.heatingDeliveredGJ, results.heatingDeliveredGJ];
  if (100 * Math.abs(ours - theirs) <= LIMIT_PERCENT * theirs) return { rows, warnings: [] };

  // Rounded as shown, so that an acceptance outlasts a revision that moves neither figure visibly.
  const figures = { oursGJ: tenths(ours), hot2000GJ: tenths(theirs), limitPercent: LIMIT_PERCENT };
  return { rows, warnings: warningsOf([{ code: 'hot2000-results-differ', figures }]) };
}

function row(quantity: ComparedQuantity['quantity'], oursGJ: number, hot2000GJ?: number): ComparedQuantity[] {
  if (hot2000GJ === undefined) return [];
  const share = hot2000GJ > 0 ? { differencePercent: (100 * (oursGJ - hot2000GJ)) / hot2000GJ } : {};
  return [{ quantity, oursGJ, hot2000GJ, ...share }];
}

function tenths(value: number): number {
  return Math.round(10 * value) / 10;
}

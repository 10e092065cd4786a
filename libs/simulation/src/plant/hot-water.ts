import { HOURS_PER_YEAR } from '@lintel/climate';

/** Wh to warm a litre by one kelvin. */
export const WATER_WH_PER_LK = 1.161;
/** Shower water reaches the drain at this temperature (CSA B55.1 tests near it). */
const DRAIN_C = 35;

export interface HotWaterUse {
  readonly deliveryC: number;
  /** Litres in each of the 24 hours, at `deliveryC`. */
  readonly drawsL: readonly number[];
  /** Litres in each of the 24 hours, mixed to `showerC`. */
  readonly showersL: readonly number[];
  readonly showerC: number;
  /** For each day of the year. */
  readonly mainsC: Float64Array;
  readonly drainRecovery?: {
    readonly effectiveness: number;
    /** Whether the shower's cold side is warmed too, so that the flows on both sides of the unit are equal. */
    readonly equalFlow: boolean;
  };
}

/** The heat that the water heaters must put into the water in each hour, W. */
export function hotWaterLoad({
  deliveryC,
  drawsL,
  showersL,
  showerC,
  mainsC,
  drainRecovery,
}: HotWaterUse): Float64Array {
  const loadW = new Float64Array(HOURS_PER_YEAR);
  for (let day = 0; day < 365; day++) {
    const coldC = mainsC[day]!;
    const drawK = Math.max(0, deliveryC - coldC);
    let showerK = Math.max(0, showerC - coldC);
    if (drainRecovery && showerK > 0 && drawK > 0) {
      const preheatK = drainRecovery.effectiveness * Math.max(0, DRAIN_C - coldC);
      const warmedShare = drainRecovery.equalFlow ? 1 : Math.min(1, showerK / drawK);
      showerK = Math.max(0, showerK - warmedShare * preheatK);
    }
    for (let hour = 0; hour < 24; hour++) {
      loadW[24 * day + hour] = WATER_WH_PER_LK * (drawsL[hour]! * drawK + showersL[hour]! * showerK);
    }
  }
  return loadW;
}

/** A day of a rating test. */
export interface RatingDay {
  readonly drawnL: number;
  readonly tankC: number;
}

/** Inlet water and room air of the tests in 10 CFR 430, Subpart B, Appendix E, which CSA P.3 follows. */
const TEST = { inletC: 14.4, roomC: 19.7 };

/** The tank's loss in W/K that, with this recovery efficiency, gives the rated factor (Burch and Erickson 2004). */
export function standbyConductance(factor: number, recoveryEfficiency: number, { drawnL, tankC }: RatingDay): number {
  const drawnW = (WATER_WH_PER_LK * drawnL * (tankC - TEST.inletC)) / 24;
  return Math.max(0, (drawnW * (recoveryEfficiency / factor - 1)) / (tankC - TEST.roomC));
}

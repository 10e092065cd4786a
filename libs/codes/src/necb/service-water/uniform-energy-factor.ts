import type { ServiceWaterHeater as Heater } from '@lintel/design';

/** The draw patterns of CSA P.3 start at these first-hour ratings, L. */
const PATTERNS_FROM_L = [68, 193, 284];
/** What the test draws in a day under each pattern, L, through 37.2 K. */
const DAILY_DRAW_L = [38, 144, 208, 318];
const W_PER_DAILY_L = (1.163 * 37.2) / 24;
/** Ours, as for an energy factor: what a tank's burner delivers while it fires. */
const FIRED_RECOVERY = 0.8;

/** From 0 to 3. Without a first-hour rating, the heaviest. */
export function drawPattern({ firstHourRatingL = Infinity }: Heater): number {
  return PATTERNS_FROM_L.filter((fromL) => firstHourRatingL >= fromL).length;
}

/** The figures with which the engine gives back this factor under the draw of its test. */
export function ratingsByUniformFactor(
  heater: Heater,
  factor: number,
): Pick<Heater, 'efficiency' | 'cop' | 'standbyLossW'> {
  if (heater.source === 'heat-pump') return { cop: heater.cop ?? factor, standbyLossW: 0 };
  const burns = heater.source === 'fuel' && heater.fuel !== 'electricity';
  const recovery = heater.storageL === 0 ? factor : Math.max(factor, burns ? FIRED_RECOVERY : 1);
  const efficiency = heater.efficiency ?? Math.min(1, recovery);
  const drawW = W_PER_DAILY_L * (DAILY_DRAW_L[drawPattern(heater)] ?? NaN);
  return { efficiency, standbyLossW: heater.storageL === 0 ? 0 : drawW * Math.max(0, efficiency / factor - 1) };
}

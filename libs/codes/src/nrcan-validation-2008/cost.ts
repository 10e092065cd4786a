import { HOURS_PER_YEAR } from '@lintel/climate';
import { total } from '@lintel/simulation';
import type { BuildingResult } from '../building';
import { drawOf, withDraw, type HourlyDraw } from '../cost/hourly-draw';
import { MJ_PER_KWH } from './guide';

/** What the bills must count and the simulation does not. */
export interface Unsimulated {
  /** Electricity drawn evenly through the year. Less than 0 for a stand-in that nobody buys. */
  readonly steadyMJ: number;
  /** By fuel. It comes off each hour in proportion, so off the last block, and lowers no peak (8.2.2). */
  readonly savedMJ?: ReadonlyMap<string, number>;
}

export function adjustedDraw(draw: HourlyDraw, { steadyMJ, savedMJ }: Unsimulated): HourlyDraw {
  const wattHours = (mj: number): number => (1000 * mj) / MJ_PER_KWH;
  const steadyW = wattHours(steadyMJ) / HOURS_PER_YEAR;
  const peakWatts = new Map(
    [...draw.watts].map(([fuel, hours]) => [
      fuel,
      fuel === 'electricity' ? hours.map((watts) => Math.max(0, watts + steadyW)) : hours,
    ]),
  );
  const bought = [...peakWatts].map(([fuel, hours]) => {
    const left = Math.max(0, 1 - wattHours(savedMJ?.get(fuel) ?? 0) / (total(hours) || 1));
    return [fuel, hours.map((watts) => left * watts)] as const;
  });
  return { ...draw, watts: new Map(bought), peakWatts };
}

export function billAlso(result: BuildingResult, unsimulated: Unsimulated): void {
  const draw = drawOf(result);
  if (draw && (unsimulated.steadyMJ !== 0 || unsimulated.savedMJ?.size))
    withDraw(result, () => adjustedDraw(draw, unsimulated));
}

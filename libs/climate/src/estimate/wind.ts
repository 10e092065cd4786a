import { atan2, RADIANS_PER_DEGREE } from '../exact-math';
import { HOURS_PER_YEAR } from '../weather-year';
import { persistentNoise, total } from './series';
import type { Month } from './statistics';

const HOUR_TO_HOUR_CORRELATION = 0.93;

/** Two normal components give speeds of the Rayleigh distribution, with no prevailing direction. */
export function wind(months: readonly Month[]): { windSpeedMs: number[]; windDirectionDeg: number[] } {
  const east = persistentNoise(HOURS_PER_YEAR, HOUR_TO_HOUR_CORRELATION, 3);
  const north = persistentNoise(HOURS_PER_YEAR, HOUR_TO_HOUR_CORRELATION, 4);
  const windSpeedMs: number[] = [];
  const windDirectionDeg: number[] = [];
  for (const { firstDay, days, windMs } of months) {
    const [start, end] = [firstDay * 24, (firstDay + days) * 24];
    for (let i = start; i < end; i++) {
      windSpeedMs.push(Math.sqrt(east[i]! * east[i]! + north[i]! * north[i]!));
      windDirectionDeg.push(180 + atan2(east[i]!, north[i]!) / RADIANS_PER_DEGREE);
    }
    const scale = (windMs * (end - start)) / total(windSpeedMs, start, end);
    for (let i = start; i < end; i++) windSpeedMs[i]! *= scale;
  }
  return { windSpeedMs, windDirectionDeg };
}

import { cos, HOURS_PER_YEAR, sin } from '@lintel/climate';
import type { AnnualWave, Series } from './model';

export const SECONDS_PER_HOUR = 3600;

/** The values of a series, to be read with `valueAt`. */
export function cycleOf(series: Series): Float64Array {
  if (typeof series === 'number') return Float64Array.of(series);
  if (series.length !== 1 && series.length !== 24 && series.length !== HOURS_PER_YEAR) {
    throw new RangeError(`A series of ${series.length} values does not fit a year`);
  }
  return series instanceof Float64Array ? series : Float64Array.from(series);
}

export function valueAt(cycle: Float64Array, hour: number): number {
  return cycle[cycle.length === 1 ? 0 : cycle.length === 24 ? hour % 24 : hour]!;
}

export function hourly(series: Series): Float64Array {
  const cycle = cycleOf(series);
  const year = new Float64Array(HOURS_PER_YEAR);
  year.set(cycle);
  for (let filled = cycle.length; filled < HOURS_PER_YEAR; filled *= 2) year.copyWithin(filled, 0, filled);
  return year;
}

export function total(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i]!;
  return sum;
}

const DAY_ANGLES = Array.from({ length: 365 }, (_, day) => (2 * Math.PI * (day + 0.5)) / 365);
const DAY_COSINE = Float64Array.from(DAY_ANGLES, (angle) => cos(angle));
const DAY_SINE = Float64Array.from(DAY_ANGLES, (angle) => sin(angle));

export function waveOnDay(wave: AnnualWave, day: number): number {
  return wave.meanC + wave.cosineK * DAY_COSINE[day]! + wave.sineK * DAY_SINE[day]!;
}

/** The mean and first harmonic of 365 daily values. */
export function fitWave(daily: Float64Array): AnnualWave {
  let [cosine, sine] = [0, 0];
  for (let day = 0; day < 365; day++) {
    cosine += daily[day]! * DAY_COSINE[day]!;
    sine += daily[day]! * DAY_SINE[day]!;
  }
  return { meanC: total(daily) / 365, cosineK: (2 * cosine) / 365, sineK: (2 * sine) / 365 };
}

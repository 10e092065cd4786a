import { cos, pow } from '../exact-math';
import { HOURS_PER_YEAR } from '../weather-year';
import { persistentNoise, probabilities, total } from './series';
import type { Month } from './statistics';

const DAY_TO_DAY_CORRELATION = 0.7;
const BASE_C = 18;
// The mean day of Erbs, Klein and Beckman (1983), as the amplitude and phase of four harmonics.
const HARMONICS = [
  [0.4632, 3.805],
  [0.0984, 0.36],
  [0.0168, 0.822],
  [0.0138, 3.513],
] as const;

/** 365 daily means, with each month's mean and spread. Warm and cold days come in spells, and follow the season. */
export function dailyMeansC(months: readonly Month[]): Float64Array {
  const noise = persistentNoise(365, DAY_TO_DAY_CORRELATION, 1);
  const means = new Float64Array(365);
  months.forEach(({ firstDay, days, meanC, spreadK }, month) => {
    const trendK = (months[(month + 1) % 12]!.meanC - months[(month + 11) % 12]!.meanC) / 2;
    const warmth = noise.slice(firstDay, firstDay + days).map((value, day) => spreadK * value + (trendK * day) / days);
    // Tukey's lambda distribution at 0.14 has nearly the shape of the normal.
    const deviates = probabilities(warmth).map((p) => pow(p, 0.14) - pow(1 - p, 0.14));
    const scale = spreadK / Math.sqrt(total(deviates.map((value) => value * value)) / (days - 1));
    deviates.forEach((value, day) => (means[firstDay + day] = meanC + scale * value));
  });
  return means;
}

/** What to add to every day for the year to have these degree-days. */
export function shiftForDegreeDays(dailyC: Float64Array, hdd: number): number {
  let [low, high] = [-40, 40];
  for (let step = 0; step < 24; step++) {
    const shift = (low + high) / 2;
    let sum = 0;
    for (const mean of dailyC) sum += Math.max(0, BASE_C - mean - shift);
    if (sum > hdd) low = shift;
    else high = shift;
  }
  return (low + high) / 2;
}

/** An unbroken hourly line that keeps each day's mean. It runs straight from noon to noon, and wraps at New Year. */
export function smoothHours(dailyC: Float64Array): Float64Array {
  const noons = dailyC.slice();
  for (let pass = 0; pass < 8; pass++) {
    for (let day = 0; day < 365; day++) {
      noons[day] = (8 * dailyC[day]! - noons[(day + 364) % 365]! - noons[(day + 1) % 365]!) / 6;
    }
  }
  const hours = new Float64Array(HOURS_PER_YEAR);
  for (let day = 0; day < 365; day++) {
    const [noon, next] = [noons[day]!, noons[(day + 1) % 365]!];
    for (let hour = 0; hour < 24; hour++) {
      hours[(day * 24 + 12 + hour) % HOURS_PER_YEAR] = noon + ((next - noon) * (hour + 0.5)) / 24;
    }
  }
  return hours;
}

/** Adds the swing between night and day, sized so that each month has its mean daily range. */
export function withDailySwing(smoothC: Float64Array, months: readonly Month[]): number[] {
  const shape = Float64Array.from({ length: 24 }, (_, hour) =>
    total(HARMONICS.map(([amplitude, phase], i) => amplitude * cos(((i + 1) * Math.PI * hour) / 12 - phase))),
  );
  const hours: number[] = [];
  for (const month of months) {
    // Changes from day to day already give part of the range.
    let swingK = month.dailyRangeK;
    for (let pass = 0, missK = Infinity; pass < 12 && Math.abs(missK) > 0.1; pass++) {
      missK = month.dailyRangeK - meanRangeK(smoothC, shape, swingK, month);
      swingK = Math.max(0, swingK + missK);
    }
    const start = month.firstDay * 24;
    for (let i = start; i < start + month.days * 24; i++) hours.push(smoothC[i]! + swingK * shape[i % 24]!);
  }
  return hours;
}

function meanRangeK(smoothC: Float64Array, shape: Float64Array, swingK: number, { firstDay, days }: Month): number {
  let sum = 0;
  for (let day = firstDay; day < firstDay + days; day++) {
    let low = Infinity;
    let high = -Infinity;
    for (let hour = 0; hour < 24; hour++) {
      const celsius = smoothC[day * 24 + hour]! + swingK * shape[hour]!;
      if (celsius < low) low = celsius;
      if (celsius > high) high = celsius;
    }
    sum += high - low;
  }
  return sum / days;
}

/** The dew point follows the spells of weather but not the swing of the day, except where the air cools to it. */
export function dewPoints(smoothC: Float64Array, dryBulbC: readonly number[], months: readonly Month[]): number[] {
  const hours: number[] = [];
  for (const { firstDay, days, meanC, dewPointC } of months) {
    const [start, end] = [firstDay * 24, (firstDay + days) * 24];
    const depressionK = meanC - dewPointC;
    let lostK = 0;
    for (let i = start; i < end; i++) lostK += Math.max(0, smoothC[i]! - depressionK - dryBulbC[i]!) / (end - start);
    for (let i = start; i < end; i++) hours.push(Math.min(dryBulbC[i]!, smoothC[i]! - depressionK + lostK));
  }
  return hours;
}

import { exp, ln, pow } from '../exact-math';
import { sunPath, type SunPath } from '../sun';
import { HOURS_PER_YEAR, type Station } from '../weather-year';
import { persistentNoise, probabilities, total } from './series';
import type { Month } from './statistics';

const DAY_TO_DAY_CORRELATION = 0.3;
const LEAST_CLEARNESS = 0.05;
const POLAR_NIGHT_CLEARNESS = 0.45;
/** Of the beam above the atmosphere, the most that a clear sky lets through with the sun high. */
const MAX_BEAM_SHARE = 0.8;

export interface Sunshine {
  readonly directNormalWm2: number[];
  readonly diffuseHorizontalWm2: number[];
  /** For each day. */
  readonly cloudTenths: Float64Array;
}

/** Clear and dull days that add up to each month's global and diffuse radiation. */
export function sunshine(station: Station, months: readonly Month[]): Sunshine {
  const sun = sunPath(station);
  const noise = persistentNoise(365, DAY_TO_DAY_CORRELATION, 2);
  const result: Sunshine = { directNormalWm2: [], diffuseHorizontalWm2: [], cloudTenths: new Float64Array(365) };
  // Haurwitz's (1945) clear sky gives the day its shape.
  const clearSky = new Float64Array(HOURS_PER_YEAR);
  const aboveAirWhM2 = new Float64Array(365);
  for (let i = 0; i < HOURS_PER_YEAR; i++) {
    const up = sun.up[i]!;
    if (up <= 0) continue;
    const day = Math.floor(i / 24);
    clearSky[i] = up * exp(-0.057 / Math.max(up, 0.02));
    aboveAirWhM2[day]! += up * sun.extraterrestrialWm2[day]!;
  }

  for (const month of months) {
    const { firstDay, days } = month;
    const available = aboveAirWhM2.subarray(firstDay, firstDay + days);
    const mean = total(available) > 0 ? (month.dailyGlobalWhM2 * days) / total(available) : POLAR_NIGHT_CLEARNESS;
    const clearnessAt = clearnessDistribution(Math.min(0.68, Math.max(0.2, mean)));
    const clearness = probabilities(noise.subarray(firstDay, firstDay + days)).map(clearnessAt);
    result.cloudTenths.set(clearness.map(opaqueCloudTenths), firstDay);
    const daily = clearness.map((k, day) => k * available[day]!);
    const scale = total(daily) > 0 ? (month.dailyGlobalWhM2 * days) / total(daily) : 0;
    const global = new Float64Array(days * 24);
    daily.forEach((whM2, day) => {
      const start = (firstDay + day) * 24;
      const perShape = whM2 > 0 ? (scale * whM2) / total(clearSky, start, start + 24) : 0;
      for (let hour = 0; hour < 24; hour++) global[day * 24 + hour] = perShape * clearSky[start + hour]!;
    });
    appendBeamAndDiffuse(result, global, month, sun, clearSky);
  }
  return result;
}

/** The daily clearness of Bendt, Collares-Pereira and Rabl (1981), up to the most that Hollands and Huget (1983) give. */
function clearnessDistribution(mean: number): (probability: number) => number {
  const most = 0.6313 + 0.267 * mean - 11.9 * pow(0.75 - mean, 8);
  const span = most - LEAST_CLEARNESS;
  const ratio = span / (most - mean);
  const slope = -1.498 + (1.184 * ratio - 27.182 * exp(-1.5 * ratio)) / span || 1e-6;
  const growth = exp(slope * span) - 1;
  return (probability) => LEAST_CLEARNESS + ln(1 + probability * growth) / slope;
}

/** The share of the day without sunshine, by the formula of Ångström and Prescott with its usual 0.25 and 0.5. */
function opaqueCloudTenths(clearness: number): number {
  return 10 * (1 - Math.min(1, Math.max(0, (clearness - 0.25) / 0.5)));
}

function appendBeamAndDiffuse(
  result: Sunshine,
  global: Float64Array,
  { firstDay, days, dailyGlobalWhM2, dailyDiffuseWhM2 }: Month,
  sun: SunPath,
  clearSky: Float64Array,
): void {
  const start = firstDay * 24;
  const beam = new Float64Array(global.length);
  const most = new Float64Array(global.length);
  for (let i = 0; i < global.length; i++) {
    if (global[i] === 0) continue;
    const aboveAirWm2 = sun.extraterrestrialWm2[firstDay + Math.floor(i / 24)]!;
    beam[i] = global[i]! * (1 - diffuseShare(global[i]! / (aboveAirWm2 * sun.up[start + i]!)));
    most[i] = Math.min(0.9 * global[i]!, MAX_BEAM_SHARE * aboveAirWm2 * clearSky[start + i]!);
  }
  const targetWhM2 = Math.max(0, dailyGlobalWhM2 - dailyDiffuseWhM2) * days;
  for (let pass = 0; pass < 4; pass++) {
    const scale = targetWhM2 / (total(beam) || 1);
    for (let i = 0; i < beam.length; i++) beam[i] = Math.min(most[i]!, scale * beam[i]!);
  }
  for (let i = 0; i < beam.length; i++) {
    result.directNormalWm2.push(beam[i]! > 0 ? beam[i]! / sun.up[start + i]! : 0);
    result.diffuseHorizontalWm2.push(global[i]! - beam[i]!);
  }
}

/** Of an hour's global radiation, after Erbs, Klein and Duffie (1982). */
function diffuseShare(k: number): number {
  if (k <= 0.22) return 1 - 0.09 * k;
  return k > 0.8 ? 0.165 : 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336)));
}

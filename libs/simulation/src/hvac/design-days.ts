import { DAYS_IN_MONTH } from '@lintel/climate';
import type { Outdoors } from '../outdoors';
import { moistAirOf } from './moist-air';

/** 15 January. */
const WINTER_DAY = 14;
const [JULY, SEPTEMBER] = [6, 8];
/** Design temperatures are those passed in this share of a month's hours. */
const EXCEEDED = 0.025;

/** How far each hour lies below the day's peak, as a share of its range (ASHRAE Handbook, Fundamentals, "Climatic Design Information"). */
const BELOW_PEAK = [
  0.88, 0.92, 0.95, 0.98, 1, 0.98, 0.91, 0.74, 0.55, 0.38, 0.23, 0.13, 0.05, 0, 0, 0.06, 0.14, 0.24, 0.39, 0.5, 0.59,
  0.68, 0.75, 0.82,
];

export interface DesignDays {
  /** The year, with the design days written over their own dates. */
  readonly outdoors: Outdoors;
  readonly winter: number;
  /** July for most zones, and September for those that the lower sun reaches. */
  readonly summer: readonly number[];
  /** Of the outdoor air in the warmest hours of July. */
  readonly summerHumidityRatio: number;
}

/** A dark day at the January design temperature, and the sunniest days of two months at their design temperatures. */
export function designDaysOf(year: Outdoors, { januaryC, julyC }: { januaryC: number; julyC: number }): DesignDays {
  const airC = year.airC.slice();
  const windMs = year.windMs.slice();
  const { beam, dome, horizon, global } = year.sky;
  const sky = { ...year.sky, beam: beam.slice(), dome: dome.slice(), horizon: horizon.slice(), global: global.slice() };
  const setDay = (series: Float64Array, day: number, value: number): Float64Array =>
    series.fill(value, 24 * day, 24 * (day + 1));

  setDay(airC, WINTER_DAY, januaryC);
  setDay(windMs, WINTER_DAY, mean(hoursOf(0).map((hour) => year.windMs[hour]!)));
  for (const series of [sky.beam, sky.dome, sky.horizon, sky.global]) setDay(series, WINTER_DAY, 0);

  const warmest = (month: number): number[] => {
    const hours = hoursOf(month).sort((a, b) => year.airC[b]! - year.airC[a]! || a - b);
    return hours.slice(0, Math.ceil(EXCEEDED * hours.length));
  };
  const designC = (month: number): number => year.airC[warmest(month).at(-1)!]!;
  const summer = [JULY, SEPTEMBER].map((month) => {
    const days = hoursOf(month).flatMap((hour) => (hour % 24 === 0 ? [hour / 24] : []));
    const of = (series: Float64Array, day: number): number[] => [...series.subarray(24 * day, 24 * (day + 1))];
    const sunniest = days.reduce((best, day) => (mean(of(beam, day)) > mean(of(beam, best)) ? day : best));
    const rangeK = mean(days.map((day) => Math.max(...of(year.airC, day)) - Math.min(...of(year.airC, day))));
    const peakC = julyC + Math.min(0, designC(month) - designC(JULY));
    BELOW_PEAK.forEach((share, hour) => (airC[24 * sunniest + hour] = peakC - share * rangeK));
    setDay(windMs, sunniest, mean(hoursOf(month).map((hour) => year.windMs[hour]!)));
    return sunniest;
  });
  const { outdoorRatio } = moistAirOf(year);
  const summerHumidityRatio = mean(warmest(JULY).map((hour) => outdoorRatio[hour]!));
  return { outdoors: { ...year, airC, windMs, sky }, winter: WINTER_DAY, summer, summerHumidityRatio };
}

function hoursOf(month: number): number[] {
  const first = 24 * DAYS_IN_MONTH.slice(0, month).reduce((sum, days) => sum + days, 0);
  return Array.from({ length: 24 * DAYS_IN_MONTH[month]! }, (_, i) => first + i);
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

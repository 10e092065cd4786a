import type { Rate } from './tariffs';

export const QUARTERS_PER_DAY = 96;
/** A simulated year has no 29 February. */
export const MONTH_DAYS: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** When a rate holds. Days count from 0 on 1 January, and quarter hours from 0 at midnight. */
export interface Period {
  readonly inSeason: (day: number) => boolean;
  readonly inHours: (weekend: boolean, quarter: number) => boolean;
}

export function daysIn(month: number): number {
  return MONTH_DAYS[month - 1] ?? 0;
}

function dayOfYear(month: number, day: number): number {
  return MONTH_DAYS.slice(0, month - 1).reduce((sum, days) => sum + days, day - 1);
}

export function periodOf({ fromMonth, fromDay, toMonth, toDay = 31, onDays, fromHour, toHour }: Rate): Period {
  const first = dayOfYear(fromMonth, fromDay);
  const end = dayOfYear(toMonth, Math.min(toDay, daysIn(toMonth))) + 1;
  const within = (at: number, from: number, to: number): boolean =>
    from < to ? at >= from && at < to : at >= from || at < to;
  return {
    inSeason: (day) => within(day, first, end),
    inHours: (weekend, quarter) =>
      onDays !== (weekend ? 'weekdays' : 'weekends') && within(quarter, 4 * fromHour, 4 * toHour),
  };
}

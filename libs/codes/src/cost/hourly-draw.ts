import { HOURS_PER_YEAR } from '@lintel/climate';
import type { Fuel } from '@lintel/design';
import { total } from '@lintel/simulation';

/** The hours behind a year's totals by fuel. */
export interface HourlyDraw {
  readonly watts: ReadonlyMap<string, Float64Array>;
  /** Where an edition has adjusted `watts`: the hours that set the peaks. */
  readonly peakWatts?: ReadonlyMap<string, Float64Array>;
  /** The weekday of 1 January, from 0 for Monday. */
  readonly firstWeekday: number;
  /** Whether the electricity includes purchased heat or cooling. */
  readonly withPurchased?: boolean;
}

interface Metered {
  readonly fuelGJ: Readonly<Record<Fuel, number>>;
}

// Kept beside the totals, so that it follows a result through an edition's copies and stays out of its JSON and hash.
const draws = new WeakMap<Metered['fuelGJ'], () => HourlyDraw | undefined>();

/** `draw` is called only for a design with tariffs. Whatever makes a new `fuelGJ` must record its hours. */
export function withDraw<Result extends Metered>(result: Result, draw: () => HourlyDraw | undefined): Result {
  draws.set(result.fuelGJ, draw);
  return result;
}

export function drawOf({ fuelGJ }: Metered): HourlyDraw | undefined {
  return draws.get(fuelGJ)?.();
}

/** So that a result which is kept does not keep its model. */
export function forgetDraw({ fuelGJ }: Metered): void {
  draws.delete(fuelGJ);
}

export interface ShapedUse {
  readonly fuel: string;
  readonly wattHours: number;
  /** A value for each hour, of which only the proportions count. Left out or all zero, the use is steady. */
  readonly shape?: Float64Array;
}

/** A house's year, which starts on a Monday. Each use adds up to its `wattHours`. */
export function houseDraw(uses: readonly ShapedUse[]): HourlyDraw {
  const watts = new Map<string, Float64Array>();
  for (const { fuel, wattHours, shape } of uses) {
    if (wattHours === 0) continue;
    const sum = shape ? total(shape) : 0;
    const hourly = watts.get(fuel) ?? new Float64Array(HOURS_PER_YEAR);
    for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
      hourly[hour] = (hourly[hour] ?? 0) + wattHours * (sum > 0 ? (shape?.[hour] ?? 0) / sum : 1 / HOURS_PER_YEAR);
    }
    watts.set(fuel, hourly);
  }
  return { watts, firstWeekday: 0 };
}

/** The parts of a house, on one meter for each fuel. */
export function sharedDraw(parts: readonly Metered[]): HourlyDraw | undefined {
  const known = parts.flatMap((part) => drawOf(part) ?? []);
  if (known.length < parts.length) return undefined;
  return houseDraw(
    known.flatMap(({ watts }) => [...watts].map(([fuel, shape]) => ({ fuel, shape, wattHours: total(shape) }))),
  );
}

import type { WeatherYear } from '@lintel/climate';
import { TYPES_1_TO_6 } from './tables/types-1-to-6';
import { TYPES_14_TO_19 } from './tables/types-14-to-19';
import { TYPES_20_TO_27 } from './tables/types-20-to-27';
import { TYPES_7_TO_13 } from './tables/types-7-to-13';
import { BASE_VALUES, CONTROL_VALUES, valueFor } from './tables/values';
import type { Weightings } from './tables/weighting';

/** 5.3.1.4. */
const COOLING_BASE_C = 13;

export const WEIGHTINGS: Weightings = { ...TYPES_1_TO_6, ...TYPES_7_TO_13, ...TYPES_14_TO_19, ...TYPES_20_TO_27 };

/** What a design gives for one component. */
export type Reading =
  | { readonly missing: string }
  | {
      /** In the unit of Table 5.3.2.3., or the name of a control in Table 5.3.2.7. */
      readonly value: number | string;
      /** Of components 12 and 13. */
      readonly base?: number;
      /** The prescriptive requirements for which it stands. */
      readonly replaces?: readonly string[];
    };

/** By component. One that the system does not have is left out, and neither gains nor loses. */
export type Readings = Readonly<Record<number, Reading | undefined>>;

export interface Term {
  readonly component: number;
  readonly degreeDays: number;
  readonly alpha: number;
  readonly beta: number;
  readonly value?: number;
  readonly base?: number;
  /** Its part of the index. */
  readonly share: number;
  readonly missing?: string;
  readonly replaces: readonly string[];
}

export function coolingDegreeDays({ dryBulbC }: Pick<WeatherYear, 'dryBulbC'>): number {
  let total = 0;
  for (let hour = 0; hour < dryBulbC.length; hour += 24) {
    total += Math.max(0, dryBulbC.slice(hour, hour + 24).reduce((sum, each) => sum + each, 0) / 24 - COOLING_BASE_C);
  }
  return total;
}

export function shareOf({ alpha, beta }: Pick<Term, 'alpha' | 'beta'>, value: number, base: number): number {
  return alpha * (value - base) + beta * (value * value - base * base);
}

/** 5.3.2.1. and 5.3.2.5.: a term for each component whose γ is 1. */
export function termsOf(type: number, readings: Readings, { hdd, cdd }: { hdd: number; cdd: number }): Term[] {
  return (WEIGHTINGS[type] ?? []).map(([component, measure, a1, a2, a3, b1, b2, b3]): Term => {
    const x = { HDD: hdd, CDD: cdd, TDD: hdd + cdd }[measure];
    const term = {
      component,
      degreeDays: x,
      alpha: a1 + a2 * x + a3 * x * x,
      beta: b1 + b2 * x + b3 * x * x,
      share: 0,
      replaces: [],
    };
    const reading = readings[component];
    if (!reading) return term;
    // A component that weighs nothing is not asked for.
    if ('missing' in reading) return term.alpha === 0 && term.beta === 0 ? term : { ...term, missing: reading.missing };
    const control =
      typeof reading.value === 'string' ? CONTROL_VALUES[component]?.[reading.value] : ([reading.value] as const);
    const bases = reading.base === undefined ? BASE_VALUES[component] : ([reading.base] as const);
    if (!control || !bases) throw new Error(`Component ${component} has no value ${reading.value}`);
    const [value, base] = [valueFor(control, type), valueFor(bases, type)];
    return { ...term, value, base, share: shareOf(term, value, base), replaces: reading.replaces ?? [] };
  });
}

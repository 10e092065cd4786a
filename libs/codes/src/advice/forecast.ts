import type { Assessment, Finding } from '../assessment';
import type { Measure } from './measure';

/** The level chosen of each measure, counted from 1. 0 leaves the design as it is. */
export type Levels = readonly number[];

/** By finding: how far it lies on the good side of its limit, as a share of the limit. */
export type Margins = ReadonlyMap<string, { readonly requirement: string; readonly margin: number }>;

// A failure that has no figures, or only just fails, must still count.
const NO_FIGURES = -1;
const LEAST_SHORTFALL = 1e-6;

export function marginsOf({ findings }: Pick<Assessment, 'findings'>): Margins {
  const margins = new Map<string, { requirement: string; margin: number }>();
  for (const finding of findings.filter(({ outcome }) => outcome !== 'not-applicable')) {
    let key = `${finding.requirement} ${finding.rule} ${finding.element ?? ''}`;
    while (margins.has(key)) key += '+';
    margins.set(key, { requirement: finding.requirement, margin: marginOf(finding) });
  }
  return margins;
}

function marginOf({ actual, limit, bound, unit, outcome }: Finding): number {
  if (actual === undefined || limit === undefined || !bound) return outcome === 'pass' ? 0 : NO_FIGURES;
  const margin = (bound === 'max' ? limit - actual : actual - limit) / (unit === '%' ? 100 : Math.abs(limit) || 1);
  return outcome === 'pass' ? Math.max(0, margin) : Math.min(-LEAST_SHORTFALL, margin);
}

export function effortOf(measures: readonly Measure[], levels: Levels): number {
  return levels.reduce((sum, level, i) => sum + (measures[i]?.[level - 1]?.effort ?? 0), 0);
}

export function withLevel(levels: Levels, measure: number, level: number): Levels {
  return levels.map((old, i) => (i === measure ? level : old));
}

/** Guesses at packages by adding up what each change did alone. It steers the search, and proves nothing. */
export class Forecast {
  constructor(
    private readonly measures: readonly Measure[],
    /** By measure and level, from level 0. Undefined where that design could not be assessed. */
    private readonly alone: readonly (readonly (Margins | undefined)[])[],
  ) {}

  /** Adds to assessed levels whatever closes the most shortfall for its effort, until nothing closes more. */
  extend(from: Levels, known: Margins, barred: ReadonlySet<number>): { levels: Levels; shortfall: number } {
    let best = { levels: from, shortfall: this.shortfall(from, known, from) };
    for (;;) {
      const { levels, shortfall } = best;
      const effort = effortOf(this.measures, levels);
      let bestRate = 0;
      for (const [i, probes] of this.alone.entries()) {
        for (let level = (levels[i] ?? 0) + 1; level < probes.length && !barred.has(i); level++) {
          if (!probes[level]) continue;
          const tried = withLevel(levels, i, level);
          const left = this.shortfall(from, known, tried);
          const rate = (shortfall - left) / (effortOf(this.measures, tried) - effort);
          if (rate > bestRate) [best, bestRate] = [{ levels: tried, shortfall: left }, rate];
        }
      }
      if (bestRate === 0) return best;
    }
  }

  private shortfall(from: Levels, known: Margins, to: Levels): number {
    const moved = [...to.keys()].filter((i) => to[i] !== from[i]);
    const best = new Map<string, number>();
    for (const [key, { requirement, margin }] of known) {
      let expected = margin;
      for (const i of moved) {
        const at = (level = 0): number | undefined => this.alone[i]?.[level]?.get(key)?.margin;
        const before = at(from[i]);
        // A finding that a change does away with no longer falls short.
        if (before !== undefined) expected += (at(to[i]) ?? Math.max(0, before)) - before;
      }
      best.set(requirement, Math.max(expected, best.get(requirement) ?? -Infinity));
    }
    return [...best.values()].reduce((sum, margin) => sum + (margin < -LEAST_SHORTFALL / 2 ? -margin : 0), 0);
  }
}

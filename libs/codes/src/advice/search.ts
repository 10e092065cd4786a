import type { Assessment } from '../assessment';
import { effortOf, Forecast, marginsOf, withLevel, type Levels } from './forecast';
import type { Measure } from './measure';

export const MAX_ASSESSMENTS = 130;
const MAX_PACKAGES = 3;
/** A package is no real choice when it takes far more effort than the smallest. */
const MOST_EFFORT = { times: 2, plus: 6 };

export interface Found {
  readonly levels: Levels;
  readonly assessment: Assessment;
  /** Easing any one change by a level was assessed, and misses. */
  readonly minimal: boolean;
}

export interface Searched {
  readonly found: readonly Found[];
  /** With every change that helps. */
  readonly closest: Assessment;
  readonly assessments: number;
}

const easedAt = (levels: Levels, measure: number): Levels => withLevel(levels, measure, (levels[measure] ?? 0) - 1);

type Judge = (levels: Levels) => Assessment | undefined;

/** Finds small sets of levels that comply or, where missing data keeps any from complying, that leave nothing failed. */
export function search(
  measures: readonly Measure[],
  start: Assessment,
  judge: Judge,
  most: number = MAX_ASSESSMENTS,
): Searched {
  const none: Levels = measures.map(() => 0);
  const tried = new Map<string, Assessment | undefined>([[none.join(), start]]);
  const spent = (): boolean => tried.size >= most;
  const assess: Judge = (levels) => {
    const key = levels.join();
    if (!tried.has(key) && !spent()) tried.set(key, judge(levels));
    return tried.get(key);
  };
  const alone = measures.map((measure, i) =>
    [0, ...measure.map((_, j) => j + 1)].map((level) => {
      const assessment = assess(withLevel(none, i, level));
      return assessment && marginsOf(assessment);
    }),
  );
  const forecast = new Forecast(measures, alone);

  const climb = (barred: ReadonlySet<number>): Omit<Found, 'minimal'> => {
    let reached = { levels: none, assessment: start };
    while (reached.assessment.outcome !== 'complies') {
      const { levels } = forecast.extend(reached.levels, marginsOf(reached.assessment), barred);
      const assessment = levels === reached.levels ? undefined : assess(levels);
      if (!assessment) break;
      reached = { levels, assessment };
    }
    return reached;
  };

  const first = climb(new Set());
  const goal = first.assessment.outcome;
  const searched = (found: Found[]): Searched => ({ found, closest: first.assessment, assessments: tried.size });
  if (goal === 'does-not-comply' || goal === start.outcome) return searched([]);
  const reaches = (assessment?: Assessment): assessment is Assessment =>
    assessment?.outcome === goal || assessment?.outcome === 'complies';

  const largestFirst = (levels: Levels): number[] => {
    const effort = (i: number): number => measures[i]?.[(levels[i] ?? 0) - 1]?.effort ?? 0;
    return [...levels.keys()].filter((i) => levels[i] !== 0).sort((a, b) => effort(b) - effort(a));
  };
  const trim = (from: Omit<Found, 'minimal'>): Found => {
    let { levels, assessment } = from;
    for (let before: Levels | undefined; before !== levels;) {
      before = levels;
      for (const i of largestFirst(levels)) {
        const eased = easedAt(levels, i);
        const result = assess(eased);
        if (reaches(result)) [levels, assessment] = [eased, result];
      }
    }
    const minimal = largestFirst(levels).every((i) => tried.has(easedAt(levels, i).join()));
    return { levels, assessment, minimal };
  };

  // Each further package does without a main change of every package before it.
  const smallest = trim(first);
  const found = [smallest];
  const mostEffort = MOST_EFFORT.times * effortOf(measures, smallest.levels) + MOST_EFFORT.plus;
  const startMargins = marginsOf(start);
  const { shortfall: unavoidable } = forecast.extend(none, startMargins, new Set());
  let barred = new Set<number>();
  let candidates = largestFirst(smallest.levels);
  while (found.length < MAX_PACKAGES && candidates.length > 0 && !spent()) {
    const without = new Set([...barred, ...candidates.splice(0, 1)]);
    if (forecast.extend(none, startMargins, without).shortfall > unavoidable) continue;
    const reached = climb(without);
    if (!reaches(reached.assessment)) continue;
    const other = trim(reached);
    if (!other.minimal || effortOf(measures, other.levels) > mostEffort) continue;
    found.push(other);
    [barred, candidates] = [without, largestFirst(other.levels)];
  }
  return searched(found.sort((a, b) => effortOf(measures, a.levels) - effortOf(measures, b.levels)));
}

/** For a design too large to search: one assessment, with every change at its top level. */
export function tryEverything(measures: readonly Measure[], start: Assessment, judge: Judge): Searched {
  const levels = measures.map(({ length }) => length);
  const assessment = (measures.length > 0 ? judge(levels) : undefined) ?? start;
  const helps = assessment.outcome !== 'does-not-comply' && assessment.outcome !== start.outcome;
  const found = helps ? [{ levels, assessment, minimal: false }] : [];
  return { found, closest: assessment, assessments: measures.length > 0 ? 2 : 1 };
}

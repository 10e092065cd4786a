import type { WeatherYear } from '@lintel/climate';
import { designsBetween, differenceBetween, parseDesign, type Checked } from '@lintel/design';
import { assess } from '../assess';
import type { AdoptedTables, Assessment, AssessOptions, Finding } from '../assessment';
import { groupChanges, type Group } from './group-changes';

/** A difference costs at most one assessment more than this. */
export const MAX_EFFECT_GROUPS = 24;
/** A large building has fewer steps, so that its blocks times its steps stay within this. */
const MAX_BLOCK_STEPS = 240;

/** A margin is how far a figure lies on the good side of its limit. It is negative when the finding fails. */
export interface MarginChange {
  readonly rule: string;
  readonly requirement: string;
  readonly unit?: string;
  /** Each is left out where the finding has no figures. */
  readonly before?: number;
  readonly after?: number;
  readonly change?: number;
}

export interface Effect {
  /** The keys of the changes that were made together. */
  readonly changes: readonly string[];
  readonly margins: readonly MarginChange[];
}

export interface MarginEffects {
  readonly total: readonly MarginChange[];
  /** Each starts where the one before it ends, so they add up to the total. */
  readonly effects: readonly Effect[];
}

/** Makes the changes between two designs one after another, and assesses the design after each. */
export function marginEffects(
  { before, after }: { readonly before: object; readonly after: object },
  weather: WeatherYear | undefined,
  options: AssessOptions,
  tables: AdoptedTables = {},
): Checked<MarginEffects> {
  const start = assess(before, weather, options, tables);
  if (!start.ok) return start;
  const end = assess(after, weather, options, tables);
  if (!end.ok) return end;

  const between = designsBetween(before, after);
  const designWith = (made: Group): object | undefined => between(new Set(made.map(({ key }) => key)));
  const groups = groupChanges(
    differenceBetween(before, after),
    stepsAllowed(after),
    (made) => parseDesign(designWith(made)).ok,
  );
  const total = marginChanges(start.value, end.value);
  const needed = total.filter(({ change }) => change !== undefined).map(keyOf);

  const effects: Effect[] = [];
  let reached = start.value;
  let changes: string[] = [];
  for (const [i, group] of groups.entries()) {
    changes = changes.concat(group.map(({ key }) => key));
    const step =
      i === groups.length - 1 ? end : assess(designWith(groups.slice(0, i + 1).flat()), weather, options, tables);
    // A step that loses a margin would break the sum, so it joins the next.
    if (!step.ok || !hasMargins(step.value, needed)) continue;
    effects.push({ changes, margins: marginChanges(reached, step.value) });
    [reached, changes] = [step.value, []];
  }
  return { ok: true, value: { total, effects } };
}

function stepsAllowed({ blocks }: { readonly blocks?: unknown }): number {
  if (!Array.isArray(blocks)) return MAX_EFFECT_GROUPS;
  return Math.max(1, Math.min(MAX_EFFECT_GROUPS, Math.floor(MAX_BLOCK_STEPS / blocks.length)));
}

function keyOf({ requirement, rule }: Pick<Finding, 'requirement' | 'rule'>): string {
  return `${requirement} ${rule}`;
}

/** Where a rule has several findings, the tightest counts. */
function marginsOf({ findings }: Assessment): Map<string, number> {
  const margins = new Map<string, number>();
  for (const finding of findings) {
    const { actual, limit, bound, outcome } = finding;
    if (actual === undefined || limit === undefined || !bound || (outcome !== 'pass' && outcome !== 'fail')) continue;
    const margin = bound === 'max' ? limit - actual : actual - limit;
    margins.set(keyOf(finding), Math.min(margin, margins.get(keyOf(finding)) ?? Infinity));
  }
  return margins;
}

function hasMargins(assessment: Assessment, keys: readonly string[]): boolean {
  const margins = marginsOf(assessment);
  return keys.every((key) => margins.has(key));
}

function marginChanges(from: Assessment, to: Assessment): MarginChange[] {
  const [old, now] = [marginsOf(from), marginsOf(to)];
  const findings = new Map([...to.findings, ...from.findings].map((finding) => [keyOf(finding), finding]));
  return [...findings].flatMap(([key, { rule, requirement, unit }]) => {
    const [before, after] = [old.get(key), now.get(key)];
    if (before === undefined && after === undefined) return [];
    const change = before === undefined || after === undefined ? undefined : after - before;
    return [{ rule, requirement, unit, before, after, change }];
  });
}

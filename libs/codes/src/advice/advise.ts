import type { WeatherYear } from '@lintel/climate';
import { hashOf, parseDesign, type Checked, type Notice } from '@lintel/design';
import { assess } from '../assess';
import type { AdoptedTables, Assessment, AssessOptions, Finding, Warning } from '../assessment';
import { blockingFindings } from '../verdict';
import { buildingMeasures } from './building-measures';
import type { Levels } from './forecast';
import { gapToReference, type Gap } from './gap';
import { measuresFor } from './measures';
import { patchOf, withAdvice, type PatchOperation } from './patch';
import { search, tryEverything, type Searched } from './search';

/** An assessment of a large building takes time in step with its blocks. */
const BUILDING_SEARCH = { mostBlocks: 30, mostAssessments: 32 };

export interface AdvisedChange extends Notice {
  readonly elements: readonly string[];
}

/** Changes that reach the goal together, with what a full assessment of the changed design gave. */
export interface AdvicePackage extends Pick<Assessment, 'outcome' | 'resultHash' | 'findings'> {
  /** A hash of the patch. */
  readonly id: string;
  readonly changes: readonly AdvisedChange[];
  /** What the result depends on, beyond buying the products. */
  readonly caveats: readonly Notice[];
  /** On the design as written. */
  readonly patch: readonly PatchOperation[];
  /** Whether easing any one change by a level was shown to miss. False only when the search ran out of assessments. */
  readonly minimal: boolean;
  /** Those that the design does not raise today. */
  readonly newWarnings: readonly Warning[];
}

export interface Advice {
  readonly status: 'found' | 'nothing-needed' | 'out-of-reach' | 'undetermined';
  /** Of the design as it is, under the options given. */
  readonly outcome: Assessment['outcome'];
  readonly weather: Assessment['weather'];
  /** The step that the packages aim at: the one asked for or, where that is met, the first that is not. */
  readonly targetStep?: number;
  readonly gap?: Gap;
  /** The smallest first. */
  readonly packages: readonly AdvicePackage[];
  /** What still stands in the way with every change that helps. */
  readonly unmet: readonly Finding[];
  readonly assessments: number;
}

/** Explains the gap to the reference, and seeks changes that make a design comply, or reach its next step. */
export function advise(
  design: unknown,
  weather: WeatherYear | undefined,
  options: AssessOptions,
  tables: AdoptedTables = {},
): Checked<Advice> {
  const assessed = assess(design, weather, options, tables);
  if (!assessed.ok) return assessed;
  const parsed = parseDesign(design);
  if (!parsed.ok) return parsed;
  const now = assessed.value;
  const gap = gapToReference(now);
  const standing = { outcome: now.outcome, weather: now.weather, ...(gap && { gap }) };

  const stepUp = now.outcome === 'complies' && now.highestStep !== undefined;
  const aim = stepUp ? { ...options, step: Math.max(now.highestStep, now.step ?? 0) + 1 } : options;
  const start = stepUp ? assess(design, weather, aim, tables) : assessed;
  if (!start.ok || start.value.outcome === 'complies') {
    return { ok: true, value: { status: 'nothing-needed', ...standing, packages: [], unmet: [], assessments: 1 } };
  }

  const written = parsed.value.design;
  const measures = parsed.value.kind === 'house' ? measuresFor(parsed.value) : buildingMeasures(parsed.value.building);
  const upgradesAt = (levels: Levels) => levels.flatMap((level, i) => measures[i]?.[level - 1] ?? []);
  const patchAt = (levels: Levels): PatchOperation[] =>
    patchOf(
      written,
      upgradesAt(levels).flatMap(({ edits }) => edits),
    );
  const judge = (levels: Levels): Assessment | undefined => {
    const result = assess(withAdvice(written, patchAt(levels)), weather, aim, tables);
    return result.ok ? result.value : undefined;
  };
  const searched = (): Searched => {
    if (written.kind !== 'building') return search(measures, start.value, judge);
    if (written.blocks.length > BUILDING_SEARCH.mostBlocks) return tryEverything(measures, start.value, judge);
    return search(measures, start.value, judge, BUILDING_SEARCH.mostAssessments);
  };
  const { found, closest, assessments } = searched();

  const raised = new Set(now.warnings.map(({ fingerprint }) => fingerprint));
  const packages = found.map(({ levels, minimal, assessment }): AdvicePackage => {
    const { outcome, resultHash, findings, warnings } = assessment;
    const [upgrades, patch] = [upgradesAt(levels), patchAt(levels)];
    return {
      id: hashOf(patch),
      changes: upgrades.map(({ code, figures, elements }) => ({ code, figures, elements })),
      caveats: upgrades.flatMap(({ caveat }) => caveat ?? []),
      patch,
      minimal,
      outcome,
      resultHash,
      findings,
      newWarnings: warnings.filter(({ fingerprint }) => !raised.has(fingerprint)),
    };
  });
  const failure = closest.outcome === 'undetermined' ? 'undetermined' : 'out-of-reach';
  const { step } = start.value;
  return {
    ok: true,
    value: {
      status: packages.length > 0 ? 'found' : failure,
      ...standing,
      ...(step !== undefined && { targetStep: step }),
      packages,
      unmet: blockingFindings(closest.findings),
      assessments: assessments + (stepUp ? 1 : 0),
    },
  };
}

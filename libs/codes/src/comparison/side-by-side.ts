import type { Checked, Problem } from '@lintel/design';
import type { Assessment, AssessOptions, Finding } from '../assessment';
import type { EnergyUse } from '../edition';
import { EDITIONS } from '../editions';
import { choose } from '../options';
import { blockingFindings } from '../verdict';

/** A requirement that stands between a design and compliance. */
export interface Obstacle {
  readonly requirement: string;
  /** Of its first alternative. */
  readonly rule: string;
  readonly outcome: 'fail' | 'undetermined';
  readonly missing?: string;
}

/** What is shown of an assessment beside those of other editions. Each edition counts energy in its own way. */
export interface Standing extends Pick<
  Assessment,
  'code' | 'outcome' | 'path' | 'step' | 'highestStep' | 'resultHash'
> {
  readonly energyGJ?: number;
  readonly targetGJ?: number;
  /** Positive where there is room to spare. */
  readonly marginGJ?: number;
  readonly marginPercent?: number;
  /** The design's annual cost of energy, if every fuel has a tariff. */
  readonly cost?: number;
  /** Those that fail come first. */
  readonly obstacles: readonly Obstacle[];
  readonly warnings: number;
}

/** The options for each edition. One that lacks the path or step takes its default, provided that another has it. */
export function optionsForEach(codes: readonly string[], asked: Omit<AssessOptions, 'code'>): Checked<AssessOptions[]> {
  const known = codes.flatMap((code) => EDITIONS.filter(({ id }) => id === code));
  if (known.some(({ kind }) => kind !== known[0]?.kind)) {
    const ids = (wanted: string): string => known.flatMap(({ id, kind }) => (kind === wanted ? id : [])).join(', ');
    return {
      ok: false,
      problems: [{ code: 'codes-mixed', figures: { houses: ids('house'), buildings: ids('building') } }],
    };
  }
  const offered = <Value>(
    code: string,
    value: Value | undefined,
    of: (edition: (typeof known)[number]) => readonly Value[],
  ): Value | undefined => {
    const having = known.filter((edition) => value !== undefined && of(edition).includes(value));
    return having.length === 0 || having.some(({ id }) => id === code) ? value : undefined;
  };
  const each = codes.map((code) => ({
    ...asked,
    code,
    path: offered(code, asked.path, ({ paths }) => paths),
    step: offered(code, asked.step, ({ steps }) => steps),
  }));
  const problems = new Map<string, Problem>();
  for (const checked of each.map(choose)) {
    for (const problem of checked.ok ? [] : checked.problems) problems.set(JSON.stringify(problem), problem);
  }
  return problems.size > 0 ? { ok: false, problems: [...problems.values()] } : { ok: true, value: each };
}

export function standingUnder(assessment: Assessment): Standing {
  const { code, outcome, path, step, highestStep, resultHash, findings, warnings } = assessment;
  const energy = (EDITIONS.find(({ id }) => id === code)?.energyUse ?? annualEnergy)(findings);
  const obstacles = obstaclesIn(findings);
  return {
    code,
    outcome,
    path,
    step,
    highestStep,
    resultHash,
    ...marginOf(energy),
    cost: assessment.cost?.proposed?.total,
    obstacles,
    warnings: warnings.length,
  };
}

/** The target is a limit in MJ/year, cut to the share that a tier allows. */
function annualEnergy(findings: readonly Finding[]): EnergyUse | undefined {
  const { actual, limit } =
    findings.find(({ unit, bound, element }) => unit === 'MJ/year' && bound === 'max' && !element) ?? {};
  if (actual === undefined || limit === undefined) return undefined;
  const tierPercent = findings.find((each) => each.unit === '%' && each.figures?.tier)?.limit ?? 100;
  return { energyGJ: actual / 1000, targetGJ: (limit * tierPercent) / 100_000 };
}

function marginOf(energy: EnergyUse | undefined): Partial<Standing> {
  if (!energy) return {};
  const marginGJ = energy.targetGJ - energy.energyGJ;
  // MNECH judges only the difference from its reference, against a limit of zero.
  return energy.targetGJ > 0
    ? { ...energy, marginGJ, marginPercent: (100 * marginGJ) / energy.targetGJ }
    : { marginGJ };
}

function obstaclesIn(findings: readonly Finding[]): Obstacle[] {
  const found = new Map<string, Obstacle>();
  for (const { requirement, rule, outcome, missing } of blockingFindings(findings)) {
    const before = found.get(requirement);
    if (outcome === 'fail') found.set(requirement, before ?? { requirement, rule, outcome });
    else if (before?.outcome !== 'undetermined') {
      found.set(requirement, { requirement, rule: before?.rule ?? rule, outcome: 'undetermined', missing });
    }
  }
  return (['fail', 'undetermined'] as const).flatMap((wanted) =>
    [...found.values()].filter(({ outcome }) => outcome === wanted),
  );
}

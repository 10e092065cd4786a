import type { Finding, Grade } from '../../assessment';

export const EDITION = 'NECB 2011';

export interface Subject {
  readonly rule: string;
  readonly element?: string;
  readonly clause: string;
  readonly table?: string;
  readonly unit?: string;
}

export function requirementOf(rule: string, element = ''): string {
  return `${rule}:${element}`;
}

export function judged({ rule, element, clause, table, unit }: Subject, outcome: Finding['outcome']): Finding {
  return {
    rule,
    ...(element !== undefined && { element }),
    requirement: requirementOf(rule, element),
    citation: { edition: EDITION, clause, ...(table !== undefined && { table }) },
    outcome,
    ...(unit !== undefined && { unit }),
  };
}

export const holds = (subject: Subject, met: boolean): Finding => judged(subject, met ? 'pass' : 'fail');
export const exempt = (subject: Subject): Finding => judged(subject, 'not-applicable');

/** `missing` is the field of the design that would settle it. */
export function lacking(subject: Subject, missing: string): Finding {
  return { ...judged(subject, 'undetermined'), missing };
}

/** Removes the error of binary fractions, so that a value at its limit passes. */
export const exact = (value: number): number => Number(value.toPrecision(12));

function bounded(bound: 'min' | 'max') {
  return (subject: Subject, value: number | undefined, limit: number, field = ''): Finding => {
    const figures = { limit: exact(limit), bound };
    if (value === undefined) return { ...lacking(subject, field), ...figures };
    const actual = exact(value);
    return {
      ...holds(subject, bound === 'min' ? actual >= figures.limit : actual <= figures.limit),
      actual,
      ...figures,
    };
  };
}

type Comparison = (subject: Subject, value: number | undefined, limit: number, field?: string) => Finding;
export const atLeast: Comparison = bounded('min');
export const atMost: Comparison = bounded('max');

/** For a rule whose reach is unsure: what meets it passes in any case, and the rest waits for `field`. */
export function ifApplies(applies: boolean | undefined, finding: Finding, field: string): Finding {
  if (applies === false) return { ...finding, outcome: 'not-applicable', missing: undefined };
  return applies || finding.outcome !== 'fail' ? finding : { ...finding, outcome: 'undetermined', missing: field };
}

/** No motor turns less than this share of what it draws into work. */
const LEAST_MOTOR_EFFICIENCY = 0.5;

/** Whether the nameplates reach a total. Undefined where those that are left out could decide it. */
export function nameplatesReach(
  motors: readonly { nameplateKw?: number; drawKw?: number }[],
  totalKw: number,
): boolean | undefined {
  const leastKw = motors.reduce(
    (sum, { nameplateKw, drawKw = 0 }) => sum + (nameplateKw ?? LEAST_MOTOR_EFFICIENCY * drawKw),
    0,
  );
  if (exact(leastKw) >= totalKw) return true;
  return motors.every(({ nameplateKw }) => nameplateKw !== undefined) ? false : undefined;
}

const WORST_FIRST: readonly Finding['outcome'][] = ['fail', 'undetermined', 'pass', 'not-applicable'];

function margin({ actual = 0, limit = 0, bound }: Finding): number {
  return (bound === 'max' ? limit - actual : actual - limit) / (Math.abs(limit) || 1);
}

export function isWorse(a: Finding, b: Finding): boolean {
  return (WORST_FIRST.indexOf(a.outcome) - WORST_FIRST.indexOf(b.outcome) || margin(a) - margin(b)) < 0;
}

/** One finding for each requirement, since two would count as alternatives. */
export function worstOfEach(findings: readonly Finding[]): Finding[] {
  const worst = new Map<string, Finding>();
  for (const finding of findings) {
    const held = worst.get(finding.requirement);
    if (!held || isWorse(finding, held)) worst.set(finding.requirement, finding);
  }
  return [...worst.values()].map(({ missing, ...finding }) =>
    missing === undefined ? finding : { ...finding, missing },
  );
}

/** C 2.2.2.8.(4). A feature without a figure counts 1 where the design has it. */
export function gradesOf(findings: readonly Finding[]): Grade[] {
  return findings.flatMap((finding): Grade[] => {
    const { element, rule, outcome, actual, limit, unit, citation } = finding;
    if (element === undefined || (outcome !== 'pass' && outcome !== 'fail')) return [];
    const grade = outcome === 'fail' ? 'worse' : margin(finding) > 0 ? 'better' : 'equal';
    const figures =
      actual === undefined || limit === undefined
        ? { value: Number(outcome === 'pass'), prescriptive: 1, unit: 'present' }
        : { value: actual, prescriptive: limit, ...(unit !== undefined && { unit }) };
    return [{ element, characteristic: rule, ...figures, citation, grade }];
  });
}

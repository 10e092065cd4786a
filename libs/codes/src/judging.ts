import type { Citation, Finding, Grade } from './assessment';

export interface Subject extends Citation {
  readonly rule: string;
  readonly element?: string;
  readonly unit?: string;
}

export type Answer = boolean | 'not-applicable' | undefined;

/** Removes the error of binary fractions, so that a value at its limit meets it. */
export function exact(value: number): number {
  return Number(value.toPrecision(10));
}

/** Every check is a requirement of its own. */
export function judged({ rule, element, edition, clause, table, unit }: Subject, outcome: Finding['outcome']): Finding {
  return {
    rule,
    ...(element !== undefined && { element }),
    requirement: `${rule}:${element ?? ''}`,
    citation: { edition, clause, ...(table !== undefined && { table }) },
    outcome,
    ...(unit !== undefined && { unit }),
  };
}

export function holds(subject: Subject, met: boolean): Finding {
  return judged(subject, met ? 'pass' : 'fail');
}

/** `missing` is the field of the design that would settle it. */
export function lacking(subject: Subject, missing: string): Finding {
  return { ...judged(subject, 'undetermined'), missing };
}

export function atMost(subject: Subject, value: number | undefined, most: number, field = ''): Finding {
  const bounds = { limit: exact(most), bound: 'max' } as const;
  if (value === undefined) return { ...lacking(subject, field), ...bounds };
  return { ...holds(subject, exact(value) <= bounds.limit), actual: exact(value), ...bounds };
}

export function atLeast(subject: Subject, value: number | undefined, least: number, field = ''): Finding {
  const bounds = { limit: exact(least), bound: 'min' } as const;
  if (value === undefined) return { ...lacking(subject, field), ...bounds };
  return { ...holds(subject, exact(value) >= bounds.limit), actual: exact(value), ...bounds };
}

/** For a limit that may not be reached. */
export function under(subject: Subject, value: number, limit: number): Finding {
  return { ...atMost(subject, value, limit), outcome: exact(value) < exact(limit) ? 'pass' : 'fail' };
}

/** It rests on the designer's word. `present`: the design itself shows that the clause applies. */
export function declared(subject: Subject, answer: Answer, field: string, present = false): Finding {
  if (answer === undefined || (answer === 'not-applicable' && present)) return lacking(subject, field);
  const outcome = answer === 'not-applicable' ? answer : answer ? 'pass' : 'fail';
  return { ...judged(subject, outcome), figures: { declared: answer } };
}

/** One finding for each requirement: the worst, since a pass among them would stand for the rest. */
export function worstOfEach(findings: readonly Finding[]): Finding[] {
  const rank = ({ outcome }: Finding): number => ['not-applicable', 'pass', 'undetermined', 'fail'].indexOf(outcome);
  const excess = ({ actual = 0, limit = 0, bound }: Finding): number =>
    bound === 'min' ? limit - actual : actual - limit;
  const worst = new Map<string, Finding>();
  for (const finding of findings) {
    const before = worst.get(finding.requirement);
    if (!before || (rank(finding) - rank(before) || excess(finding) - excess(before)) > 0)
      worst.set(finding.requirement, finding);
  }
  return [...worst.values()];
}

export function areMet(findings: readonly Finding[]): boolean {
  return findings.every(({ outcome }) => outcome === 'pass' || outcome === 'not-applicable');
}

/** NECB, Division C, 2.2.2.8.(4). `whole` is the element of a finding that names none. */
export function gradesOf(findings: readonly Finding[], whole: string): Grade[] {
  return findings.flatMap(({ rule, element = whole, actual, limit, unit, citation, outcome }) => {
    if (actual === undefined || limit === undefined || outcome === 'not-applicable') return [];
    const grade = outcome === 'fail' ? 'worse' : actual === limit ? 'equal' : 'better';
    return [
      {
        element,
        characteristic: rule,
        value: actual,
        prescriptive: limit,
        ...(unit !== undefined && { unit }),
        citation,
        grade,
      },
    ];
  });
}

/** For a cell of a worksheet. */
export function rounded(value: number | undefined, decimals = 4): number | null {
  return value === undefined ? null : Number(value.toFixed(decimals)) + 0;
}

import type { Citation, Finding, Grade } from '../assessment';

export const CODE = 'mnech-1997';

export function cite(clause: string, table?: string): Citation {
  return { edition: 'MNECH 1997', clause, ...(table === undefined ? {} : { table }) };
}

/** Without the noise of binary fractions, so that 0.6 × 7 meets 4.2. */
export function settled(value: number): number {
  return Math.round(value * 1e9) / 1e9 + 0;
}

export interface Measure {
  readonly rule: string;
  readonly element: string;
  readonly value: number;
  readonly unit: string;
  /** `min` where more is better. */
  readonly bound: 'min' | 'max';
}

export function limitOn({ rule, element, value, unit, bound }: Measure, limit: number, citation: Citation): Finding {
  const figures = { actual: settled(value), limit: settled(limit) };
  const met = bound === 'min' ? figures.actual >= figures.limit : figures.actual <= figures.limit;
  // A requirement of its own, or another element's pass would stand for it.
  const requirement = `${rule}:${element}`;
  return { rule, element, requirement, citation, outcome: met ? 'pass' : 'fail', ...figures, bound, unit };
}

/** Appendix A, Flags. */
export function gradeOf({ rule, element, value, unit, bound }: Measure, against: number, citation: Citation): Grade {
  const figures = { value: settled(value), prescriptive: settled(against) };
  const more = figures.value > figures.prescriptive;
  const grade = figures.value === figures.prescriptive ? 'equal' : more === (bound === 'min') ? 'better' : 'worse';
  return { element, characteristic: rule, ...figures, unit, citation, grade };
}

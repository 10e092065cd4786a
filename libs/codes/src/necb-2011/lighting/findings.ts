import type { Citation, Finding, Grade } from '../../assessment';
import * as judging from '../../necb/judging';
import type { Gap } from '../../necb/lighting/daylight-supply';

/** How one space or use stands with one rule. */
export type Standing = 'pass' | 'fail' | 'not-applicable' | Gap;

export const cite = (clause: string): Citation => ({ edition: 'NECB 2011', clause });

export function outcomeFor(standing: Standing): Finding['outcome'] {
  return typeof standing === 'string' ? standing : 'undetermined';
}

export function finding(rule: string, clause: string, standing: Standing, element?: string): Finding {
  return {
    rule,
    ...(element !== undefined && { element }),
    requirement: `${rule}:`,
    citation: cite(clause),
    outcome: outcomeFor(standing),
    ...(typeof standing !== 'string' && { missing: standing.missing }),
  };
}

export function atMost(rule: string, clause: string, value: number, maximum: number, unit: string): Finding {
  return judging.atMost({ rule, ...cite(clause), unit }, value, maximum);
}

/** One finding for many elements. It names the first that fails or lacks a figure, and a worksheet has the rest. */
export function merged(rule: string, clause: string, standings: readonly (readonly [string, Standing])[]): Finding[] {
  for (const outcome of ['fail', 'undetermined', 'pass'] as const) {
    const [first, ...others] = standings.filter(([, standing]) => outcomeFor(standing) === outcome);
    if (!first) continue;
    const element = outcome === 'pass' ? undefined : first[0];
    return [{ ...finding(rule, clause, first[1], element), figures: { count: 1 + others.length } }];
  }
  return [];
}

export function graded(
  characteristic: string,
  clause: string,
  figures: [number, number],
  unit: string,
  better: 'less' | 'more',
): Grade {
  const [value, prescriptive] = [judging.exact(figures[0]), judging.exact(figures[1])];
  const grade = value === prescriptive ? 'equal' : value < prescriptive === (better === 'less') ? 'better' : 'worse';
  return { element: 'lighting', characteristic, value, prescriptive, unit, citation: cite(clause), grade };
}

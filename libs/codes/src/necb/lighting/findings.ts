import type { Citation, Finding, Grade } from '../../assessment';
import * as judging from '../../judging';
import type { Gap } from './daylight-supply';

/** How one space or use stands with one rule. */
export type Standing = 'pass' | 'fail' | 'not-applicable' | Gap;

export function outcomeFor(standing: Standing): Finding['outcome'] {
  return typeof standing === 'string' ? standing : 'undetermined';
}

export function finding(rule: string, citation: Citation, standing: Standing, element?: string): Finding {
  return {
    rule,
    ...(element !== undefined && { element }),
    requirement: `${rule}:`,
    citation,
    outcome: outcomeFor(standing),
    ...(typeof standing !== 'string' && { missing: standing.missing }),
  };
}

/** One finding for many elements. It names the first that fails or lacks a figure, and a worksheet has the rest. */
export function merged(
  rule: string,
  citation: Citation,
  standings: readonly (readonly [string, Standing])[],
): Finding[] {
  for (const outcome of ['fail', 'undetermined', 'pass'] as const) {
    const [first, ...others] = standings.filter(([, standing]) => outcomeFor(standing) === outcome);
    if (!first) continue;
    const element = outcome === 'pass' ? undefined : first[0];
    return [{ ...finding(rule, citation, first[1], element), figures: { count: 1 + others.length } }];
  }
  return [];
}

export function graded(
  characteristic: string,
  citation: Citation,
  figures: [number, number],
  unit: string,
  better: 'less' | 'more',
): Grade {
  const [value, prescriptive] = [judging.exact(figures[0]), judging.exact(figures[1])];
  const grade = value === prescriptive ? 'equal' : value < prescriptive === (better === 'less') ? 'better' : 'worse';
  return { element: 'lighting', characteristic, value, prescriptive, unit, citation, grade };
}

import type { Notice } from '@lintel/design';
import type { Finding, Grade } from '../../assessment';
import { named } from '../../collections';
import * as judging from '../../judging';

/** For a rule whose reach is unsure: what meets it passes in any case, and the rest waits for `field`. */
export function ifApplies(applies: boolean | undefined, finding: Finding, field: string): Finding {
  if (applies === false) {
    const known = Object.entries(finding).filter(([name]) => name !== 'missing');
    return { ...(Object.fromEntries(known) as Finding), outcome: 'not-applicable' };
  }
  return applies || finding.outcome !== 'fail' ? finding : { ...finding, outcome: 'undetermined', missing: field };
}

/** C 2.2.2.8.(4). A feature without a figure counts 1 where the design has it. */
export function gradesOf(findings: readonly Finding[]): Grade[] {
  const counted = findings.map((finding) =>
    finding.limit === undefined
      ? { ...finding, actual: Number(finding.outcome === 'pass'), limit: 1, unit: 'present' }
      : finding,
  );
  return judging.gradesOf(
    counted.filter(({ outcome }) => outcome !== 'undetermined'),
    'hvac',
  );
}

/** One notice for all the elements that it concerns, or none. */
export function noticeOf(code: string, ids: readonly string[]): Notice[] {
  return ids.length === 0 ? [] : [{ code, figures: named(ids) }];
}

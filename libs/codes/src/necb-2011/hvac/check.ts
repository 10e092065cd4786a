import type { Notice } from '@lintel/design';
import type { Finding, Grade } from '../../assessment';
import * as judging from '../../necb/judging';
import { named } from '../../necb/performance/collections';

export const EDITION = 'NECB 2011';

export type Subject = Omit<judging.Subject, 'edition'>;

function inEdition<Rest extends unknown[]>(
  check: (subject: judging.Subject, ...rest: Rest) => Finding,
): (subject: Subject, ...rest: Rest) => Finding {
  return (subject, ...rest) => check({ ...subject, edition: EDITION }, ...rest);
}

type Comparison = (subject: Subject, value: number | undefined, limit: number, field?: string) => Finding;

export const atLeast: Comparison = inEdition(judging.atLeast);
export const atMost: Comparison = inEdition(judging.atMost);
export const holds: (subject: Subject, met: boolean) => Finding = inEdition(judging.holds);
export const lacking: (subject: Subject, missing: string) => Finding = inEdition(judging.lacking);
export const exempt = (subject: Subject): Finding => inEdition(judging.judged)(subject, 'not-applicable');

export function requirementOf(rule: string, element: string): string {
  return `${rule}:${element}`;
}

/** For a rule whose reach is unsure: what meets it passes in any case, and the rest waits for `field`. */
export function ifApplies(applies: boolean | undefined, finding: Finding, field: string): Finding {
  if (applies === false) {
    const known = Object.entries(finding).filter(([name]) => name !== 'missing');
    return { ...(Object.fromEntries(known) as Finding), outcome: 'not-applicable' };
  }
  return applies || finding.outcome !== 'fail' ? finding : { ...finding, outcome: 'undetermined', missing: field };
}

/** No motor turns less than this share of what it draws into work, whatever nameplate is stated. */
const LEAST_MOTOR_EFFICIENCY = 0.5;

/** Whether the nameplates reach a total. Undefined where those that are left out could decide it. */
export function nameplatesReach(
  motors: readonly { nameplateKw?: number; drawKw?: number }[],
  totalKw: number,
): boolean | undefined {
  const leastKw = motors.reduce(
    (sum, { nameplateKw, drawKw = 0 }) => sum + Math.max(nameplateKw ?? 0, LEAST_MOTOR_EFFICIENCY * drawKw),
    0,
  );
  if (judging.exact(leastKw) >= totalKw) return true;
  return motors.every(({ nameplateKw }) => nameplateKw !== undefined) ? false : undefined;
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

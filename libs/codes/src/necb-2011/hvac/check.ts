import type { Finding } from '../../assessment';
import * as judging from '../../judging';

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

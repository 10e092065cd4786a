import type { Assessment, Finding } from './assessment';

type Judged = Pick<Finding, 'requirement' | 'outcome'>;

/** The failed and undetermined findings of each requirement that none of its alternatives meets. */
export function blockingFindings<Item extends Judged>(findings: readonly Item[]): Item[] {
  const met = new Set(findings.filter(({ outcome }) => outcome === 'pass').map(({ requirement }) => requirement));
  return findings.filter(({ requirement, outcome }) => outcome !== 'not-applicable' && !met.has(requirement));
}

/** A requirement is failed only when no alternative of it is still undetermined. */
export function outcomeOf(findings: readonly Judged[]): Assessment['outcome'] {
  const blocking = blockingFindings(findings);
  if (blocking.length === 0) return 'complies';
  const open = new Set(blocking.filter(({ outcome }) => outcome === 'undetermined').map((item) => item.requirement));
  return blocking.every(({ requirement }) => open.has(requirement)) ? 'undetermined' : 'does-not-comply';
}

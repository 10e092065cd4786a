import type { Finding } from '../assessment';
import { EDITION } from './tables/zones';

/**
 * 9.36.1.3.(7) and 9.36.5.3.(7). The target stands in for the whole of the lowest Step, so it is an alternative
 * within each of that Step's requirements.
 */
export function logHomeFindings(proposedGJ: number, targetGJ: number | undefined): Finding[] {
  const judged =
    targetGJ === undefined
      ? ({ outcome: 'undetermined', missing: 'reference-heat-pump' } as const)
      : ({ outcome: proposedGJ <= targetGJ ? 'pass' : 'fail', limit: targetGJ } as const);
  return ['envelope', 'equipment', 'airtightness'].map((requirement) => ({
    rule: 'log-home-target',
    requirement,
    citation: { edition: EDITION, clause: '9.36.5.3.(7)' },
    actual: proposedGJ,
    bound: 'max',
    unit: 'GJ',
    ...judged,
  }));
}

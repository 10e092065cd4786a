import type { Finding } from '../../assessment';
import type { Need, Rating } from '../tables/equipment-minimums';
import { atLeast, atMost, exact, lacking, type Subject } from './check';

export type Ratings = Partial<Record<Rating, number>>;

const BEST_FIRST: readonly Finding['outcome'][] = ['pass', 'undetermined', 'fail'];

function best(findings: readonly Finding[]): Finding | undefined {
  return BEST_FIRST.flatMap((outcome) => findings.filter((finding) => finding.outcome === outcome))[0];
}

/** One finding for each need. No rating is estimated from another. */
export function ratingFindings(needs: readonly Need[], ratings: Ratings, about: Omit<Subject, 'rule'>): Finding[] {
  return needs.flatMap((need) => {
    const ways = (Object.entries(need) as [Rating, number][]).map(([name, limit]): Finding => {
      const standby = name === 'standby';
      const subject = { ...about, rule: `rating-${name}`, unit: standby ? 'W' : undefined };
      const value = ratings[name];
      if (value !== undefined) return (standby ? atMost : atLeast)(subject, value, limit);
      const missing = standby ? 'standbyLossW' : `ratings.${name}`;
      return { ...lacking(subject, missing), limit: exact(limit), bound: standby ? 'max' : 'min' };
    });
    return best(ways) ?? [];
  });
}

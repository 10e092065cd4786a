import type { Finding } from '../assessment';
import { atMost } from '../judging';
import type { Judged } from '../necb/performance/judge';
import { outcomeOf } from '../verdict';
import { EDITION } from './envelope/tables';

/** Table 10.1.2.1. */
export const TIERS = [
  { tier: 1, mostPercent: 100 },
  { tier: 2, mostPercent: 75 },
  { tier: 3, mostPercent: 50 },
  { tier: 4, mostPercent: 40 },
] as const;

const SUBJECT = { edition: EDITION, clause: '10.1.2.1.(1)', table: '10.1.2.1.', rule: 'necb-tier', unit: '%' };

/** Holds the result of Part 8 to the tier asked for. A design reaches none until every check of that Part passes. */
export function withTier(judged: Judged, asked: number | undefined): Judged {
  const percentOfTarget = (100 * (judged.proposed?.energyGJ.total ?? NaN)) / (judged.reference?.energyGJ.total ?? NaN);
  const findingFor = (mostPercent: number): Finding => atMost(SUBJECT, percentOfTarget, mostPercent);
  if (!judged.reference) return judged;
  // Tier 1 is the energy target itself, which already has its finding.
  const higher = TIERS.filter(({ tier }) => tier === asked && tier > 1).map(({ tier, mostPercent }) => ({
    ...findingFor(mostPercent),
    figures: { tier },
  }));
  const reached = TIERS.findLast(({ tier, mostPercent }) => tier === 1 || findingFor(mostPercent).outcome === 'pass');
  return {
    ...judged,
    findings: [...judged.findings, ...higher],
    ...(outcomeOf(judged.findings) === 'complies' && { highestStep: reached?.tier }),
  };
}

import type { BuildingInput, CoverageRow, EditionResult } from '../../edition';
import { explainer } from '../../explain';
import { compare, type Simulated } from '../../necb/performance/compare';
import { assumptions } from '../../necb/performance/assumptions';
import { doubts } from '../../necb/performance/doubts';
import { gapFindings, headline, verdictFindings } from '../../necb/performance/findings';
import type { Proposal } from '../../necb/performance/proposed';
import type { PerformanceRules } from '../../necb/performance/rules';
import { summarySheets, workingSheets } from '../../necb/performance/worksheets';
import { envelopeSummary } from '../envelope';
import { lightingSummary } from '../lighting';
import { adaptationsSheet, exclusionsSheet } from './disclosures';
import { EDITION } from './rules';

export { rulesFor } from './rules';

const SUMMARIES = { hvac: 'C 2.2.2.8.(3)(d)', serviceWater: 'C 2.2.2.8.(3)(e)' };

export const COVERAGE: readonly CoverageRow[] = [
  ['8.1.1.', 'calculated', 'Performance path in place of the prescriptive and trade-off Sections'],
  ['8.4.1.1., 8.4.1.2.', 'calculated', 'Energy target, unmet hours and resizing'],
  ['8.4.1.3.', 'calculated', 'Limits of Sections 3.4 to 7.4'],
  ['8.4.1.4.', 'calculated', 'Additions, alone or with the existing building'],
  ['8.4.2.', 'calculated', 'Hourly energy model'],
  ['8.4.2.3.', 'declared', 'That the weather year represents the site'],
  ['8.4.3.1. to 8.4.3.6.', 'calculated', 'Proposed building: schedules, loads, envelope, lighting, purchased energy'],
  ['8.4.3.7.', 'declared', 'That the outdoor air rates are the least that the ventilation standard allows'],
  ['8.4.3.8. to 8.4.3.10.', 'calculated', 'Throttling range, part-load curves, ice plant'],
  ['8.4.4.1. to 8.4.4.7.', 'calculated', 'Reference schedules, loads, envelope, lighting and purchased energy'],
  ['8.4.4.8. to 8.4.4.20.', 'calculated', 'Reference systems, plants, heat pumps, pumps, fans and heat recovery'],
  ['8.4.4.15.(6)', 'not-covered', 'Pump power inside a rated efficiency, which no reference system has'],
  ['8.4.4.21., 8.4.4.22.', 'calculated', 'Reference service water, and the part-load curves'],
];

/** Part 8, without the limits of the other Parts. */
export function performanceOf(
  input: BuildingInput,
  proposal: Proposal,
  rules: PerformanceRules,
): Omit<EditionResult, 'zone'> {
  const { building, design, onProgress } = input;
  const comparison = proposal.sized ? compare(proposal.sized, rules, onProgress) : proposal;
  if ('gaps' in comparison) {
    return { findings: gapFindings(comparison.gaps, rules), notices: [], worksheets: [envelopeSummary(building)] };
  }
  const { proposed, reference } = comparison;
  const explain = explainer(design);
  const modelled = (run: Simulated): EditionResult['proposed'] => ({ ...run.result, inputs: explain(run.building) });
  return {
    proposed: modelled(proposed),
    reference: modelled(reference),
    findings: verdictFindings(comparison, rules),
    figures: headline(comparison),
    notices: [...assumptions(building), ...doubts(building, comparison, rules)],
    worksheets: [
      envelopeSummary(proposed.building, reference.building),
      lightingSummary(input),
      ...summarySheets(building, comparison, EDITION, SUMMARIES),
      ...workingSheets(comparison, rules),
      exclusionsSheet(building, comparison),
      adaptationsSheet(comparison),
    ],
  };
}

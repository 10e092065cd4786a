import type { Worksheet } from '../../assessment';
import type { BuildingInput, EditionResult } from '../../edition';
import { explainer } from '../../explain';
import { summaryOf } from '../envelope/summary';
import { assumptions } from './assumptions';
import { compare, type Comparison, type Simulated } from './compare';
import { doubts } from './doubts';
import { gapFindings, headline, verdictFindings } from './findings';
import type { Proposal } from './proposed';
import type { PerformanceRules } from './rules';
import { summarySheets, workingSheets } from './worksheets';

const SUMMARIES = { hvac: 'C 2.2.2.8.(3)(d)', serviceWater: 'C 2.2.2.8.(3)(e)' };

export type Judged = Omit<EditionResult, 'zone'>;

/** What an edition adds to the report of a comparison. */
export type Disclosing = (comparison: Comparison) => {
  readonly lighting: Worksheet;
  readonly sheets: readonly Worksheet[];
  readonly notices?: Judged['notices'];
};

/** Part 8, without the limits of the other Parts. */
export function judgePerformance(
  { building, design, onProgress }: BuildingInput,
  proposal: Proposal,
  rules: PerformanceRules,
  disclosing: Disclosing,
): Judged {
  const envelope = { edition: rules.edition, clause: 'C 2.2.2.3.' };
  const comparison = proposal.sized ? compare(proposal.sized, rules, onProgress) : proposal;
  if ('gaps' in comparison) {
    return { findings: gapFindings(comparison.gaps, rules), notices: [], worksheets: [summaryOf(envelope, building)] };
  }
  const { proposed, reference } = comparison;
  const explain = explainer(design);
  const modelled = (run: Simulated): EditionResult['proposed'] => ({ ...run.result, inputs: explain(run.building) });
  const { lighting, sheets, notices = [] } = disclosing(comparison);
  return {
    proposed: modelled(proposed),
    reference: modelled(reference),
    findings: verdictFindings(comparison, rules),
    figures: headline(comparison),
    notices: [...assumptions(building), ...doubts(building, comparison, rules), ...notices],
    worksheets: [
      summaryOf(envelope, proposed.building, reference.building),
      lighting,
      ...summarySheets(building, comparison, rules.edition, SUMMARIES),
      ...workingSheets(comparison, rules),
      ...sheets,
    ],
  };
}

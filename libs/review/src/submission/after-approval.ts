import { hashOf, parseDesign, type Design } from '@lintel/design';
import { record, refuse, refuseInput, type Decision, type Refused } from '../decision';
import { remarkProblems } from '../typed-text';
import { changeBetween } from './design-change';
import type { AirtightnessTest, Revision, SubmissionEvent } from './events';
import { barToCiting } from './files';
import { approvalInForce, UNDECIDED, type Submission } from './submission';

/** The amendment starts from the latest revision, and takes the place of an as-built that is under way. */
export function decideAmendment(submission: Submission, reason: string): Decision<SubmissionEvent> {
  const barred = barAfterApproval(submission);
  if (barred) return barred;
  const problems = remarkProblems('reason', reason);
  return problems.length > 0 ? refuseInput(problems) : record({ type: 'AmendmentOpened', data: { reason } });
}

export interface RecordAsBuilt {
  readonly test: AirtightnessTest;
  readonly attachmentIds: readonly string[];
  readonly certified: boolean;
  /** The revision of the approval in force, which a refused amendment may have left behind. */
  readonly approved: Pick<Revision, 'hot2000'> & { readonly design: object };
  readonly currentDesign: object;
}

/** Submits the approved design with the test in it. `blob` is to be stored if the change is too long for its event. */
export function decideAsBuilt(
  submission: Submission,
  { test, certified, approved, currentDesign, ...command }: RecordAsBuilt,
): Decision<SubmissionEvent> & { readonly blob?: string } {
  const attachmentIds = [...new Set(command.attachmentIds)];
  const barred = barAfterApproval(submission) ?? barToCiting(submission, attachmentIds);
  if (barred) return barred;
  const { filing, current } = submission;
  if (!filing || hashOf(approved.design) !== approvalInForce(submission)?.designHash) {
    throw new Error('The as-built must start from the approved design');
  }
  if (!certified) return refuse('certification-missing');
  const parsed = parseDesign(withTest(approved.design as Design, test));
  if (!parsed.ok) return refuseInput(parsed.problems);

  const revision = (current?.revision ?? 0) + 1;
  const designHash = hashOf(parsed.value.design);
  const { change, blob } = changeBetween(currentDesign, parsed.value.design);
  const decision = record<SubmissionEvent>(
    { type: 'AsBuiltRecorded', data: { revision, test, attachmentIds } },
    { type: 'DesignRevised', data: { revision, designHash, change, hot2000: approved.hot2000 } },
    { type: 'SubmittedForReview', data: { revision, designHash, required: filing.required } },
  );
  return { ...decision, blob };
}

/** The test is of the whole building, so it stands for every part. A leakage area belongs to one envelope only. */
function withTest(design: Design, test: AirtightnessTest): Design {
  if (!design.parts?.length) return { ...design, airtightness: tested(design.airtightness, test) };
  const rates = { ...test, leakageAreaCm2: undefined };
  const parts = design.parts.map((part) => ({ ...part, airtightness: tested(part.airtightness, rates) }));
  return { ...design, airtightness: tested(design.airtightness, rates), parts };
}

function tested(
  before: Design['airtightness'],
  { ach50, leakageAreaCm2, flowExponent, method }: AirtightnessTest,
): Design['airtightness'] {
  // A leakage area from before the test could pass a house that the test fails.
  const { leakageAreaCm2: assumed, ...kept } = before ?? {};
  return {
    ...kept,
    ach50,
    basis: 'tested',
    ...(leakageAreaCm2 !== undefined && { leakageAreaCm2 }),
    ...(flowExponent !== undefined && { flowExponent }),
    ...(method !== undefined && { test: method }),
  };
}

function barAfterApproval(submission: Submission): Refused | undefined {
  const { status, stage } = submission;
  if (!approvalInForce(submission)) return refuse('no-approval-in-force');
  if (status === 'signed-off') return refuse('submission-decided');
  return stage === 'amendment' && UNDECIDED.includes(status) ? refuse('amendment-open') : undefined;
}

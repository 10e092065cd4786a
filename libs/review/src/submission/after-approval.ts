import { hashOf, parseDesign, type Design, type HouseDesign } from '@lintel/design';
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
  /** A house needs one, and a large building has none. */
  readonly test?: AirtightnessTest;
  readonly attachmentIds: readonly string[];
  readonly certified: boolean;
  /** The revision of the approval in force, which a refused amendment may have left behind. */
  readonly approved: Pick<Revision, 'hot2000'> & { readonly design: object };
  readonly currentDesign: object;
}

/**
 * Submits the approved design, with a house's test in it. A change on site is an amendment, and so is assessed anew
 * (NECB 8.1.1.2.(3)). `blob` is to be stored if the change is too long for its event.
 */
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
  const design = approved.design as Design;
  if ((design.kind === 'building') === (test !== undefined)) {
    return refuseInput([
      { code: test ? 'as-built-test-unwanted' : 'as-built-test-needed', figures: {}, path: ['ach50'] },
    ]);
  }
  if (awaitsLeakageTest(design, filing.required.code)) {
    return refuseInput([{ code: 'as-built-leakage-untested', figures: {}, path: ['envelope', 'airtightness'] }]);
  }
  const parsed = parseDesign(design.kind !== 'building' && test ? withTest(design, test) : design);
  if (!parsed.ok) return refuseInput(parsed.problems);

  const revision = (current?.revision ?? 0) + 1;
  const designHash = hashOf(parsed.value.design);
  const { change, blob } = changeBetween(currentDesign, parsed.value.design);
  const decision = record<SubmissionEvent>(
    { type: 'AsBuiltRecorded', data: { revision, test, attachmentIds } },
    { type: 'DesignRevised', data: { revision, designHash, change, kind: current?.kind, hot2000: approved.hot2000 } },
    { type: 'SubmittedForReview', data: { revision, designHash, required: filing.required } },
  );
  return { ...decision, blob };
}

/** The measured rate changes the model, so it comes in by an amendment (NECB 2020, 8.4.3.3.(4)). */
function awaitsLeakageTest(design: Design, code: string): boolean {
  const claimed = design.kind === 'building' ? design.envelope?.airtightness : undefined;
  return code === 'necb-2020' && claimed !== undefined && claimed.basis !== 'tested';
}

/** The test is of the whole building, so it stands for every part. A leakage area belongs to one envelope only. */
function withTest(design: HouseDesign, test: AirtightnessTest): HouseDesign {
  if (!design.parts?.length) return { ...design, airtightness: tested(design.airtightness, test) };
  const rates = { ...test, leakageAreaCm2: undefined };
  const parts = design.parts.map((part) => ({ ...part, airtightness: tested(part.airtightness, rates) }));
  return { ...design, airtightness: tested(design.airtightness, rates), parts };
}

function tested(
  before: HouseDesign['airtightness'],
  { ach50, leakageAreaCm2, flowExponent, method }: AirtightnessTest,
): HouseDesign['airtightness'] {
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

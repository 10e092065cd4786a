import { hashOf } from '@lintel/design';
import { record, refuse, refuseInput, type Decision } from '../decision';
import type { Jurisdiction } from '../organization/organization';
import { listProblems, remarkProblems } from '../typed-text';
import type { SubmissionEvent } from './events';
import { documentBasis } from './guards/documents-1';
import { GUARDS, GUARDS_VERSION } from './guards/guards';
import { approvalInForce, currentRun, type Submission } from './submission';

interface Deciding {
  readonly officialId: string;
  readonly revision: number;
  readonly verificationCode: string;
  readonly jurisdiction: Jurisdiction;
}

export interface ApproveSubmission extends Deciding {
  readonly run: number;
  /** Left out, those of the first signature, if there is one. */
  readonly conditions?: readonly string[];
  readonly note?: string;
}

/** In the as-built stage this is the sign-off. Where two must sign, other conditions make a new first signature. */
export function decideApproval(submission: Submission, command: ApproveSubmission): Decision<SubmissionEvent> {
  const { officialId, revision, run: named, note, jurisdiction } = command;
  const [refusal] = GUARDS.approval(submission, jurisdiction, command);
  if (refusal) return { ok: false, refusal };
  const run = currentRun(submission);
  if (run?.status !== 'completed') return refuse('run-without-result');

  const { firstSignature: first } = submission;
  const conditions = command.conditions ?? first?.conditions ?? [];
  const problems = [...listProblems('conditions', conditions), ...remarkProblems('note', note)];
  if (problems.length > 0) return refuseInput(problems);

  const terms = { revision, run: named, conditions, note };
  if (!GUARDS.fullySigned(submission, jurisdiction, officialId, conditions)) {
    const again = first?.by === officialId && hashOf(first.conditions) === hashOf(conditions);
    return again ? refuse('second-official-needed') : record({ type: 'ApprovalSigned', data: terms });
  }
  return record({
    type: submission.stage === 'as-built' ? 'AsBuiltSignedOff' : 'SubmissionApproved',
    data: {
      ...factsOf(submission, command),
      ...terms,
      resultHash: run.result.resultHash,
      reliefs: submission.reliefs.map(({ by, at, ...relief }) => relief),
      documents: documentBasis(submission, run.result.documents),
      firstSignedBy: jurisdiction.settings.secondSignature ? first?.by : undefined,
    },
  });
}

export interface RefuseSubmission extends Deciding {
  readonly reasons: string;
}

export function decideRefusal(submission: Submission, command: RefuseSubmission): Decision<SubmissionEvent> {
  const { reasons, jurisdiction } = command;
  const [refusal] = GUARDS.refusal(submission, jurisdiction, command);
  if (refusal) return { ok: false, refusal };
  const problems = remarkProblems('reasons', reasons);
  if (problems.length > 0) return refuseInput(problems);
  const run = currentRun(submission.lastSubmitted ?? submission);
  const basis = run?.status === 'completed' ? { run: run.run, resultHash: run.result.resultHash } : {};
  return record({ type: 'SubmissionRefused', data: { ...factsOf(submission, command), ...basis, reasons } });
}

/** It ends the file, with any amendment or as-built that is under way. */
export function decideRevocation(
  submission: Submission,
  { officialId, reason }: { readonly officialId: string; readonly reason: string },
): Decision<SubmissionEvent> {
  const approval = approvalInForce(submission);
  if (!approval) return refuse('no-approval-in-force');
  if (submission.authors.includes(officialId)) return refuse('official-is-author');
  const problems = remarkProblems('reason', reason);
  if (problems.length > 0) return refuseInput(problems);
  return record({ type: 'ApprovalRevoked', data: { decision: approval.number, reason } });
}

function factsOf({ decisions, stage, certification }: Submission, command: Deciding) {
  return {
    number: decisions.length + 1,
    verificationCode: command.verificationCode,
    stage,
    revision: command.revision,
    designHash: certification?.designHash ?? '',
    guardsVersion: GUARDS_VERSION,
    jurisdictionVersion: command.jurisdiction.version,
  };
}

import type { EditionSummary, Hot2000Figures } from '@lintel/codes';
import { record, refuse, refuseInput, type Decision, type Refused } from '../decision';
import type { Jurisdiction } from '../organization/organization';
import { nameProblems, remarkProblems } from '../typed-text';
import type { DesignChange, Revision, SubmissionEvent } from './events';
import { requiredOptions } from './runs';
import { approvalInForce, UNDECIDED, WITH_AUTHORITY, type Submission } from './submission';

export interface OpenSubmission {
  readonly jurisdictionId: string;
  readonly firmId: string;
  readonly title: string;
}

export function decideOpening(existing: Submission | undefined, command: OpenSubmission): Decision<SubmissionEvent> {
  if (existing) return refuse('already-exists');
  const { jurisdictionId, firmId, title } = command;
  const problems = nameProblems('title', title);
  if (problems.length > 0) return refuseInput(problems);
  return record({ type: 'SubmissionOpened', data: { jurisdictionId, firmId, title } });
}

export interface ReviseDesign extends Pick<Revision, 'designHash' | 'kind' | 'upload' | 'note'> {
  /** HOT2000's own results in the upload. */
  readonly results?: Hot2000Figures;
  /** The revision that the designer started from; 0 for none. */
  readonly baseRevision: number;
  readonly change: DesignChange;
}

/** Revising a submitted design takes it back to draft, because the certification was of the revision before. */
export function decideRevision(submission: Submission, command: ReviseDesign): Decision<SubmissionEvent> {
  const { baseRevision, designHash, kind, change, upload, results, note } = command;
  const barred = barToRevising(submission, baseRevision);
  if (barred) return barred;
  const current = submission.current?.revision ?? 0;
  if (designHash === submission.current?.designHash) return refuse('design-unchanged', { current });
  // The first submission fixed a code, which judges one kind of design.
  if (submission.filing && kind !== submission.current?.kind) return refuse('design-kind-fixed');
  const problems = remarkProblems('note', note);
  if (problems.length > 0) return refuseInput(problems);
  const revision = current + 1;
  // Were the comparison to end with the upload's own revision, any small edit would be a way round its warning.
  const hot2000 = upload ? results && { revision, results } : submission.current?.hot2000;
  return record({ type: 'DesignRevised', data: { revision, designHash, kind, change, upload, note, hot2000 } });
}

export function barToRevising(submission: Submission, baseRevision: number): Refused | undefined {
  if (!UNDECIDED.includes(submission.status)) return refuse('submission-decided');
  if (submission.stage === 'as-built') return refuse('as-built-fixed');
  const current = submission.current?.revision ?? 0;
  return baseRevision === current ? undefined : refuse('revision-superseded', { named: baseRevision, current });
}

export interface SubmitForReview {
  readonly revision: number;
  readonly certified: boolean;
  readonly jurisdiction: Jurisdiction;
  /** The kind of design that each edition judges. One that is not listed is for houses. */
  readonly editions?: readonly Pick<EditionSummary, 'id' | 'kind'>[];
  readonly now: string;
}

export function decideSubmission(submission: Submission, command: SubmitForReview): Decision<SubmissionEvent> {
  const { status, current } = submission;
  if (!UNDECIDED.includes(status)) return refuse('submission-decided');
  if (!current) return refuse('design-missing');
  const { revision, designHash } = current;
  if (command.revision !== revision) {
    return refuse('revision-superseded', { named: command.revision, current: revision });
  }
  if (WITH_AUTHORITY.includes(status)) return refuse('already-submitted');
  if (submission.stage === 'amendment' && designHash === approvalInForce(submission)?.designHash) {
    return refuse('amendment-empty');
  }
  if (!command.certified) return refuse('certification-missing');
  const required = requiredOptions(submission, command.jurisdiction, command.now);
  const kind = current.kind ?? 'house';
  if (kind !== (command.editions?.find(({ id }) => id === required.code)?.kind ?? 'house')) {
    return refuse(`${kind}-not-taken`, { code: required.code });
  }
  return record({ type: 'SubmittedForReview', data: { revision, designHash, required } });
}

export function decideWithdrawal({ status }: Submission, reason?: string): Decision<SubmissionEvent> {
  if (!UNDECIDED.includes(status)) return refuse('submission-decided');
  const problems = remarkProblems('reason', reason);
  return problems.length > 0 ? refuseInput(problems) : record({ type: 'SubmissionWithdrawn', data: { reason } });
}

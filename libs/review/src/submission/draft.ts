import { record, refuse, refuseInput, type Decision } from '../decision';
import type { Jurisdiction } from '../organization/organization';
import { nameProblems, remarkProblems } from '../typed-text';
import type { DesignChange, Revision, SubmissionEvent } from './events';
import { requiredOptions } from './runs';
import type { Submission } from './submission';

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

export interface ReviseDesign extends Omit<Revision, 'revision'> {
  /** The revision that the designer started from; 0 for none. */
  readonly baseRevision: number;
  readonly change: DesignChange;
}

/** Revising a submitted design takes it back to draft, because the certification was of the revision before. */
export function decideRevision(submission: Submission, command: ReviseDesign): Decision<SubmissionEvent> {
  const { baseRevision, designHash, change, upload, note } = command;
  if (submission.status === 'approved') return refuse('submission-decided');
  const current = submission.current?.revision ?? 0;
  if (baseRevision !== current) return refuse('revision-superseded', { named: baseRevision, current });
  if (designHash === submission.current?.designHash) return refuse('design-unchanged', { current });
  const problems = remarkProblems('note', note);
  if (problems.length > 0) return refuseInput(problems);
  return record({ type: 'DesignRevised', data: { revision: current + 1, designHash, change, upload, note } });
}

export interface SubmitForReview {
  readonly revision: number;
  readonly certified: boolean;
  readonly jurisdiction: Jurisdiction;
}

export function decideSubmission(submission: Submission, command: SubmitForReview): Decision<SubmissionEvent> {
  const { status, current } = submission;
  if (status === 'approved') return refuse('submission-decided');
  if (!current) return refuse('design-missing');
  const { revision, designHash } = current;
  if (command.revision !== revision) {
    return refuse('revision-superseded', { named: command.revision, current: revision });
  }
  if (status === 'submitted') return refuse('already-submitted');
  if (!command.certified) return refuse('certification-missing');
  const required = requiredOptions(submission, command.jurisdiction);
  return record({ type: 'SubmittedForReview', data: { revision, designHash, required } });
}

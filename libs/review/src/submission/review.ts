import { record, refuse, refuseInput, type Decision, type Refused } from '../decision';
import type { Jurisdiction } from '../organization/organization';
import { remarkProblems } from '../typed-text';
import type { Relief, SubmissionEvent } from './events';
import { barToCiting } from './files';
import { currentRun, UNDECIDED, WITH_AUTHORITY, type Submission } from './submission';

export function barToReview({ status, authors }: Submission, officialId: string): Refused | undefined {
  if (!UNDECIDED.includes(status)) return refuse('submission-decided');
  if (!WITH_AUTHORITY.includes(status)) return refuse('not-submitted');
  return authors.includes(officialId) ? refuse('official-is-author') : undefined;
}

/** An assignment says who is expected to review. It bars no other official. */
export function decideAssignment(
  { status, authors, assignee }: Submission,
  { officialId, jurisdiction }: { readonly officialId: string | null; readonly jurisdiction: Jurisdiction },
): Decision<SubmissionEvent> {
  if (!UNDECIDED.includes(status)) return refuse('submission-decided');
  if (officialId === (assignee ?? null)) return record();
  const isOfficial = jurisdiction.members.some(({ personId, role }) => personId === officialId && role === 'official');
  if (officialId !== null && (!isOfficial || authors.includes(officialId))) return refuse('assignee-unfit');
  return record({ type: 'ReviewAssigned', data: { officialId } });
}

export function decideReviewStart(submission: Submission, officialId: string): Decision<SubmissionEvent> {
  const barred = barToReview(submission, officialId);
  if (barred) return barred;
  const events: SubmissionEvent[] = [];
  if (!submission.assignee) events.push({ type: 'ReviewAssigned', data: { officialId } });
  if (submission.status !== 'in-review') {
    events.push({ type: 'ReviewStarted', data: { revision: submission.current?.revision ?? 0 } });
  }
  return record(...events);
}

export interface AcceptWarning {
  readonly officialId: string;
  readonly fingerprint: string;
  readonly reason: string;
}

export function decideAcceptance(submission: Submission, command: AcceptWarning): Decision<SubmissionEvent> {
  const { officialId, fingerprint, reason } = command;
  const barred = barToReview(submission, officialId);
  if (barred) return barred;
  const run = currentRun(submission);
  if (!run || run.status === 'pending') return refuse('run-not-finished');
  const warning = run.warnings.find((raised) => raised.fingerprint === fingerprint);
  if (!warning) return refuse('warning-unknown');
  if (submission.acceptances.some((item) => item.fingerprint === fingerprint))
    return refuse('warning-already-accepted');
  const problems = remarkProblems('reason', reason);
  if (problems.length > 0) return refuseInput(problems);
  return record({ type: 'WarningAccepted', data: { run: run.run, fingerprint, code: warning.code, reason } });
}

export interface GrantRelief extends Omit<Relief, 'finding'> {
  readonly officialId: string;
  readonly fingerprint: string;
}

/** NECB Division C, 2.2.1.1. (exemptions) and Section 2.3. (alternative solutions). */
export function decideRelief(submission: Submission, command: GrantRelief): Decision<SubmissionEvent> {
  const { officialId, fingerprint, kind, reasons } = command;
  const barred = barToReview(submission, officialId);
  if (barred) return barred;
  const run = currentRun(submission);
  if (!run || run.status === 'pending') return refuse('run-not-finished');
  if (run.status !== 'completed') return refuse('run-without-result');
  if (run.result.tablesFault) return refuse('tables-unfit');
  const finding = run.result.blockingFindings.find((blocking) => blocking.fingerprint === fingerprint);
  if (!finding) return refuse('finding-not-blocking');
  if (submission.reliefs.some((relief) => relief.finding.fingerprint === fingerprint)) {
    return refuse('relief-already-granted');
  }
  const attachmentIds = [...new Set(command.attachmentIds)];
  if (attachmentIds.length === 0) return refuse('documents-missing');
  const problems = remarkProblems('reasons', reasons);
  if (problems.length > 0) return refuseInput(problems);
  return (
    barToCiting(submission, attachmentIds) ??
    record({ type: 'ReliefGranted', data: { run: run.run, kind, finding, reasons, attachmentIds } })
  );
}

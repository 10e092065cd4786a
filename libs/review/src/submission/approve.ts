import type { Warning } from '@lintel/codes';
import { record, refuse, refuseInput, type Decision, type Refused } from '../decision';
import type { Jurisdiction } from '../organization/organization';
import { remarkProblems } from '../typed-text';
import type { SubmissionEvent } from './events';
import { isUpToDate } from './runs';
import { currentRun, type Submission } from './submission';

/** Recorded in each decision. Raise it when a guard changes, and keep the old guards for judging old decisions. */
export const GUARDS_VERSION = 1;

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
  if (!openWarnings(submission).includes(warning)) return refuse('warning-already-accepted');
  const problems = remarkProblems('reason', reason);
  if (problems.length > 0) return refuseInput(problems);
  return record({ type: 'WarningAccepted', data: { run: run.run, fingerprint, code: warning.code, reason } });
}

export interface ApproveSubmission {
  readonly officialId: string;
  readonly revision: number;
  readonly run: number;
  readonly note?: string;
  readonly jurisdiction: Jurisdiction;
}

export function decideApproval(submission: Submission, command: ApproveSubmission): Decision<SubmissionEvent> {
  const { officialId, revision, note, jurisdiction } = command;
  const current = submission.current?.revision ?? 0;
  if (revision !== current) return refuse('revision-superseded', { named: revision, current });
  const barred = barToReview(submission, officialId);
  if (barred) return barred;

  const run = currentRun(submission);
  if (!run || run.status === 'pending') return refuse('run-not-finished');
  if (run.run !== command.run) return refuse('run-superseded', { named: command.run, current: run.run });
  if (!isUpToDate(run, submission, jurisdiction)) return refuse('run-outdated');
  if (run.status !== 'completed') return refuse('run-without-result');

  const { outcome, unmetRequirements, weather, resultHash } = run.result;
  if (outcome !== 'complies' || unmetRequirements.length > 0) {
    return refuse('requirements-unmet', { requirements: unmetRequirements.join(', ') });
  }
  if (weather.kind !== 'measured' && !jurisdiction.settings.allowEstimatedWeather)
    return refuse('measured-weather-needed');
  const open = openWarnings(submission);
  if (open.length > 0) return refuse('warnings-open', { count: open.length });
  const problems = remarkProblems('note', note);
  if (problems.length > 0) return refuseInput(problems);

  return record({
    type: 'SubmissionApproved',
    data: {
      revision,
      run: run.run,
      designHash: run.pins.design,
      resultHash,
      guardsVersion: GUARDS_VERSION,
      jurisdictionVersion: jurisdiction.version,
      note,
    },
  });
}

function openWarnings(submission: Submission): readonly Warning[] {
  const accepted = new Set(submission.acceptances.map(({ fingerprint }) => fingerprint));
  return currentRun(submission)?.warnings.filter(({ fingerprint }) => !accepted.has(fingerprint)) ?? [];
}

function barToReview({ status, authors }: Submission, officialId: string): Refused | undefined {
  if (status === 'approved') return refuse('submission-decided');
  if (status !== 'submitted') return refuse('not-submitted');
  return authors.includes(officialId) ? refuse('official-is-author') : undefined;
}

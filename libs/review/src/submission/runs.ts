import type { AssessOptions, Assessment, Finding } from '@lintel/codes';
import { hashOf, type Problem } from '@lintel/design';
import { record, refuse, type Decision } from '../decision';
import type { Jurisdiction } from '../organization/organization';
import type { FailureCause, RunRequest, SubmissionEvent } from './events';
import { currentRun, type Submission } from './submission';

/** What was in force at the first submission for review; until then, what is in force now. */
export function requiredOptions({ filing }: Submission, { settings }: Jurisdiction): AssessOptions {
  const { code, step, hdd } = settings;
  return filing?.required ?? { code, ...(step !== undefined && { step }), ...(hdd !== undefined && { hdd }) };
}

/** Whether a run was made with the options that are required and the weather that is installed. */
export function isUpToDate(run: RunRequest, submission: Submission, jurisdiction: Jurisdiction): boolean {
  return (
    run.pins.options === hashOf(requiredOptions(submission, jurisdiction)) &&
    run.dataVersion === jurisdiction.dataVersion
  );
}

export interface RequestRuns {
  readonly jurisdiction: Jurisdiction;
  /** Every revision, oldest first, with the hash of the weather chosen for it. */
  readonly revisions: readonly { revision: number; designHash: string; weather: string | null }[];
  readonly calculator: string;
}

/** Requests runs only where they are lacking, so it is safe to ask again after any event. */
export function decideRunRequests(submission: Submission, command: RequestRuns): Decision<SubmissionEvent> {
  const { jurisdiction, revisions, calculator } = command;
  const { run: last, status } = submission;
  if (status === 'approved') return record();
  const run = currentRun(submission);
  const again = run && ((run.status === 'failed' && run.retryAsked) || !isUpToDate(run, submission, jurisdiction));
  const lacking = again ? revisions.slice(-1) : revisions.filter(({ revision }) => revision > (last?.revision ?? 0));

  const options = requiredOptions(submission, jurisdiction);
  const requests = lacking.map(({ revision, designHash, weather }, index) => ({
    run: (last?.run ?? 0) + index + 1,
    revision,
    options,
    pins: { design: designHash, options: hashOf(options), weather, tables: null, calculator },
    dataVersion: jurisdiction.dataVersion,
  }));
  return record(...requests.map((data) => ({ type: 'RunRequested', data }) as const));
}

export type RunOutcome =
  | { readonly status: 'completed'; readonly assessment: Assessment; readonly assessmentBlob: string }
  | { readonly status: 'bad-input'; readonly problems: readonly Problem[] }
  | { readonly status: 'failed'; readonly cause: FailureCause };

/** The first outcome of a run stands. Any later one records nothing. */
export function decideRunEnd(
  submission: Submission,
  { run, outcome }: { readonly run: number; readonly outcome: RunOutcome },
): Decision<SubmissionEvent> {
  if (!submission.pendingRuns.includes(run)) return record();
  switch (outcome.status) {
    case 'bad-input':
      return record({ type: 'RunInputRejected', data: { run, problems: outcome.problems } });
    case 'failed':
      return record({ type: 'RunFailed', data: { run, cause: outcome.cause } });
    case 'completed': {
      const { assessment, assessmentBlob } = outcome;
      const { resultHash, weather, highestStep, findings } = assessment;
      const unmetRequirements = unmetRequirementsOf(findings);
      const result = {
        outcome: assessment.outcome,
        resultHash,
        assessmentBlob,
        weather,
        highestStep,
        unmetRequirements,
      };
      const warnings = new Map(assessment.warnings.map((warning) => [warning.fingerprint, warning]));
      return record<SubmissionEvent>(
        ...[...warnings.values()].map((warning) => ({ type: 'WarningRaised', data: { run, warning } }) as const),
        { type: 'RunCompleted', data: { run, result } },
      );
    }
  }
}

export function decideRetry(submission: Submission): Decision<SubmissionEvent> {
  const run = currentRun(submission);
  if (run?.status !== 'failed') return refuse('run-did-not-fail');
  return run.retryAsked ? record() : record({ type: 'RetryAsked', data: { run: run.run } });
}

/** Findings that share a requirement are alternatives: one that passes meets it. */
function unmetRequirementsOf(findings: readonly Finding[]): string[] {
  const met = new Set(findings.filter(({ outcome }) => outcome === 'pass').map(({ requirement }) => requirement));
  const blocking = findings.filter(
    ({ outcome, requirement }) => outcome !== 'pass' && outcome !== 'not-applicable' && !met.has(requirement),
  );
  return [...new Set(blocking.map(({ requirement }) => requirement))];
}

import type { AssessOptions, Assessment, Finding, Hot2000Comparison, Warning } from '@lintel/codes';
import { hashOf, tablesCodeOf, type Problem } from '@lintel/design';
import type { Actor } from '../access';
import { record, refuse, type Decision } from '../decision';
import type { Requirements } from '../organization/events';
import type { Jurisdiction } from '../organization/organization';
import { buildingRequirementsOn, requirementsOn } from '../organization/requirements';
import type { BlockingFinding, FailureCause, Revision, RunResult, SubmissionEvent } from './events';
import { currentRun, UNDECIDED, type Submission } from './submission';

/** What was in force at the first submission for review; until then, what is in force now. */
export function requiredOptions(
  { filing, current, chosenPath }: Submission,
  jurisdiction: Jurisdiction,
  now: string,
  { kind }: Pick<Revision, 'kind'> = current ?? {},
): AssessOptions {
  if (filing) return filing.required;
  const { otherPaths, ...required } = requirementsFor(kind, jurisdiction, now);
  return chosenPath !== undefined && otherPaths?.includes(chosenPath) ? { ...required, path: chosenPath } : required;
}

export function requirementsFor(kind: Revision['kind'], { settings }: Jurisdiction, now: string): Requirements {
  return (kind === 'building' ? buildingRequirementsOn(settings, now) : undefined) ?? requirementsOn(settings, now);
}

export interface RequestRuns {
  readonly jurisdiction: Jurisdiction;
  /** Every revision, oldest first, with the hash of the weather chosen for it. */
  readonly revisions: readonly (Pick<Revision, 'revision' | 'designHash' | 'kind'> & { weather: string | null })[];
  readonly calculator: string;
  readonly now: string;
}

/** Requests runs only where they are lacking, so it is safe to ask again after any event. */
export function decideRunRequests(submission: Submission, command: RequestRuns): Decision<SubmissionEvent> {
  const { jurisdiction, revisions, calculator, now } = command;
  const { run: last, status } = submission;
  if (!UNDECIDED.includes(status)) return record();
  const required = hashOf(requiredOptions(submission, jurisdiction, now));
  const run = currentRun(submission);
  const outdated = run && (run.pins.options !== required || run.dataVersion !== jurisdiction.dataVersion);
  const again = outdated || (run?.status === 'failed' && run.retryAsked);
  const lacking = again ? revisions.slice(-1) : revisions.filter(({ revision }) => revision > (last?.revision ?? 0));

  const requests = lacking.map(({ revision, designHash, weather, kind }, index) => {
    const options = requiredOptions(submission, jurisdiction, now, { kind });
    const tables = jurisdiction.tables?.find(({ code }) => code === tablesCodeOf(options.code))?.hash ?? null;
    return {
      run: (last?.run ?? 0) + index + 1,
      revision,
      options,
      pins: { design: designHash, options: hashOf(options), weather, tables, calculator },
      dataVersion: jurisdiction.dataVersion,
    };
  });
  return record(...requests.map((data) => ({ type: 'RunRequested', data }) as const));
}

export type RunOutcome =
  | {
      readonly status: 'completed';
      readonly assessment: Assessment;
      readonly assessmentBlob: string;
      readonly hot2000?: Hot2000Comparison & { readonly revision: number };
    }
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
      const { result, warnings } = completionOf(outcome);
      return record<SubmissionEvent>(
        ...warnings.map((warning) => ({ type: 'WarningRaised', data: { run, warning } }) as const),
        { type: 'RunCompleted', data: { run, result } },
      );
    }
  }
}

/** What the events record of an assessment. A replay compares old runs with this, so a change needs an upcaster. */
export function completionOf(outcome: Extract<RunOutcome, { status: 'completed' }>): {
  result: RunResult;
  warnings: Warning[];
} {
  const { assessment, assessmentBlob, hot2000 } = outcome;
  const { resultHash, weather, highestStep, findings } = assessment;
  const result = {
    outcome: assessment.outcome,
    resultHash,
    assessmentBlob,
    weather,
    highestStep,
    blockingFindings: blockingOf(findings),
    documents: assessment.documents?.map((document) => ({ ...document, fingerprint: hashOf(document) })),
    tablesFault: tablesFaultOf(assessment),
    hot2000: hot2000 && { revision: hot2000.revision, rows: hot2000.rows },
  };
  const raised = [...assessment.warnings, ...(hot2000?.warnings ?? [])];
  const warnings = new Map(raised.map((warning) => [warning.fingerprint, warning]));
  return { result, warnings: [...warnings.values()] };
}

export function decideRetry(submission: Submission, { role }: Actor): Decision<SubmissionEvent> {
  if (!UNDECIDED.includes(submission.status)) return refuse('submission-decided');
  if (role !== 'designer' && submission.lastSubmitted) return refuse('not-submitted');
  const run = currentRun(submission);
  if (run?.status !== 'failed') return refuse('run-did-not-fail');
  return run.retryAsked ? record() : record({ type: 'RetryAsked', data: { run: run.run } });
}

/** Findings that share a requirement are alternatives: one that passes meets it. */
function blockingOf(findings: readonly Finding[]): BlockingFinding[] {
  const met = new Set(findings.filter(({ outcome }) => outcome === 'pass').map(({ requirement }) => requirement));
  return findings
    .filter(({ outcome, requirement }) => outcome !== 'not-applicable' && !met.has(requirement))
    .map((finding) => ({ ...finding, fingerprint: hashOf(finding) }));
}

/** An edition names a table that it lacks as `tables.NAME`, and warns `tables-fictitious` of example tables. */
function tablesFaultOf({ findings, warnings }: Assessment): RunResult['tablesFault'] {
  if (findings.some(({ missing }) => missing?.split('.')[0] === 'tables')) return 'missing';
  return warnings.some(({ code }) => code === 'tables-fictitious') ? 'fictitious' : undefined;
}

import type { AssessOptions, Warning } from '@lintel/codes';
import type { Problem } from '@lintel/design';
import { CorruptStream, type Recorded } from '../decision';
import type { Approval, FailureCause, Revision, RunRequest, RunResult, SubmissionEvent } from './events';

export type SubmissionStatus = 'draft' | 'submitted' | 'approved';

export interface Signed {
  readonly by: string;
  readonly at: string;
}

export type RunEnding =
  | { readonly status: 'completed'; readonly result: RunResult }
  | { readonly status: 'bad-input'; readonly problems: readonly Problem[] }
  | { readonly status: 'failed'; readonly cause: FailureCause; readonly retryAsked: boolean };

export type Run = RunRequest & { readonly requestedAt: string; readonly warnings: readonly Warning[] } & (
    { readonly status: 'pending' } | (RunEnding & { readonly endedAt: string })
  );

/** Plain JSON, so that a read model can keep it and a query about the past can fold it anew. */
export interface Submission {
  readonly status: SubmissionStatus;
  readonly jurisdictionId: string;
  readonly firmId: string;
  readonly title: string;
  readonly opened: Signed;
  /** Everyone who has worked on the design. */
  readonly authors: readonly string[];
  readonly current?: Revision & Signed;
  /** The latest run, which may still be of an earlier revision. */
  readonly run?: Run;
  readonly pendingRuns: readonly number[];
  /** The first submission for review, which fixes what is required. */
  readonly filing?: Signed & { readonly required: AssessOptions };
  readonly acceptances: readonly (Signed & { readonly fingerprint: string; readonly reason: string })[];
  readonly approval?: Approval & Signed;
}

export function evolveSubmission(before: Submission | undefined, event: Recorded<SubmissionEvent>): Submission {
  const signed = { by: event.actor.id, at: event.at };
  if (event.type === 'SubmissionOpened') {
    if (before) throw new CorruptStream('The submission is opened twice');
    return { status: 'draft', ...event.data, opened: signed, authors: [signed.by], pendingRuns: [], acceptances: [] };
  }
  if (!before) throw new CorruptStream(`${event.type} comes before SubmissionOpened`);
  const { run } = before;

  switch (event.type) {
    case 'DesignRevised': {
      const { change, ...revision } = event.data;
      return { ...withAuthor(before, signed.by), status: 'draft', current: { ...revision, ...signed } };
    }
    case 'RunRequested':
      return {
        ...before,
        run: { ...event.data, status: 'pending', requestedAt: event.at, warnings: [] },
        pendingRuns: [...before.pendingRuns, event.data.run],
      };
    case 'WarningRaised':
      if (run?.run !== event.data.run) return before;
      return { ...before, run: { ...run, warnings: [...run.warnings, event.data.warning] } };
    case 'RunCompleted': {
      const after = ended(before, event, { status: 'completed', result: event.data.result });
      if (run?.run !== event.data.run) return after;
      const raised = new Set(run.warnings.map(({ fingerprint }) => fingerprint));
      return { ...after, acceptances: after.acceptances.filter(({ fingerprint }) => raised.has(fingerprint)) };
    }
    case 'RunInputRejected':
      return ended(before, event, { status: 'bad-input', problems: event.data.problems });
    case 'RunFailed':
      return ended(before, event, { status: 'failed', cause: event.data.cause, retryAsked: false });
    case 'RetryAsked':
      if (run?.status !== 'failed') throw new CorruptStream('A retry is asked for a run that did not fail');
      return { ...before, run: { ...run, retryAsked: true } };
    case 'SubmittedForReview':
      return {
        ...withAuthor(before, signed.by),
        status: 'submitted',
        filing: before.filing ?? { ...signed, required: event.data.required },
      };
    case 'WarningAccepted': {
      const { fingerprint, reason } = event.data;
      return { ...before, acceptances: [...before.acceptances, { fingerprint, reason, ...signed }] };
    }
    case 'SubmissionApproved':
      return { ...before, status: 'approved', approval: { ...event.data, ...signed } };
  }
}

export function submissionFrom(events: readonly Recorded<SubmissionEvent>[]): Submission | undefined {
  return events.reduce(evolveSubmission, undefined);
}

/** The latest run, provided that it is of the current revision. */
export function currentRun({ run, current }: Submission): Run | undefined {
  return run?.revision === current?.revision ? run : undefined;
}

function withAuthor(submission: Submission, id: string): Submission {
  return submission.authors.includes(id) ? submission : { ...submission, authors: [...submission.authors, id] };
}

function ended(before: Submission, event: Recorded<{ data: { run: number } }>, ending: RunEnding): Submission {
  const { run, pendingRuns } = before;
  const number = event.data.run;
  if (!pendingRuns.includes(number)) throw new CorruptStream(`Run ${number} ends without being pending`);
  return {
    ...before,
    pendingRuns: pendingRuns.filter((pending) => pending !== number),
    run: run?.run === number ? { ...run, ...ending, endedAt: event.at } : run,
  };
}

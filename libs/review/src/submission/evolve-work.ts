import { CorruptStream, type Recorded } from '../decision';
import type { EventOf } from './events';
import type { RunEnding, Submission, Work } from './submission';

type RunEvent = Recorded<
  EventOf<'RunRequested' | 'WarningRaised' | 'RunCompleted' | 'RunInputRejected' | 'RunFailed' | 'RetryAsked'>
>;

/** A run of the last submitted revision may end after the firm has moved on, so both sides follow each event. */
export function evolveRuns(before: Submission, event: RunEvent): Submission {
  const { lastSubmitted } = before;
  const ofDraft = event.type === 'RunRequested' && event.data.revision > (before.certification?.revision ?? 0);
  return {
    ...before,
    ...evolveWork(before, event),
    pendingRuns: pendingAfter(before, event),
    lastSubmitted: lastSubmitted && !ofDraft ? evolveWork(lastSubmitted, event) : lastSubmitted,
    firstSignature: event.type === 'RunRequested' ? undefined : before.firstSignature,
  };
}

function pendingAfter({ pendingRuns, run }: Submission, { type, data }: RunEvent): readonly number[] {
  if (type === 'RunRequested') return [...pendingRuns, data.run];
  if (type === 'RetryAsked') {
    if (run?.status !== 'failed') throw new CorruptStream('A retry is asked for a run that did not fail');
    return pendingRuns;
  }
  if (!pendingRuns.includes(data.run)) throw new CorruptStream(`${type} names run ${data.run}, which is not pending`);
  return type === 'WarningRaised' ? pendingRuns : pendingRuns.filter((pending) => pending !== data.run);
}

function evolveWork(work: Work, event: RunEvent): Work {
  if (event.type === 'RunRequested') {
    return { ...work, run: { ...event.data, status: 'pending', requestedAt: event.at, warnings: [] } };
  }
  const { run } = work;
  if (run?.run !== event.data.run) return work;
  const ended = (ending: RunEnding): Work => ({ ...work, run: { ...run, ...ending, endedAt: event.at } });

  switch (event.type) {
    case 'WarningRaised':
      return { ...work, run: { ...run, warnings: [...run.warnings, event.data.warning] } };
    case 'RunCompleted': {
      const { result } = event.data;
      const raised = new Set([...run.warnings, ...result.blockingFindings].map(({ fingerprint }) => fingerprint));
      return {
        ...ended({ status: 'completed', result }),
        acceptances: work.acceptances.filter(({ fingerprint }) => raised.has(fingerprint)),
        reliefs: work.reliefs.filter(({ finding }) => raised.has(finding.fingerprint)),
      };
    }
    case 'RunInputRejected':
      return ended({ status: 'bad-input', problems: event.data.problems });
    case 'RunFailed':
      return ended({ status: 'failed', cause: event.data.cause, retryAsked: false });
    case 'RetryAsked':
      return run.status === 'failed' ? { ...work, run: { ...run, retryAsked: true } } : work;
  }
}

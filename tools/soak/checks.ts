import type { RecordedEvent } from '@lintel/event-store';
import type { Acknowledged } from './workload';

export type Seen = Pick<RecordedEvent, 'stream' | 'type' | 'commandId' | 'payload'>;

const OUTCOMES = ['RunCompleted', 'RunInputRejected', 'RunFailed'];

/** `sent` holds the events of the workload's designer. */
export function commandFaults(acknowledged: readonly Acknowledged[], sent: readonly Seen[]): string[] {
  const recorded = tally(sent.map(({ commandId, type, stream }) => `${type} of ${stream} by ${commandId}`));
  const expected = new Set(
    acknowledged.map(({ commandId, type, submissionId }) => `${type} of submission-${submissionId} by ${commandId}`),
  );
  return [
    ...notOnce(expected, recorded),
    ...[...recorded.keys()].filter((key) => !expected.has(key)).map((key) => `${key} was never acknowledged`),
  ];
}

/** Each revision must have one run, since the workload never changes what is required, and each run one outcome. */
export function runFaults(events: readonly Seen[]): string[] {
  const keys = (types: readonly string[], field: 'run' | 'revision', label: string): string[] =>
    events
      .filter(({ type }) => types.includes(type))
      .map(({ stream, payload }) => `${label} ${(payload as Record<string, number>)[field]} of ${stream}`);
  const [run, outcome] = ['The run of revision', 'The outcome of run'];
  return [
    ...notOnce(keys(['DesignRevised'], 'revision', run), tally(keys(['RunRequested'], 'revision', run))),
    ...notOnce(keys(['RunRequested'], 'run', outcome), tally(keys(OUTCOMES, 'run', outcome))),
  ];
}

function notOnce(expected: Iterable<string>, found: ReadonlyMap<string, number>): string[] {
  return [...expected]
    .filter((key) => found.get(key) !== 1)
    .map((key) => `${key} is there ${found.get(key) ?? 0} times`);
}

function tally(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

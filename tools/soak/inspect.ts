import { setTimeout as sleep } from 'node:timers/promises';
import { verifyStore } from '@lintel/audit';
import { isTransient, readThrough, type RecordedEvent } from '@lintel/event-store';
import type { Records } from '@lintel/read-models';
import { commandFaults, runFaults } from './checks';
import { DESIGNER, type Workload } from './workload';

const SETTLING_MS = 120_000;

export interface Inspection {
  readonly work: {
    readonly events: number;
    readonly commands: number;
    readonly commandsRetried: number;
    /** Retried because the answer was lost after the event had been recorded. */
    readonly answersLost: number;
    readonly runs: number;
    readonly runsRedelivered: number;
    readonly runsFailed: number;
    readonly readModelRows: number;
  };
  /** What each check found wrong. */
  readonly checks: Readonly<Record<'commands' | 'runs' | 'readModels' | 'ledger', readonly string[]>>;
}

/** Gives the processes time to finish their work, and then checks the record, whether or not they did. */
export async function inspect(records: Records, workload: Workload, signal: AbortSignal): Promise<Inspection> {
  const events: RecordedEvent[] = [];
  let lagging: string[] = [];
  for (const deadline = Date.now() + SETTLING_MS; Date.now() < deadline; await sleep(250, undefined, { signal })) {
    try {
      const last = await records.store.lastPosition();
      for await (const page of readThrough(records.store, last, events.at(-1)?.position)) events.push(...page);
      lagging = (await records.subscriptions.statuses()).flatMap(({ name, position }) =>
        position === last ? [] : name,
      );
      const signed = await records.database.pool.query('SELECT FROM ledger_checkpoints WHERE size >= $1', [
        events.length,
      ]);
      if (lagging.length === 0 && signed.rowCount && runFaults(events).length === 0) break;
    } catch (error) {
      if (!isTransient(error)) throw error;
    }
  }

  const { findings, signedLeaves, readModelRows = 0 } = await verifyStore(records);
  const found = findings.map(({ code, figures }) => `${code} ${JSON.stringify(figures)}`);
  const ofReadModels = (finding: string): boolean => finding.startsWith('read-model');
  const { acknowledged, refusals } = workload;
  const sent = events.filter(({ actor }) => actor.id === DESIGNER);
  const recordedAt = new Map(sent.map(({ commandId, at }) => [commandId, at]));
  const retried = acknowledged.filter(({ attempts }) => attempts > 1);
  const redelivered = "SELECT FROM pgboss.job WHERE name = 'execute-run' AND retry_count > 0";
  const count = (type: string): number => events.filter((event) => event.type === type).length;
  return {
    work: {
      events: events.length,
      commands: acknowledged.length,
      commandsRetried: retried.length,
      answersLost: retried.filter(({ commandId, lastSentAt }) => (recordedAt.get(commandId) ?? '~') < lastSentAt)
        .length,
      runs: count('RunRequested'),
      runsRedelivered: (await records.database.pool.query(redelivered)).rowCount ?? 0,
      runsFailed: count('RunFailed'),
      readModelRows,
    },
    checks: {
      commands: [...refusals, ...commandFaults(acknowledged, sent)],
      runs: runFaults(events),
      readModels: [...found.filter(ofReadModels), ...lagging.map((name) => `Subscription ${name} is behind`)],
      ledger: [
        ...found.filter((finding) => !ofReadModels(finding)),
        ...(signedLeaves === events.length ? [] : [`${signedLeaves} of ${events.length} events are signed`]),
      ],
    },
  };
}

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool } from 'pg';
import type { Append, Command, EventStore, RecordedEvent } from '..';

/** What the contract suites need of a store: an empty one for each test, beside a migrated database. */
export type StoreHarness = {
  pool: Pool;
  /** Another handle on the same events, as another process would have. The harness closes it. */
  connect(): EventStore;
  /** Breaks every connection to the store and to the database. */
  cutConnections(): Promise<void>;
  close(): Promise<void>;
};

export function aCommand(changes: Partial<Command> = {}): Command {
  const actor = { id: 'designer-1', role: 'designer' };
  return { id: randomUUID(), actor, at: '2026-03-02T17:00:00.000Z', content: { name: 'Note' }, ...changes };
}

export function anAppend(changes: Partial<Append> = {}): Append {
  return { stream: 'a', after: undefined, command: aCommand(), events: notes(1), ...changes };
}

export function notes(...payloads: unknown[]) {
  return payloads.map((payload) => ({ type: 'Noted', payload }));
}

/** Appends at the stream's end, however often another writer gets there first. Returns the last event. */
export async function appendNotes(store: EventStore, stream: string, ...payloads: unknown[]): Promise<RecordedEvent> {
  for (;;) {
    const after = (await store.readStream(stream)).at(-1);
    const result = await store.append(anAppend({ stream, after, events: notes(...payloads) }));
    if (result.status === 'appended') return result.events.at(-1)!;
    expect(result.status).toBe('version-conflict');
  }
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index + 1);
}

export function payloads(events: readonly RecordedEvent[]): unknown[] {
  return events.map(({ payload }) => payload);
}

export async function until(condition: () => unknown): Promise<void> {
  const deadline = Date.now() + 30_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await sleep(10);
  }
}

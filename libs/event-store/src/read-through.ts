import { setTimeout as sleep } from 'node:timers/promises';
import type { EventStore } from './event-store';
import type { Position, RecordedEvent } from './events';

const PAGE = 1000;
const PATIENCE_MS = 30_000;

/** Every event up to `last`, in pages. It waits for an earlier append that has not committed yet. */
export async function* readThrough(
  store: EventStore,
  last: Position | undefined,
  after?: Position,
): AsyncGenerator<RecordedEvent[]> {
  let deadline = Date.now() + PATIENCE_MS;
  while (last !== undefined && (after === undefined || after < last)) {
    const events = await store.readAll({ after, limit: PAGE });
    if (events.length === 0) {
      if (Date.now() > deadline)
        throw new Error(`The store gives no event after position ${after ?? 0}, up to ${last}.`);
      await sleep(20);
      continue;
    }
    yield events.filter(({ position }) => position <= last);
    after = events.at(-1)?.position;
    deadline = Date.now() + PATIENCE_MS;
  }
}

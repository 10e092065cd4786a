import { BlobStore, readThrough } from '@lintel/event-store';
import type { EventStore, Position, RecordedEvent, StoredBlob, Transaction } from '@lintel/event-store';
import type { Records } from '@lintel/read-models';
import { withOwnConnection } from './sql';

/** The record at one moment, while others go on writing. */
export interface Moment {
  /** A snapshot of the ledger and the other tables. Each event that it has a leaf for is among `events`. */
  readonly tables: Transaction;
  readonly events: AsyncIterable<RecordedEvent[]>;
  /** Has each blob that `events` name, and none that a later event erased. */
  readonly blobs: AsyncIterable<StoredBlob>;
}

const SNAPSHOT = 'ROLLBACK; BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT';

/**
 * The events may live outside PostgreSQL, so no one snapshot holds everything. Order makes up for it: a leaf is written
 * after its event, and an event after its blobs.
 */
export function atOneMoment<Value>(
  { store, database: { pool } }: Records,
  work: (moment: Moment) => Promise<Value>,
): Promise<Value> {
  return withOwnConnection(pool, (tables) =>
    withOwnConnection(pool, async (blobs) => {
      let last: Position | undefined;
      do {
        await tables.query(SNAPSHOT);
        last = await store.lastPosition();
        await blobs.query(SNAPSHOT);
      } while (await erasedSince(store, last));
      return work({ tables, events: readThrough(store, last), blobs: new BlobStore(blobs).readAll() });
    }),
  );
}

async function erasedSince(store: EventStore, position: Position | undefined): Promise<boolean> {
  for await (const events of readThrough(store, await store.lastPosition(), position)) {
    if (events.some(({ type }) => type === 'UploadErased')) return true;
  }
  return false;
}

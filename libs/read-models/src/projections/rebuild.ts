import { setTimeout as sleep } from 'node:timers/promises';
import { inTransaction, isTransient, readThrough, restoreCheckpoint } from '@lintel/event-store';
import type { Position, RecordedEvent, Transaction } from '@lintel/event-store';
import type { Records } from '../records/records';
import { project, READ_MODELS } from './read-models';
import { ShadowTables } from './shadow-tables';

/** Commands wait for the read models while the last events are taken, so those must be few. */
const FEW_EVENTS = 50;
const EXCHANGE_PATIENCE_MS = 600_000;
const LOCK_NOT_AVAILABLE = '55P03';

export interface RebuildProgress {
  readonly events: number;
  /** How many the old read models hold, and so only an estimate. */
  readonly expected: number;
  /** A long reader, such as a backup, keeps the new tables from being put in place. */
  readonly waiting: boolean;
}

/** The live read models are as they were. */
export class RebuildRefused extends Error {
  constructor(
    readonly reason: 'under-way' | 'tables-busy' | 'migrated' | 'bad-event',
    detail = '',
  ) {
    super(detail);
  }
}

/**
 * Builds the read models anew beside the live ones, which keep serving and following the events, and then exchanges
 * the two in one transaction. Gives the number of events.
 */
export async function rebuildReadModels(
  records: Records,
  onProgress: (progress: RebuildProgress) => void = () => undefined,
): Promise<number> {
  const connection = await records.database.pool.connect();
  try {
    const lock = "SELECT WHERE pg_try_advisory_lock(hashtext('lintel'), hashtext('rebuild'))";
    if (!(await connection.query(lock)).rowCount) throw new RebuildRefused('under-way');
    try {
      await ShadowTables.removeAll(connection);
      return await new Rebuild(records, onProgress).run(connection);
    } finally {
      // Should this fail, the next rebuild does it.
      await ShadowTables.removeAll(connection).catch(() => undefined);
      await connection.query('SELECT pg_advisory_unlock_all()').catch(() => undefined);
    }
  } finally {
    connection.release(true);
  }
}

class Rebuild {
  private readonly shadow = new ShadowTables();
  private position: Position | undefined;
  private progress: RebuildProgress = { events: 0, expected: 0, waiting: false };

  constructor(
    private readonly records: Records,
    private readonly onProgress: (progress: RebuildProgress) => void,
  ) {}

  async run(connection: Transaction): Promise<number> {
    const migrations = await count(connection, 'migrations');
    this.report({ expected: await count(connection, 'history') });
    await inTransaction(this.records.database.pool, (transaction) => this.shadow.create(transaction));
    await this.catchUp();
    await this.shadow.analyze(connection);
    for (const deadline = Date.now() + EXCHANGE_PATIENCE_MS; Date.now() < deadline; await sleep(1000)) {
      while ((await this.catchUp()) > FEW_EVENTS);
      try {
        return await this.finish(migrations);
      } catch (error) {
        if ((error as { code?: string }).code !== LOCK_NOT_AVAILABLE) throw error;
        this.report({ waiting: true });
      }
    }
    throw new RebuildRefused('tables-busy');
  }

  /** Gives the number of events that it took. */
  private async catchUp(): Promise<number> {
    const { store, database } = this.records;
    const before = this.progress.events;
    for await (const events of readThrough(store, await store.lastPosition(), this.position)) {
      await inTransaction(database.pool, (transaction) => this.take(events, transaction));
      this.position = events.at(-1)?.position ?? this.position;
      this.report({ events: this.progress.events + events.length });
    }
    return this.progress.events - before;
  }

  /** Holds the live checkpoint from before it asks for the last event, so no reader ever goes back in time. */
  private async finish(migrations: number): Promise<number> {
    const { store, subscriptions } = this.records;
    let total = this.progress.events;
    await subscriptions.reset(READ_MODELS, async (transaction) => {
      const last = await store.lastPosition();
      for await (const events of readThrough(store, last, this.position)) {
        await this.take(events, transaction);
        total += events.length;
      }
      await this.shadow.exchange(transaction);
      if ((await count(transaction, 'migrations')) !== migrations) throw new RebuildRefused('migrated');
      if (last !== undefined) await restoreCheckpoint(transaction, READ_MODELS, last);
    });
    return total;
  }

  private take(events: readonly RecordedEvent[], transaction: Transaction): Promise<void> {
    return this.shadow.within(transaction, async () => {
      for (const event of events) {
        await project(this.records.database, event, transaction).catch((error: unknown) => {
          if (isTransient(error)) throw error;
          throw new RebuildRefused('bad-event', `${event.stream}, ${event.version}: ${String(error)}`);
        });
      }
    });
  }

  private report(change: Partial<RebuildProgress>): void {
    this.progress = { ...this.progress, ...change };
    this.onProgress(this.progress);
  }
}

async function count(connection: Transaction, table: string): Promise<number> {
  return Number((await connection.query<{ count: string }>(`SELECT count(*) FROM ${table}`)).rows[0]?.count);
}

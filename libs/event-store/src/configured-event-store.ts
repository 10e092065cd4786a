import type { Pool } from 'pg';
import { StoreMisconfigured } from './errors';
import type { EventStore } from './event-store';
import { PostgresEventStore } from './postgres/postgres-event-store';
import type { Transaction } from './postgres/transaction';

type Kind = 'postgres' | 'kurrent';

const HOW_TO_MOVE = 'To change stores, use "lintel store export", then "lintel store import" into a new database.';
const BELONGS_WITH: Record<Kind, string> = {
  kurrent: `This database keeps its events in KurrentDB, but KURRENTDB_URL is not set. Set it. ${HOW_TO_MOVE}`,
  postgres: `This database keeps its events in PostgreSQL, but KURRENTDB_URL is set. Unset it. ${HOW_TO_MOVE}`,
};

/**
 * KurrentDB if there is a URL, or else PostgreSQL. A database belongs with the store that it was first used with, and
 * with any other every call throws `StoreMisconfigured`: a forgotten variable must not start a second history.
 */
export class ConfiguredEventStore implements EventStore {
  private readonly postgres: PostgresEventStore;
  private opening: Promise<EventStore> | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly kurrentUrl: string | undefined,
  ) {
    this.postgres = new PostgresEventStore(pool);
  }

  /** Checks the store now, rather than at its first use. */
  open(): Promise<EventStore> {
    return (this.opening ??= this.connect().catch((error: unknown) => {
      this.opening = undefined;
      throw error;
    }));
  }

  readonly append: EventStore['append'] = async (append) => (await this.open()).append(append);
  readonly findCommand: EventStore['findCommand'] = async (command) => (await this.open()).findCommand(command);
  readonly readStream: EventStore['readStream'] = async (name, range) => (await this.open()).readStream(name, range);
  readonly readAll: EventStore['readAll'] = async (page) => (await this.open()).readAll(page);
  readonly restore: EventStore['restore'] = async (events, within) => (await this.open()).restore(events, within);
  readonly lastPosition: EventStore['lastPosition'] = async () => (await this.open()).lastPosition();

  async beginRestore(transaction: Transaction): Promise<void> {
    await (await this.open()).beginRestore(transaction);
  }

  /** Both stores announce their appends on the same channel of PostgreSQL. */
  onAppend(listener: () => void): () => void {
    return this.postgres.onAppend(listener);
  }

  async close(): Promise<void> {
    const opened = await this.opening?.catch(() => undefined);
    await Promise.all([opened?.close(), this.postgres.close()]);
  }

  private async connect(): Promise<EventStore> {
    if (!this.kurrentUrl) {
      const adopt = "INSERT INTO event_store (kind) VALUES ('postgres') ON CONFLICT DO NOTHING";
      if (!(await this.boundKind())) await this.pool.query(adopt);
      await this.require('postgres');
      return this.postgres;
    }
    // Loaded only now, since the client brings gRPC and a native addon.
    const { KurrentEventStore } = await import('./kurrent/kurrent-event-store');
    const store = new KurrentEventStore(this.kurrentUrl, this.pool);
    try {
      await store.adopt();
      await this.require('kurrent');
      await store.check();
      return store;
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  private async require(kind: Kind): Promise<void> {
    const bound = await this.boundKind();
    if (bound && bound !== kind) throw new StoreMisconfigured(BELONGS_WITH[bound]);
  }

  private async boundKind(): Promise<Kind | undefined> {
    return (await this.pool.query<{ kind: Kind }>('SELECT kind FROM event_store')).rows[0]?.kind;
  }
}

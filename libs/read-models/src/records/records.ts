import {
  BlobStore,
  ConfiguredEventStore,
  CorruptBlob,
  sha256,
  type Subscriptions,
  type EventStore,
  type Position,
  type RecordedEvent,
  type SubscriptionOptions,
} from '@lintel/event-store';
import {
  CorruptStream,
  refuse,
  schemaVersionOf,
  type Actor,
  type Decision,
  type Jurisdiction,
  type OrganizationEvent,
  type Recorded,
  type Refused,
  type StoredFile,
  type Submission,
  type SubmissionEvent,
} from '@lintel/review';
import type { ClientBase, Pool } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import { CheckedSubscriptions } from './checked-subscriptions';
import { ORGANIZATIONS, type StreamKind } from './streams';

/** Each lost race means that another command won, so this is reached only under absurd contention. */
const MAX_ATTEMPTS = 100;

/** An open database that knows `ENTITIES`. */
export interface Database {
  readonly pool: Pool;
  readonly dataSource: DataSource;
  managerIn(transaction: ClientBase): EntityManager;
  close(): Promise<void>;
}

export interface Loaded<State, Event> {
  readonly state: State | undefined;
  readonly events: readonly Recorded<Event>[];
  readonly stored: readonly RecordedEvent[];
}

export interface Execution<State, Event> {
  readonly commandId: string;
  readonly correlationId?: string;
  /** What was asked. It tells a retry from another command under the same id. */
  readonly content: unknown;
  /** Who acts and in what role, or why they may not. */
  readonly authorize: (state: State | undefined) => Actor | Refused;
  /** Called again whenever another command gets in first. */
  readonly decide: (loaded: Loaded<State, Event>, actor: Actor) => Decision<Event> | Promise<Decision<Event>>;
}

/** On a retry, `id` is that of the stream that the first attempt wrote to. */
export type Executed = { readonly ok: true; readonly id: string; readonly position?: Position } | Refused;

/** The workflow's streams and blobs, as one process sees them. */
export class Records {
  readonly store: EventStore;
  readonly blobs: BlobStore;
  readonly subscriptions: Subscriptions;

  constructor(
    readonly database: Database,
    options?: SubscriptionOptions,
  ) {
    const store = new ConfiguredEventStore(database.pool, process.env.KURRENTDB_URL);
    this.store = store;
    this.blobs = new BlobStore(database.pool);
    this.subscriptions = new CheckedSubscriptions(store, database.pool, options);
  }

  async load<State, Event>(kind: StreamKind<State, Event>, id: string): Promise<Loaded<State, Event>> {
    const stored = await this.store.readStream(kind.streamOf(id));
    const events = stored.map((event) => kind.decode(event));
    return { state: kind.fold(events), events, stored };
  }

  /** The jurisdiction that a submission names. */
  async jurisdiction(id: string): Promise<Jurisdiction> {
    const { state } = await this.load(ORGANIZATIONS, id);
    if (state?.kind !== 'jurisdiction') throw new CorruptStream(`There is no jurisdiction ${id}`);
    return state;
  }

  /** Reads a stream, decides, and appends only if the stream is still as it was read. */
  async execute<State, Event extends SubmissionEvent | OrganizationEvent>(
    kind: StreamKind<State, Event>,
    id: string,
    { commandId, correlationId, content, authorize, decide }: Execution<State, Event>,
  ): Promise<Executed> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const loaded = await this.load(kind, id);
      const actor = authorize(loaded.state);
      if ('refusal' in actor) return actor;
      const identity = { id: commandId, actor, content };
      const after = loaded.stored.at(-1);

      let result: Awaited<ReturnType<EventStore['append']>> | undefined = await this.store.findCommand(identity);
      if (!result) {
        const decision = await decide(loaded, actor);
        if (!decision.ok) return decision;
        if (decision.events.length === 0) return { ok: true, id, position: after?.position };
        result = await this.store.append({
          stream: kind.streamOf(id),
          after,
          command: { ...identity, correlationId, at: new Date().toISOString() },
          events: decision.events.map(({ type, data }) => ({
            type,
            schemaVersion: schemaVersionOf(type),
            payload: data,
          })),
        });
      }
      if (result.status === 'command-id-reused') return refuse('command-id-reused');
      if (result.status === 'version-conflict') continue;
      const last = result.events.at(-1);
      return { ok: true, id: (last && kind.idOf(last)) ?? id, position: last?.position };
    }
    throw new Error(`${kind.streamOf(id)} changed under a command ${MAX_ATTEMPTS} times`);
  }

  /** A blob that an event names, and that must therefore exist. */
  async readText(hash: string): Promise<string> {
    return readText(this.blobs, hash);
  }

  readonly readJson = async (hash: string): Promise<unknown> => JSON.parse(await this.readText(hash)) as unknown;

  /** An upload or attachment as it was sent, or undefined once it is erased. Pass the state that its reader sees. */
  async readFile({ erasedBlobs }: Pick<Submission, 'erasedBlobs'>, file: StoredFile): Promise<Buffer | undefined> {
    return erasedBlobs.includes(file.blob) ? undefined : this.blobs.get(file.blob);
  }

  /** Many blobs in one query. One that is unknown or erased is undefined, and a damaged one is its error. */
  async readBlobs(hashes: readonly string[]): Promise<(Buffer | undefined | CorruptBlob)[]> {
    const sql = 'SELECT hash, bytes FROM blobs WHERE hash = ANY($1) AND bytes IS NOT NULL';
    const { rows } = await this.database.pool.query<{ hash: string; bytes: Buffer }>(sql, [hashes]);
    const found = new Map(
      rows.map(({ hash, bytes }) => [hash, sha256(bytes) === hash ? bytes : new CorruptBlob(hash)]),
    );
    return hashes.map((hash) => found.get(hash));
  }

  async close(): Promise<void> {
    await this.subscriptions.close();
    await this.store.close();
    await this.database.close();
  }
}

export async function readText(blobs: BlobStore, hash: string): Promise<string> {
  const bytes = await blobs.get(hash);
  if (!bytes) throw new CorruptStream(`Blob ${hash} is missing. Restore it from a backup.`);
  return bytes.toString();
}

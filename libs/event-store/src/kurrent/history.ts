import { randomBytes } from 'node:crypto';
import { binaryEvent, jsonEvent, streamNameFilter } from '@kurrent/kurrentdb-client';
import type { RecordedEvent as KurrentRecord } from '@kurrent/kurrentdb-client';
import { StoreMisconfigured } from '../errors';
import type { Position, RecordedEvent, SealedEvent } from '../events';
import { recordedAt } from '../seal';
import type { Connection } from './connection';

// Of an unsigned 64-bit number.
const DIGITS = 20;
const NO_POSITION = 2n ** 64n - 1n;

/**
 * One database's events in KurrentDB. The stream `id` marks where they begin, and the others are `id-NAME`, which sets
 * them apart from the server's own events, other programs' and those of an import that failed.
 */
export class History {
  private constructor(
    private readonly connection: Connection,
    readonly id: string,
    private readonly start: Position,
  ) {}

  /** Returns the id of a new, empty history. */
  static async create(connection: Connection): Promise<string> {
    const id = `lintel_${randomBytes(8).toString('hex')}`;
    await connection.append(id, 'no_stream', [jsonEvent({ type: 'HistoryStarted', data: {} })]);
    return id;
  }

  static async open(connection: Connection, id: string): Promise<History> {
    const [mark] = await connection.readStream(id, { maxCount: 1 });
    if (mark) return new History(connection, id, positionOf(mark));
    throw new StoreMisconfigured(
      `The server in KURRENTDB_URL does not hold this database's events: it has no stream ${id}. Name the one that does.`,
    );
  }

  /** Consecutive events of one stream, all or none. False if other events have their versions. */
  async append(events: readonly SealedEvent[]): Promise<boolean> {
    const [first] = events;
    if (!first) return true;
    // As bytes, because the client would parse and rewrite JSON, and the hash is of this very text.
    const proposed = events.map(({ payloadJson, stream, version, ...metadata }) =>
      binaryEvent({ id: metadata.id, type: metadata.type, data: Buffer.from(payloadJson), metadata }),
    );
    const state = first.version === 1 ? 'no_stream' : revisionOf(first.version - 1);
    return this.connection.append(`${this.id}-${first.stream}`, state, proposed);
  }

  async read(stream: string, fromVersion: number, maxCount: number): Promise<RecordedEvent[]> {
    const options = { fromRevision: revisionOf(fromVersion), maxCount };
    return (await this.connection.readStream(`${this.id}-${stream}`, options)).map((record) => this.eventOf(record));
  }

  async readAll(after: Position | undefined, limit: number): Promise<RecordedEvent[]> {
    const from = after ?? this.start;
    const fromPosition = { commit: BigInt(from.slice(0, DIGITS)), prepare: BigInt(from.slice(DIGITS)) };
    // A read begins with the event at its position.
    const records = await this.connection.readAll({ fromPosition, maxCount: limit + 1, filter: this.filter });
    const later = records.filter((record) => positionOf(record) > from);
    return later.slice(0, limit).map((record) => this.eventOf(record));
  }

  async lastPosition(): Promise<Position | undefined> {
    const backwards = { direction: 'backwards', fromPosition: 'end', maxCount: 1 } as const;
    const [last] = await this.connection.readAll({ ...backwards, filter: this.filter });
    return last && last.streamId !== this.id ? positionOf(last) : undefined;
  }

  private get filter(): ReturnType<typeof streamNameFilter> {
    return streamNameFilter({ prefixes: [this.id] });
  }

  private eventOf(record: KurrentRecord): RecordedEvent {
    const { streamId, revision, isJson, data, metadata } = record;
    const envelope = Object(metadata) as SealedEvent;
    if (isJson || typeof envelope.hash !== 'string' || !streamId.startsWith(`${this.id}-`)) {
      throw new Error(`Lintel did not write event ${revision} of the stream ${streamId} in KurrentDB.`);
    }
    return recordedAt(positionOf(record), {
      ...envelope,
      stream: streamId.slice(this.id.length + 1),
      version: Number(revision) + 1,
      payloadJson: Buffer.from(data as Uint8Array).toString(),
    });
  }
}

function revisionOf(version: number): bigint {
  return BigInt(version - 1);
}

/** Padded to sort as text. Never a `number`, which is exact only up to 2^53. */
function positionOf({ position }: KurrentRecord): Position {
  if (!position || BigInt(position.commit) === NO_POSITION) {
    throw new StoreMisconfigured("This server does not give the positions of a stream's events. Upgrade KurrentDB.");
  }
  return [position.commit, position.prepare].map((part) => String(part).padStart(DIGITS, '0')).join('') as Position;
}

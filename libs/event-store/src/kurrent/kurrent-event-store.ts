import type { Pool } from 'pg';
import { InvalidAppend } from '../errors';
import type { Append, AppendResult, EventStore, KnownCommand, VersionRange } from '../event-store';
import type { CommandIdentity, Position, RecordedEvent, SealedEvent } from '../events';
import { Channel } from '../postgres/channel';
import type { Transaction } from '../postgres/transaction';
import { isStorableName, recognise, seal } from '../seal';
import { type Claim, Claims } from './claims';
import { Connection } from './connection';
import { History } from './history';

// Well inside the server's default limit of 1 MiB for one append.
const RESTORE_BYTES = 512 * 1024;

/** Events in KurrentDB. PostgreSQL says which history is this database's, and keeps command ids unique. */
export class KurrentEventStore implements EventStore {
  private readonly connection: Connection;
  private readonly claims: Claims;
  private readonly appends: Channel;
  private known: History | undefined;

  constructor(
    url: string,
    private readonly pool: Pool,
  ) {
    this.connection = new Connection(url);
    this.claims = new Claims(pool);
    this.appends = new Channel(pool, 'lintel_events');
  }

  /** Gives a database that has no store yet a history here. */
  async adopt(): Promise<void> {
    if ((await this.pool.query('SELECT FROM event_store')).rowCount) return;
    const sql = "INSERT INTO event_store (kind, history) VALUES ('kurrent', $1) ON CONFLICT DO NOTHING";
    await this.pool.query(sql, [await History.create(this.connection)]);
  }

  /** Throws unless the server has the database's history. */
  async check(): Promise<void> {
    await this.history();
  }

  async append(append: Append): Promise<AppendResult> {
    const { stream, after, command } = append;
    const sealed = seal(append);
    for (;;) {
      const history = await this.history();
      // The server compares only versions.
      if (after && (await history.read(stream, after.version, 1))[0]?.hash !== after.hash) break;
      const own = await this.claims.take(history.id, sealed);
      if (own) {
        const events = await this.settle(history, own);
        if (events.length > 0) return { status: 'appended', events };
        break;
      }
      const earlier = await this.claims.find(command.id);
      const known = earlier && recognise(command, await this.settle(await this.history(), earlier));
      if (known) return known;
    }
    return (await this.findCommand(command)) ?? { status: 'version-conflict' };
  }

  async findCommand(command: CommandIdentity): Promise<KnownCommand | undefined> {
    const claim = isStorableName(command.id) ? await this.claims.find(command.id) : undefined;
    if (!claim) return undefined;
    const events = await (await this.history()).read(claim.stream, claim.version, claim.count);
    return events[0]?.id === claim.firstId ? recognise(command, events) : undefined;
  }

  async readStream(stream: string, { fromVersion = 1, toVersion }: VersionRange = {}): Promise<RecordedEvent[]> {
    const from = Math.max(1, fromVersion);
    const count = (toVersion ?? Number.MAX_SAFE_INTEGER) - from + 1;
    return isStorableName(stream) && count > 0 ? (await this.history()).read(stream, from, count) : [];
  }

  async readAll({ after, limit = 500 }: { after?: Position; limit?: number } = {}): Promise<RecordedEvent[]> {
    return (await this.history()).readAll(after, limit);
  }

  /** KurrentDB cannot roll back, so the events go to a new history, which becomes the database's at the commit. */
  async beginRestore(transaction: Transaction): Promise<void> {
    await transaction.query('UPDATE event_store SET history = $1', [await History.create(this.connection)]);
  }

  async restore(events: readonly SealedEvent[], transaction: Transaction): Promise<RecordedEvent[]> {
    const history = await this.history(transaction);
    const before = await history.lastPosition();
    await new Claims(transaction).restore(events);
    for (const run of runsOf(events)) if (!(await history.append(run))) throw misplaced(run[0]);
    // The server acknowledges a repeated event without storing it.
    const stored = await history.readAll(before, events.length);
    const missing = events.find(({ id }, index) => stored[index]?.id !== id);
    if (missing) throw misplaced(missing);
    return stored;
  }

  async lastPosition(): Promise<Position | undefined> {
    return (await this.history()).lastPosition();
  }

  onAppend(listener: () => void): () => void {
    return this.appends.listen(listener);
  }

  async close(): Promise<void> {
    await Promise.all([this.appends.close(), this.connection.close()]);
  }

  /** Asked each time, because an import in another process replaces it. */
  private async history(database: Pool | Transaction = this.pool): Promise<History> {
    const id = (await database.query<{ history: string | null }>('SELECT history FROM event_store')).rows[0]?.history;
    if (!id) throw new Error('This database has no history in KurrentDB.');
    return this.known?.id === id ? this.known : (this.known = await History.open(this.connection, id));
  }

  /**
   * The claim's events, or none if another command took their place. Their writer may have died, or its append may still
   * be on its way, so whoever meets the claim sends the very same events: the server keeps one copy at most.
   */
  private async settle(history: History, claim: Claim): Promise<RecordedEvent[]> {
    const { stream, version, count, firstId, pending } = claim;
    try {
      if (pending !== null) await history.append(JSON.parse(pending) as SealedEvent[]);
    } catch (error) {
      if (error instanceof InvalidAppend) await this.claims.release(claim);
      throw error;
    } finally {
      this.appends.signal();
    }
    const events = await history.read(stream, version, count);
    if (events[0]?.id === firstId) {
      if (pending !== null) await this.claims.confirm(claim);
      return events;
    }
    if (events.length === 0 || pending === null) {
      throw new Error(`KurrentDB has lost version ${version} of the stream ${stream}. Run "lintel audit verify".`);
    }
    await this.claims.release(claim);
    return [];
  }
}

/** Splits events, in order, into what one append can take. */
function* runsOf(events: readonly SealedEvent[]): Generator<SealedEvent[]> {
  let [run, bytes]: [SealedEvent[], number] = [[], 0];
  for (const event of events) {
    const last = run.at(-1);
    const size = Buffer.byteLength(JSON.stringify(event));
    if (last && (last.stream !== event.stream || last.version + 1 !== event.version || bytes + size > RESTORE_BYTES)) {
      yield run;
      [run, bytes] = [[], 0];
    }
    run.push(event);
    bytes += size;
  }
  if (run.length > 0) yield run;
}

function misplaced(event: SealedEvent | undefined): InvalidAppend {
  return new InvalidAppend(`Version ${event?.version} of ${event?.stream} is stored already, or follows a gap.`);
}

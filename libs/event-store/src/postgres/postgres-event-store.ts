import { DatabaseError, type Pool } from 'pg';
import { InvalidAppend } from '../errors';
import type { Append, AppendResult, EventStore, KnownCommand, VersionRange } from '../event-store';
import type { CommandIdentity, Position, RecordedEvent, SealedEvent } from '../events';
import { isStorableName, recognise, recordedAt, seal } from '../seal';
import { Channel } from './channel';
import { insertEvents, restoreEvents } from './insert-events';
import { eventOf, type EventRow, positionOf, SELECT_EVENTS } from './rows';
import type { Transaction } from './transaction';

function isLostRace(error: unknown): error is DatabaseError {
  return error instanceof DatabaseError && ['events_stream_version', 'events_command'].includes(error.constraint ?? '');
}

export class PostgresEventStore implements EventStore {
  private readonly appends: Channel;

  constructor(private readonly pool: Pool) {
    this.appends = new Channel(pool, 'lintel_events');
  }

  async append(append: Append): Promise<AppendResult> {
    const events = await this.insert(seal(append));
    if (events !== undefined) return { status: 'appended', events };
    return (await this.findCommand(append.command)) ?? { status: 'version-conflict' };
  }

  async findCommand(command: CommandIdentity): Promise<KnownCommand | undefined> {
    if (!isStorableName(command.id)) return undefined;
    return recognise(command, await this.select('WHERE command_id = $1 ORDER BY command_index', [command.id]));
  }

  async readStream(stream: string, { fromVersion = 1, toVersion }: VersionRange = {}): Promise<RecordedEvent[]> {
    if (!isStorableName(stream)) return [];
    return this.select('WHERE stream = $1 AND version BETWEEN $2::bigint AND $3::bigint ORDER BY version', [
      stream,
      fromVersion,
      toVersion ?? Number.MAX_SAFE_INTEGER,
    ]);
  }

  async readAll({ after, limit = 500 }: { after?: Position; limit?: number } = {}): Promise<RecordedEvent[]> {
    // Two statements, because the events must be read in a snapshot taken after the bound.
    const { rows } = await this.pool.query<{ settled: string }>('SELECT settled_event_position() AS settled');
    return this.select('WHERE position > $1 AND position <= $2 ORDER BY position LIMIT $3', [
      after ?? 0,
      rows[0]?.settled,
      limit,
    ]);
  }

  /** The transaction itself is enough. */
  async beginRestore(): Promise<void> {}

  async restore(events: readonly SealedEvent[], transaction: Transaction): Promise<RecordedEvent[]> {
    try {
      const { rows } = await transaction.query<{ position: string }>(restoreEvents(events));
      return rows.map(({ position }, index) => recordedAt(positionOf(position), events[index] as SealedEvent));
    } catch (error) {
      if (isLostRace(error)) throw new InvalidAppend(`An event is stored already. ${error.detail}`);
      throw error;
    }
  }

  async lastPosition(): Promise<Position | undefined> {
    const { rows } = await this.pool.query<{ last: string | null }>('SELECT max(position) AS last FROM events');
    return rows[0]?.last ? positionOf(rows[0].last) : undefined;
  }

  onAppend(listener: () => void): () => void {
    return this.appends.listen(listener);
  }

  close(): Promise<void> {
    return this.appends.close();
  }

  /** Undefined when the stream has another head, or the command's id is taken. */
  private async insert(events: readonly SealedEvent[]): Promise<RecordedEvent[] | undefined> {
    try {
      const { rows } = await this.pool.query<{ position: string }>(insertEvents(events));
      if (rows.length === 0) return undefined;
      return rows.map(({ position }, index) => recordedAt(positionOf(position), events[index] as SealedEvent));
    } catch (error) {
      if (isLostRace(error)) return undefined;
      throw error;
    } finally {
      // Also after a failure: readers may have been held back by this append.
      this.appends.signal();
    }
  }

  private async select(clauses: string, values: unknown[]): Promise<RecordedEvent[]> {
    return (await this.pool.query<EventRow>(`${SELECT_EVENTS} ${clauses}`, values)).rows.map(eventOf);
  }
}

import type { Pool } from 'pg';
import type { SealedEvent } from '../events';
import type { Transaction } from '../postgres/transaction';

/** The one place where a command's events can be. `pending` holds them, as JSON, until they are known to be there. */
export type Claim = {
  readonly commandId: string;
  readonly stream: string;
  readonly version: number;
  readonly count: number;
  readonly firstId: string;
  readonly pending: string | null;
};

// An import may have put another history in place since the caller looked.
const TAKE = `
  INSERT INTO kurrent_commands (command_id, stream, version, count, first_id, pending)
  SELECT $1, $2, $3, $4, $5, $6 FROM event_store WHERE history = $7 ON CONFLICT DO NOTHING`;

const FIND = `
  SELECT command_id AS "commandId", stream, version, count, first_id AS "firstId", pending
  FROM kurrent_commands WHERE command_id = $1`;

// A command's events may arrive in two batches.
const RESTORE = `
  INSERT INTO kurrent_commands (command_id, stream, version, count, first_id)
  SELECT command_id, min(stream), min(version), count(*), (array_agg(id ORDER BY version))[1]
  FROM unnest($1::text[], $2::text[], $3::int[], $4::uuid[]) AS e (command_id, stream, version, id) GROUP BY command_id
  ON CONFLICT (command_id) DO UPDATE SET count = kurrent_commands.count + excluded.count`;

/** KurrentDB knows a repeat only within one stream, so PostgreSQL keeps command ids unique across them. */
export class Claims {
  constructor(private readonly database: Pool | Transaction) {}

  /** Undefined if the id is claimed already, or the history is no longer the database's. */
  async take(history: string, events: readonly SealedEvent[]): Promise<Claim | undefined> {
    const { commandId, stream, version, id: firstId } = events[0] as SealedEvent;
    const [count, pending] = [events.length, JSON.stringify(events)];
    const { rowCount } = await this.database.query(TAKE, [
      commandId,
      stream,
      version,
      count,
      firstId,
      pending,
      history,
    ]);
    return rowCount ? { commandId, stream, version, count, firstId, pending } : undefined;
  }

  async find(commandId: string): Promise<Claim | undefined> {
    return (await this.database.query<Claim>(FIND, [commandId])).rows[0];
  }

  async confirm({ commandId }: Claim): Promise<void> {
    await this.database.query('UPDATE kurrent_commands SET pending = NULL WHERE command_id = $1', [commandId]);
  }

  /** Only for events that can never be stored. */
  async release({ commandId, firstId }: Claim): Promise<void> {
    const sql = 'DELETE FROM kurrent_commands WHERE command_id = $1 AND first_id = $2 AND pending IS NOT NULL';
    await this.database.query(sql, [commandId, firstId]);
  }

  async restore(events: readonly SealedEvent[]): Promise<void> {
    const fields = ['commandId', 'stream', 'version', 'id'] as const;
    await this.database.query(
      RESTORE,
      fields.map((field) => events.map((event) => event[field])),
    );
  }
}

import type { Pool } from 'pg';
import type { Position } from '../events';
import { Channel } from '../postgres/channel';
import { inTransaction, type Transaction } from '../postgres/transaction';
import type { SubscriptionStatus } from './types';

type Row = { name: string; position: Position | null; failure: string | null };

/** PostgreSQL ends the session of a leader that is silent for this long, frozen or cut off, and another takes over. */
const LEADER_SILENCE = '30s';

/** How far each subscription has come. In PostgreSQL, whichever store holds the events. */
export class Checkpoints {
  readonly changes: Channel;

  constructor(private readonly pool: Pool) {
    this.changes = new Channel(pool, 'lintel_checkpoints');
  }

  /** Forgets an earlier failure, since the event is about to be tried again. */
  async open(name: string): Promise<void> {
    await this.pool.query('INSERT INTO subscriptions (name) VALUES ($1) ON CONFLICT DO NOTHING', [name]);
    await this.pool.query('UPDATE subscriptions SET failure = NULL WHERE name = $1 AND failure IS NOT NULL', [name]);
  }

  async read(name: string): Promise<SubscriptionStatus> {
    const { rows } = await this.pool.query<Row>('SELECT * FROM subscriptions WHERE name = $1', [name]);
    return statusOf(rows[0] ?? { name, position: null, failure: null });
  }

  async readAll(): Promise<SubscriptionStatus[]> {
    return (await this.pool.query<Row>('SELECT * FROM subscriptions ORDER BY name')).rows.map(statusOf);
  }

  /** Does the work and moves the checkpoint, together. False if another process holds it or has moved it. */
  async advance(
    name: string,
    { from, to }: { from: Position | undefined; to: Position },
    work: (transaction: Transaction) => Promise<void>,
  ): Promise<boolean> {
    const advanced = await inTransaction(this.pool, async (transaction) => {
      const { rowCount } = await transaction.query(
        `SELECT set_config('idle_in_transaction_session_timeout', $3, true)
         FROM subscriptions WHERE name = $1 AND position IS NOT DISTINCT FROM $2 FOR UPDATE SKIP LOCKED`,
        [name, from, LEADER_SILENCE],
      );
      if (rowCount === 0) return false;
      await work(transaction);
      await transaction.query('UPDATE subscriptions SET position = $2, failure = NULL WHERE name = $1', [name, to]);
      return true;
    });
    if (advanced) this.changes.signal();
    return advanced;
  }

  /** Records nothing if another process has got past the place meanwhile. */
  async fail(name: string, at: Position | undefined, failure: string): Promise<void> {
    await this.pool.query(
      'UPDATE subscriptions SET failure = $3 WHERE name = $1 AND position IS NOT DISTINCT FROM $2',
      [name, at, failure.replaceAll('\0', '')],
    );
    this.changes.signal();
  }

  async reset(name: string, clear: (transaction: Transaction) => Promise<void>): Promise<void> {
    await inTransaction(this.pool, async (transaction) => {
      const rewind = 'INSERT INTO subscriptions (name) VALUES ($1) ON CONFLICT (name) DO UPDATE SET position = NULL';
      await transaction.query(rewind, [name]);
      await clear(transaction);
      // Fails if `clear` swallowed an SQL error, where COMMIT would roll back without a word.
      await transaction.query('SELECT');
    });
    this.changes.signal();
  }
}

/** How far a subscription had come in the transaction's snapshot. */
export async function checkpointIn(transaction: Transaction, name: string): Promise<Position | undefined> {
  const { rows } = await transaction.query<Row>('SELECT * FROM subscriptions WHERE name = $1', [name]);
  return rows[0]?.position ?? undefined;
}

/** Has a subscription go on after `position`, for events that it handled in the store that they came from. */
export async function restoreCheckpoint(transaction: Transaction, name: string, position: Position): Promise<void> {
  await transaction.query(
    'INSERT INTO subscriptions (name, position) VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET position = $2',
    [name, position],
  );
}

function statusOf({ name, position, failure }: Row): SubscriptionStatus {
  return { name, position: position ?? undefined, failure: failure ?? undefined };
}

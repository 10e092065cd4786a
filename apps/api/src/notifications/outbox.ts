import type { Transaction } from '@lintel/event-store';
import { JobQueue } from '@lintel/jobs';
import { Records } from '@lintel/read-models';
import { Injectable, Logger } from '@nestjs/common';
import { Settings } from '../settings';

export interface Attempt {
  /** `dropped`: there is no longer anyone who may have it. */
  readonly outcome: 'delivered' | 'rejected' | 'unreachable' | 'timed-out' | 'address-refused' | 'dropped';
  readonly statusCode?: number;
}

export interface Delivery {
  readonly id: string;
  /** A webhook's id, or a person's. An email address is looked up only when it is needed. */
  readonly to: string;
  readonly type: string;
  readonly body: string;
}

type Channel = 'email' | 'webhook';
/** `attemptsMade` ties a job to one attempt, so that a job delivered twice finds its work done. */
type Job = { readonly id: string; readonly attemptsMade: number };
type Sender = (delivery: Delivery) => Promise<Attempt>;

const WORKERS = { email: 1, webhook: 4 };
const STILL_DUE = "id = $1 AND status = 'pending' AND jsonb_array_length(attempts) = $2";

/** Emails and webhook messages, from the commit that causes them until they arrive or are given up. */
@Injectable()
export class Outbox {
  private readonly logger = new Logger('Outbox');
  private readonly queue: JobQueue<Record<Channel, Job>>;

  constructor(
    private readonly records: Records,
    private readonly settings: Settings,
  ) {
    this.queue = new JobQueue(records.database.pool, this.logger);
  }

  /** A channel without a sender is left to other processes. */
  async start(senders: Partial<Record<Channel, Sender>>): Promise<void> {
    const channels = ['email', 'webhook'] as const;
    await this.queue.start(channels);
    for (const channel of channels) {
      const send = senders[channel];
      if (send) this.queue.work(channel, WORKERS[channel], (job) => this.attempt(channel, job, send));
    }
  }

  stop(): Promise<void> {
    return this.queue.stop();
  }

  /** Adding an id again has no effect. */
  async add(channel: Channel, { id, to, type, body }: Delivery, transaction: Transaction): Promise<void> {
    const column = channel === 'email' ? 'recipient_id' : 'webhook_id';
    const sql = `INSERT INTO deliveries (id, ${column}, type, body) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING`;
    const { rowCount } = await transaction.query(sql, [id, to, type, body]);
    if (rowCount) await this.queue.send(channel, { id, attemptsMade: 0 }, transaction);
  }

  /** Sends a webhook message now, under its own id, and starts its retries afresh. */
  redeliver(id: string): Promise<void> {
    return this.atomically(async (transaction) => {
      const { rows } = await transaction.query<Job>(
        `UPDATE deliveries SET status = 'pending', failures = 0, next_attempt_at = now()
         WHERE id = $1 AND NOT (status = 'pending' AND next_attempt_at <= now())
         RETURNING id, jsonb_array_length(attempts) AS "attemptsMade"`,
        [id],
      );
      for (const job of rows) await this.queue.send('webhook', job, transaction);
    });
  }

  async atomically<Value>(work: (transaction: Transaction) => Promise<Value>): Promise<Value> {
    const client = await this.records.database.pool.connect();
    let committed = false;
    try {
      await client.query('BEGIN');
      const value = await work(client);
      await client.query('COMMIT');
      committed = true;
      return value;
    } finally {
      // Closing the connection rolls back.
      client.release(!committed);
    }
  }

  private async attempt(channel: Channel, { id, attemptsMade }: Job, send: Sender): Promise<void> {
    const { rows } = await this.records.database.pool.query<Delivery & { failures: number }>(
      `SELECT id, coalesce(webhook_id, recipient_id) AS to, type, body, failures FROM deliveries WHERE ${STILL_DUE}`,
      [id, attemptsMade],
    );
    const [delivery] = rows;
    if (!delivery) return;

    const at = new Date().toISOString();
    const attempt = await send(delivery);
    const failed = attempt.outcome !== 'delivered' && attempt.outcome !== 'dropped';
    const waitSeconds = failed ? this.settings.retrySeconds[delivery.failures] : undefined;
    const next = waitSeconds === undefined ? undefined : new Date(Date.now() + waitSeconds * 1000);
    const status = attempt.outcome === 'delivered' ? 'delivered' : next ? 'pending' : 'failed';
    if (failed && !next) this.logger.warn(`Gave up the ${channel} ${id}: ${attempt.outcome}`);

    await this.atomically(async (transaction) => {
      const { rowCount } = await transaction.query(
        `UPDATE deliveries SET status = $3, next_attempt_at = $4, attempts = attempts || $5::jsonb,
         failures = failures + $6 WHERE ${STILL_DUE}`,
        [id, attemptsMade, status, next, JSON.stringify([{ at, ...attempt }]), Number(failed)],
      );
      if (rowCount && next) await this.queue.send(channel, { id, attemptsMade: attemptsMade + 1 }, transaction, next);
    });
  }
}

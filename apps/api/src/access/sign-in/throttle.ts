import { sha256 } from '@lintel/event-store';
import { Records } from '@lintel/read-models';
import { Injectable } from '@nestjs/common';
import { RateLimiterPostgres } from 'rate-limiter-flexible';

const WINDOW_SECONDS = 15 * 60;

/** A key, and how many attempts it is allowed in a window. */
export type Budget = readonly [key: string, attempts: number];

/** Counts in PostgreSQL, and so across processes. An attempt counts before it is tried, so a burst gains nothing. */
@Injectable()
export class Throttle {
  private readonly counter: RateLimiterPostgres;

  constructor(private readonly records: Records) {
    this.counter = new RateLimiterPostgres({
      storeClient: records.database.pool,
      storeType: 'pool',
      tableName: 'sign_in_attempts',
      tableCreated: true,
      clearExpiredByTimeout: false,
      points: 1,
      duration: WINDOW_SECONDS,
    });
  }

  /** Seconds to wait, or 0 to go ahead. A spent budget spares those after it. */
  async spend(budgets: readonly Budget[]): Promise<number> {
    await this.records.database.pool.query('DELETE FROM sign_in_attempts WHERE expire < $1', [Date.now()]);
    for (const [key, attempts] of budgets) {
      const { consumedPoints, msBeforeNext } = await this.counter.penalty(sha256(key));
      if (consumedPoints > attempts) return Math.max(1, Math.ceil(msBeforeNext / 1000));
    }
    return 0;
  }

  async refund(budgets: readonly Budget[]): Promise<void> {
    for (const [key] of budgets) await this.counter.reward(sha256(key));
  }
}

import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ClientBase, Pool, PoolClient } from 'pg';
import PgBoss from 'pg-boss';

/** A job may be delivered more than once. `attempt` counts from 1. */
export type JobHandler<Job> = (job: Job, attempt: number) => Promise<void>;

export interface JobLog {
  warn(message: string): void;
  error(message: string): void;
}

const CHANNEL = 'lintel_jobs';
const POLL_MS = 1000;
const LEASE_SECONDS = 4;
const RENEWAL_MS = 1000;

// A job is never given up or aged out: only its handler may end it.
const JOB_OPTIONS = {
  expireInSeconds: LEASE_SECONDS,
  retryLimit: 1_000_000,
  retryDelay: 1,
  retryBackoff: true,
  retentionDays: 36_500,
};

/**
 * pg-boss, with two things that its version 10 lacks: a worker renews a short lease, so that the job of a dead one is
 * back within seconds however long jobs take, and NOTIFY wakes idle workers. `Jobs` maps each queue's name to its data.
 */
export class JobQueue<Jobs extends Record<keyof Jobs, object>> {
  private readonly boss: PgBoss;
  private readonly loops: Promise<void>[] = [];
  private readonly stopping = new AbortController();
  private wakeUp = new AbortController();

  constructor(
    private readonly pool: Pool,
    private readonly logger: JobLog,
  ) {
    const db = { executeSql: (text: string, values: unknown[]) => pool.query(text, values) };
    this.boss = new PgBoss({ db, schedule: false, maintenanceIntervalSeconds: 2 });
    this.boss.on('error', (error) => this.logger.warn(error.message));
  }

  async start(names: readonly (keyof Jobs & string)[]): Promise<void> {
    // Processes that start together on a new database would deadlock in pg-boss's set-up.
    const client = await this.pool.connect();
    try {
      await client.query("SELECT pg_advisory_lock(hashtext('lintel'), hashtext('queues'))");
      await this.boss.start();
      for (const name of names) await this.boss.createQueue(name);
    } finally {
      client.release(true);
    }
    this.loops.push(this.keepListening());
  }

  /** Inside a transaction, the job exists only if that commits. One with `startAfter` is found by polling. */
  async send<Name extends keyof Jobs & string>(
    name: Name,
    job: Jobs[Name],
    transaction?: ClientBase,
    startAfter?: Date,
  ): Promise<void> {
    const connection = transaction ?? this.pool;
    const db = { executeSql: (text: string, values: unknown[]) => connection.query(text, values) };
    if (!(await this.boss.send(name, job, { ...JOB_OPTIONS, db, ...(startAfter && { startAfter }) })))
      throw new Error(`There is no queue ${name}`);
    await connection.query(`NOTIFY ${CHANNEL}`);
  }

  work<Name extends keyof Jobs & string>(name: Name, workers: number, handler: JobHandler<Jobs[Name]>): void {
    for (let i = 0; i < workers; i++) this.loops.push(this.keepWorking(name, handler));
  }

  /** Takes no more jobs, and resolves when those in hand have ended. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.wakeUp.abort();
    await Promise.all(this.loops);
    await this.boss.stop({ graceful: false });
  }

  private async keepWorking<Name extends keyof Jobs & string>(
    name: Name,
    handler: JobHandler<Jobs[Name]>,
  ): Promise<void> {
    while (!this.stopping.signal.aborted) {
      const { signal } = this.wakeUp;
      setMaxListeners(0, signal);
      const [job] = await this.boss.fetch<Jobs[Name]>(name, { includeMetadata: true });
      if (!job) {
        await pause(POLL_MS, signal);
        continue;
      }
      const renewal = setInterval(() => void this.renew(name, job.id), RENEWAL_MS);
      try {
        await handler(job.data, job.retryCount + 1);
        await this.boss.complete(name, job.id);
      } catch (error) {
        // Its lease runs out, and it is delivered again.
        this.logger.error(`Job ${name} ${job.id} will be tried again: ${String(error)}`);
      } finally {
        clearInterval(renewal);
      }
    }
  }

  private async renew(name: string, id: string): Promise<void> {
    const sql = "UPDATE pgboss.job SET started_on = now() WHERE name = $1 AND id = $2 AND state = 'active'";
    await this.pool.query(sql, [name, id]).catch((error: unknown) => this.logger.warn(String(error)));
  }

  private async keepListening(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      let client: PoolClient | undefined;
      try {
        client = await this.pool.connect();
        client.on('notification', () => this.wake());
        // Listening again is harmless, and finds out a lost connection.
        while (!signal.aborted) await client.query(`LISTEN ${CHANNEL}`).then(() => pause(10 * POLL_MS, signal));
      } catch {
        await pause(POLL_MS, signal);
      } finally {
        client?.release(true);
      }
    }
  }

  private wake(): void {
    this.wakeUp.abort();
    if (!this.stopping.signal.aborted) this.wakeUp = new AbortController();
  }
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => undefined);
}

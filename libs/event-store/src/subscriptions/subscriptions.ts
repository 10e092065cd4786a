import type { Pool } from 'pg';
import { Alarm } from '../alarm';
import { SubscriptionBehind, SubscriptionFailed } from '../errors';
import type { EventStore } from '../event-store';
import type { Position } from '../events';
import { isTransient, type Transaction } from '../postgres/transaction';
import { Checkpoints } from './checkpoints';
import { Runner } from './runner';
import type { Subscriber, Subscription, SubscriptionOptions, SubscriptionStatus } from './types';

/** Checkpointed subscriptions to all the events of a store. One instance serves a whole process. */
export class Subscriptions {
  private readonly checkpoints: Checkpoints;
  private readonly options: Required<SubscriptionOptions>;
  private readonly runners: Runner[] = [];

  constructor(
    private readonly store: EventStore,
    pool: Pool,
    { pollIntervalMs = 1000, onFailure = console.error, onRetry = () => undefined }: SubscriptionOptions = {},
  ) {
    this.checkpoints = new Checkpoints(pool);
    this.options = { pollIntervalMs, onFailure, onRetry };
  }

  /** Goes on from the checkpoint, in the background. A subscription that failed tries the same event again. */
  async start(subscriber: Subscriber): Promise<Subscription> {
    await this.checkpoints.open(subscriber.name);
    const runner = new Runner(this.store, this.checkpoints, subscriber, this.options);
    this.runners.push(runner);
    return runner;
  }

  /**
   * Resolves once the subscription, in whichever process, has committed the event at `position`.
   * Throws `SubscriptionFailed` if it stopped short of it, and `SubscriptionBehind` when the time runs out.
   */
  async waitFor(name: string, position: Position, timeoutMs = 10_000): Promise<void> {
    const deadline = performance.now() + timeoutMs;
    const alarm = new Alarm();
    const stopListening = this.checkpoints.changes.listen(alarm.ring);
    try {
      while (!(await this.hasPassed(name, position))) {
        const leftMs = deadline - performance.now();
        if (leftMs <= 0) throw new SubscriptionBehind(`Subscription ${name} did not catch up in ${timeoutMs} ms.`);
        await alarm.sleep(Math.min(leftMs, this.options.pollIntervalMs));
      }
    } finally {
      stopListening();
    }
  }

  /** Runs `clear` and rewinds the checkpoint in one transaction. Running subscribers start over by themselves. */
  reset(name: string, clear: (transaction: Transaction) => Promise<void>): Promise<void> {
    return this.checkpoints.reset(name, clear);
  }

  /** Of every subscription that any process has started. */
  statuses(): Promise<SubscriptionStatus[]> {
    return this.checkpoints.readAll();
  }

  /** Stops this process's subscriptions. Leaves the store and the pool open. */
  async close(): Promise<void> {
    await Promise.all(this.runners.map((runner) => runner.stop()));
    await this.checkpoints.changes.close();
  }

  private async hasPassed(name: string, position: Position): Promise<boolean> {
    try {
      const status = await this.checkpoints.read(name);
      if (status.position !== undefined && status.position >= position) return true;
      if (status.failure !== undefined) throw new SubscriptionFailed(status.failure);
    } catch (error) {
      if (!isTransient(error)) throw error;
    }
    return false;
  }
}

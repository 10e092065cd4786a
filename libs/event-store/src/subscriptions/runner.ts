import { Alarm } from '../alarm';
import { SubscriptionFailed } from '../errors';
import type { EventStore } from '../event-store';
import type { Position, RecordedEvent } from '../events';
import { isTransient } from '../postgres/transaction';
import type { Checkpoints } from './checkpoints';
import type { Subscriber, Subscription, SubscriptionOptions } from './types';

const BATCH_SIZE = 100;
const RETRY_MS = 250;

/** Feeds one subscriber. After a failure it waits until another process, or a rebuild, moves the checkpoint. */
export class Runner implements Subscription {
  private readonly alarm = new Alarm();
  private readonly finished: Promise<void>;
  private stopping = false;
  private failed = false;
  private position: Position | undefined;
  /** After a batch fails, its events go one at a time, so that the subscription stops at the very event. */
  private singlesLeft = 0;
  private appendSignals = 0;
  /** The last read that found nothing. */
  private caughtUp?: { position: Position | undefined; appendSignals: number; at: number };

  constructor(
    private readonly store: EventStore,
    private readonly checkpoints: Checkpoints,
    private readonly subscriber: Subscriber,
    private readonly options: Required<SubscriptionOptions>,
  ) {
    this.finished = this.run();
  }

  stop(): Promise<void> {
    this.stopping = true;
    this.alarm.ring();
    return this.finished;
  }

  private async run(): Promise<void> {
    const onAppend = (): void => {
      this.appendSignals++;
      this.alarm.ring();
    };
    const listeners = [this.store.onAppend(onAppend), this.checkpoints.changes.listen(this.alarm.ring)];
    while (!this.stopping) {
      try {
        if (!(await this.handleBatch())) await this.alarm.sleep(this.options.pollIntervalMs);
      } catch (error) {
        if (isTransient(error)) {
          this.options.onRetry(this.subscriber.name, error);
          await this.alarm.sleep(RETRY_MS);
        } else if (this.failed) {
          await this.alarm.sleep(this.options.pollIntervalMs);
        } else {
          await this.fail(error);
        }
      }
    }
    for (const stopListening of listeners) stopListening();
  }

  /** Whether to go on at once. */
  private async handleBatch(): Promise<boolean> {
    const { name } = this.subscriber;
    const { position } = await this.checkpoints.read(name);
    if (this.failed) {
      if (position === this.position) return false;
      await this.checkpoints.open(name);
      this.failed = false;
    }
    this.position = position;
    const events = await this.readNext();
    const last = events.at(-1);
    if (last === undefined) return false;
    try {
      const advanced = await this.checkpoints.advance(name, { from: this.position, to: last.position }, async (tx) => {
        for (const event of events) await this.subscriber.handle(event, tx);
      });
      if (advanced && this.singlesLeft > 0) this.singlesLeft--;
      return advanced;
    } catch (error) {
      if (isTransient(error)) throw error;
      if (events.length === 1) await this.fail(error, last);
      this.singlesLeft = events.length;
      return true;
    }
  }

  /** Every subscription's checkpoint wakes every runner, which is no reason to ask the store again. */
  private async readNext(): Promise<RecordedEvent[]> {
    const { position, appendSignals, caughtUp } = this;
    const at = performance.now();
    const unchanged = caughtUp?.appendSignals === appendSignals && caughtUp.position === position;
    if (unchanged && at - caughtUp.at < this.options.pollIntervalMs / 2) return [];
    const events = await this.store.readAll({ after: position, limit: this.singlesLeft > 0 ? 1 : BATCH_SIZE });
    this.caughtUp = events.length === 0 ? { position, appendSignals, at } : undefined;
    return events;
  }

  private async fail(cause: unknown, event?: RecordedEvent): Promise<void> {
    this.failed = true;
    const { name } = this.subscriber;
    const place = event ? ` at ${event.type}, version ${event.version} of stream ${event.stream}` : '';
    const message = `Subscription ${name} stopped${place}: ${String(cause)}`;
    this.options.onFailure(new SubscriptionFailed(message, { cause }));
    // Already reported above, should the database refuse this too.
    await this.checkpoints.fail(name, this.position, message).catch(() => undefined);
  }
}

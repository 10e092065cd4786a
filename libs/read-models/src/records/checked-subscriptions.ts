import { Subscriptions, type ConfiguredEventStore, type SubscriptionOptions } from '@lintel/event-store';
import type { Pool } from 'pg';

/** Starts nothing on the wrong store. A service then fails at its start, and marks no shared subscription as failed. */
export class CheckedSubscriptions extends Subscriptions {
  constructor(
    private readonly configured: ConfiguredEventStore,
    pool: Pool,
    options?: SubscriptionOptions,
  ) {
    super(configured, pool, options);
  }

  override async start(...args: Parameters<Subscriptions['start']>): ReturnType<Subscriptions['start']> {
    await this.configured.open();
    return super.start(...args);
  }
}

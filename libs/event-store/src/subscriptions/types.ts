import type { Position, RecordedEvent } from '../events';
import type { Transaction } from '../postgres/transaction';

export type Subscriber = {
  /** Names the checkpoint. Processes that use the same name share the work, one at a time. */
  readonly name: string;
  /** Work done on `transaction` commits with the checkpoint, exactly once. Anything else may be repeated. */
  readonly handle: (event: RecordedEvent, transaction: Transaction) => Promise<void>;
};

export type SubscriptionStatus = {
  readonly name: string;
  /** The last event handled. */
  readonly position: Position | undefined;
  /** Why it stopped, if it did. */
  readonly failure: string | undefined;
};

export type Subscription = {
  /** Finishes the batch in hand first. */
  stop(): Promise<void>;
};

export type SubscriptionOptions = {
  /** The fallback for a lost notification. 1,000 unless given. */
  readonly pollIntervalMs?: number;
  /** A subscription stopped at an event that it cannot handle. Written to standard error unless given. */
  readonly onFailure?: (error: Error) => void;
  /** A subscription lost the database and will try again. */
  readonly onRetry?: (name: string, error: unknown) => void;
};

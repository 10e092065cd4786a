import type { Command, CommandIdentity, NewEvent, Position, RecordedEvent, SealedEvent, StreamHead } from './events';
import type { Transaction } from './postgres/transaction';

export type Append = {
  readonly stream: string;
  /** The last event that the decision saw (`history.at(-1)`), or undefined to start the stream. */
  readonly after: StreamHead | undefined;
  readonly command: Command;
  /** At least one. All are stored, or none. */
  readonly events: readonly NewEvent[];
};

export type KnownCommand =
  /** The same command was carried out before; these are the events that it recorded then. */
  | { readonly status: 'duplicate'; readonly events: readonly RecordedEvent[] }
  /** The id belongs to a command with other content or another actor. */
  | { readonly status: 'command-id-reused' };

export type AppendResult =
  | { readonly status: 'appended'; readonly events: readonly RecordedEvent[] }
  /** The stream does not end with `after`: read it and decide again. */
  | { readonly status: 'version-conflict' }
  | KnownCommand;

export type VersionRange = { readonly fromVersion?: number; readonly toVersion?: number };

export interface EventStore {
  /** Throws `InvalidAppend` for what cannot be stored faithfully. After any other error, retry with the same id. */
  append(append: Append): Promise<AppendResult>;
  /** Undefined for an unused id. Ask after reading the stream and before deciding, or a retry may meet a refusal. */
  findCommand(command: CommandIdentity): Promise<KnownCommand | undefined>;
  /** In version order, both bounds included. Empty for an unknown stream. */
  readStream(stream: string, range?: VersionRange): Promise<RecordedEvent[]>;
  /** The next events of all streams. No event ever appears later at or before a position that this has returned. */
  readAll(page?: { readonly after?: Position; readonly limit?: number }): Promise<RecordedEvent[]>;
  /** Call it on an empty store before `restore`, and a rollback of the transaction leaves the store empty. */
  beginRestore(transaction: Transaction): Promise<void>;
  /**
   * Adds events that were sealed elsewhere, unchanged and in the order given. The caller verifies their hashes. Throws
   * `InvalidAppend` for a version that is taken. A store inside PostgreSQL writes in the transaction.
   */
  restore(events: readonly SealedEvent[], transaction: Transaction): Promise<RecordedEvent[]>;
  /** The position of the last committed event, or undefined in an empty store. */
  lastPosition(): Promise<Position | undefined>;
  /** Calls back when any process may have appended. Only a hint: calls can be lost. Returns a way to stop. */
  onAppend(listener: () => void): () => void;
  /** Leaves the pool open. */
  close(): Promise<void>;
}

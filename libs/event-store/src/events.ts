/** A place in the order of all events. Opaque: keep it and hand it back to the store that gave it. */
export type Position = string & { readonly __brand: 'Position' };

export type Actor = { readonly id: string; readonly role: string };

/** What tells a retry of a command from another command. */
export type CommandIdentity = {
  /** Unique in the whole store. */
  readonly id: string;
  readonly actor: Actor;
  /**
   * What was asked, as JSON: the command's name, its target and its arguments. Leave out whatever differs on a retry,
   * such as the time or a generated id. Only a salted hash of it is stored.
   */
  readonly content: unknown;
};

export type Command = CommandIdentity & {
  /** An instant in UTC, as `Date.toISOString` writes it. */
  readonly at: string;
  /** The command's own id unless given. */
  readonly correlationId?: string;
};

export type NewEvent = {
  readonly type: string;
  /** 1 unless given. */
  readonly schemaVersion?: number;
  readonly payload: unknown;
};

/** Everything that an event's hash covers. Hashes are SHA-256, in hexadecimal. */
export type Envelope = {
  readonly id: string;
  readonly stream: string;
  /** Counts from 1 in each stream. */
  readonly version: number;
  readonly type: string;
  readonly schemaVersion: number;
  readonly actor: Actor;
  readonly at: string;
  readonly commandId: string;
  readonly commandHash: string;
  readonly correlationId: string;
  readonly payloadHash: string;
  /** Null for the first event of a stream. */
  readonly previousHash: string | null;
};

/** An event whose payload an export leaves out. Its chain still verifies. */
export type WithheldEvent = Envelope & { readonly hash: string };

/** An event as stored, the same in every store. */
export type SealedEvent = WithheldEvent & { readonly salt: string; readonly payloadJson: string };

export type RecordedEvent = SealedEvent & { readonly position: Position; readonly payload: unknown };

/** The last event of a stream. A `RecordedEvent` will do. */
export type StreamHead = { readonly version: number; readonly hash: string };

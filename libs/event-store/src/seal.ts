import { randomBytes, randomUUID } from 'node:crypto';
import { InvalidAppend } from './errors';
import type { Append, KnownCommand } from './event-store';
import type { CommandIdentity, Envelope, Position, RecordedEvent, SealedEvent } from './events';
import { commandHashOf, eventHashOf, payloadHashOf } from './hashes';
import { faithfulJson } from './json';

/** The most payload that one append may hold. Anything large belongs in a blob. */
export const MAX_APPEND_BYTES = 8 * 1024 * 1024;

const MAX_SCHEMA_VERSION = 2 ** 31 - 1;
// PostgreSQL would refuse a NUL and alter a lone surrogate, and its index entries are limited in size.
const NAME = /^[^\p{Cc}\p{Cs}]{1,200}$/u;
const UTC_INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,3})?Z$/;

/** Whether the text can be a stream's name, an id, a type or a role: 1 to 200 characters, none a control character. */
export function isStorableName(text: string): boolean {
  return typeof text === 'string' && NAME.test(text);
}

/** Gives the events of an append their envelopes, and chains them to the stream's head. */
export function seal({ stream, after, command, events }: Append): SealedEvent[] {
  if (events.length === 0) throw new InvalidAppend('An append needs at least one event.');
  const salted = events.map((event) => ({
    type: name('event type', event.type),
    schemaVersion: schemaVersion(event.schemaVersion ?? 1),
    salt: randomBytes(16).toString('hex'),
    payloadJson: faithfulJson(event.payload),
  }));
  const bytes = salted.reduce((sum, { payloadJson }) => sum + Buffer.byteLength(payloadJson), 0);
  if (bytes > MAX_APPEND_BYTES) {
    throw new InvalidAppend(`The payloads take ${bytes} bytes, over the limit of ${MAX_APPEND_BYTES}. Use a blob.`);
  }
  const shared = {
    stream: name('stream', stream),
    actor: { id: name("actor's id", command.actor.id), role: name("actor's role", command.actor.role) },
    at: instant(command.at),
    commandId: name('command id', command.id),
    commandHash: commandHashOf(command, salted),
    correlationId: name('correlation id', command.correlationId ?? command.id),
  };

  let head = after;
  return salted.map(({ type, schemaVersion, salt, payloadJson }) => {
    const envelope: Envelope = {
      id: randomUUID(),
      version: (head?.version ?? 0) + 1,
      type,
      schemaVersion,
      payloadHash: payloadHashOf(salt, payloadJson),
      previousHash: head?.hash ?? null,
      ...shared,
    };
    const event = Object.assign(envelope, { hash: eventHashOf(envelope), salt, payloadJson });
    head = event;
    return event;
  });
}

export function recordedAt(position: Position, event: SealedEvent): RecordedEvent {
  return { ...event, position, payload: JSON.parse(event.payloadJson) as unknown };
}

/** Compares a command with the events stored under its id. */
export function recognise(command: CommandIdentity, events: readonly RecordedEvent[]): KnownCommand | undefined {
  if (events[0] === undefined) return undefined;
  return events[0].commandHash === commandHashOf(command, events)
    ? { status: 'duplicate', events }
    : { status: 'command-id-reused' };
}

function name(what: string, text: string): string {
  if (isStorableName(text)) return text;
  throw new InvalidAppend(`The ${what} must have 1 to 200 characters, and no control characters.`);
}

function schemaVersion(version: number): number {
  if (Number.isInteger(version) && version >= 1 && version <= MAX_SCHEMA_VERSION) return version;
  throw new InvalidAppend(`A schema version is a whole number from 1, not ${version}.`);
}

// Always with milliseconds, so that times compare as text.
function instant(text: string): string {
  const iso = UTC_INSTANT.test(text) ? (new Date(text).toJSON() as string | null) : null;
  if (iso?.startsWith(text.slice(0, 19))) return iso;
  throw new InvalidAppend(`The time must be an instant in UTC, such as 2026-03-02T17:00:00.000Z, not "${text}".`);
}

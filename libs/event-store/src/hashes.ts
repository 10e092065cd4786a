import { createHash } from 'node:crypto';
import type { CommandIdentity, Envelope } from './events';
import { sortedJson } from './json';

export function sha256(data: Uint8Array | string): string {
  return createHash('sha256').update(data).digest('hex');
}

/** The salt keeps a withheld payload from being guessed from its hash. */
export function payloadHashOf(salt: string, payloadJson: string): string {
  return sha256(salt + payloadJson);
}

/** Salted by every event of the command, so that withholding any one of them also hides what was asked. */
export function commandHashOf({ actor, content }: CommandIdentity, events: readonly { salt: string }[]): string {
  return sha256(events.map(({ salt }) => salt).join('') + sortedJson([actor.id, content]));
}

/** Stored events depend on this layout. Another layout needs another tag. */
export function eventHashOf(event: Envelope): string {
  return sha256(
    JSON.stringify([
      'lintel-event-1',
      event.id,
      event.stream,
      event.version,
      event.type,
      event.schemaVersion,
      event.actor.id,
      event.actor.role,
      event.at,
      event.commandId,
      event.commandHash,
      event.correlationId,
      event.payloadHash,
      event.previousHash,
    ]),
  );
}

import type { Position, RecordedEvent, SealedEvent } from '../events';
import { recordedAt } from '../seal';

export type EventRow = Omit<SealedEvent, 'actor'> & { position: string; actorId: string; actorRole: string };

export const SELECT_EVENTS = `
  SELECT position, id, stream, version, type, schema_version AS "schemaVersion", actor_id AS "actorId",
    actor_role AS "actorRole", at, command_id AS "commandId", command_hash AS "commandHash",
    correlation_id AS "correlationId", payload_hash AS "payloadHash", previous_hash AS "previousHash", hash, salt,
    payload::text AS "payloadJson"
  FROM events`;

export function eventOf({ position, actorId, actorRole, ...event }: EventRow): RecordedEvent {
  return recordedAt(positionOf(position), Object.assign(event, { actor: { id: actorId, role: actorRole } }));
}

/** Padded, because a store's positions must sort as text. */
export function positionOf(bigint: string): Position {
  return bigint.padStart(19, '0') as Position;
}

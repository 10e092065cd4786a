import type { QueryConfig } from 'pg';
import type { SealedEvent } from '../events';

const INSERT = `
  INSERT INTO events (stream, actor_id, actor_role, at, command_id, command_hash, correlation_id, command_index,
    id, version, type, schema_version, payload_hash, previous_hash, hash, salt, payload)`;

// The unique index on (stream, version) refuses a head that is out of date; this refuses one that never was.
const HEAD_EXISTS = `
  ($8::int = 0 OR EXISTS (SELECT FROM events WHERE stream = $1 AND version = $8 AND hash = $9))`;

const INSERT_ONE = `${INSERT}
  SELECT $1::text, $2, $3, $4, $5, $6, $7, 1, $10, $11, $12, $13, $14, $15, $16, $17, $18
  WHERE ${HEAD_EXISTS}
  RETURNING position`;

const INSERT_MANY = `${INSERT}
  SELECT $1::text, $2, $3, $4, $5, $6, $7, n, id, version, type, schema_version, payload_hash, previous_hash, hash,
    salt, payload::json
  FROM unnest($10::uuid[], $11::int[], $12::text[], $13::int[], $14::text[], $15::text[], $16::text[], $17::text[],
    $18::text[]) WITH ORDINALITY
    AS e (id, version, type, schema_version, payload_hash, previous_hash, hash, salt, payload, n)
  WHERE ${HEAD_EXISTS}
  ORDER BY n
  RETURNING position`;

const OWN_FIELDS = [
  'id',
  'version',
  'type',
  'schemaVersion',
  'payloadHash',
  'previousHash',
  'hash',
  'salt',
  'payloadJson',
] as const;

/** One prepared statement for the events of one command: a single round trip, and all or nothing. */
export function insertEvents(events: readonly SealedEvent[]): QueryConfig {
  const [first] = events;
  if (first === undefined) throw new RangeError('There are no events to insert.');
  const { stream, actor, at, commandId, commandHash, correlationId, version, previousHash } = first;
  const shared = [stream, actor.id, actor.role, at, commandId, commandHash, correlationId, version - 1, previousHash];
  return events.length === 1
    ? { name: 'insert-event', text: INSERT_ONE, values: [...shared, ...OWN_FIELDS.map((field) => first[field])] }
    : {
        name: 'insert-events',
        text: INSERT_MANY,
        values: [...shared, ...OWN_FIELDS.map((field) => events.map((event) => event[field]))],
      };
}

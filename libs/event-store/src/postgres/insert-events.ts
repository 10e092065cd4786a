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

// A command's events may arrive in two batches, so their count goes on from those already stored.
const RESTORE = `${INSERT}
  SELECT stream, actor_id, actor_role, at, command_id, command_hash, correlation_id,
    row_number() OVER (PARTITION BY command_id ORDER BY n)
      + coalesce((SELECT max(command_index) FROM events WHERE command_id = e.command_id), 0),
    id, version, type, schema_version, payload_hash, previous_hash, hash, salt, payload::json
  FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[], $7::text[], $8::uuid[], $9::int[],
    $10::text[], $11::int[], $12::text[], $13::text[], $14::text[], $15::text[], $16::text[]) WITH ORDINALITY
    AS e (actor_id, actor_role, stream, at, command_id, command_hash, correlation_id, id, version, type, schema_version,
      payload_hash, previous_hash, hash, salt, payload, n)
  ORDER BY n
  RETURNING position`;

const COMMAND_FIELDS = ['stream', 'at', 'commandId', 'commandHash', 'correlationId'] as const;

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

/** One statement for events of any streams and commands. */
export function restoreEvents(events: readonly SealedEvent[]): QueryConfig {
  const actors = (['id', 'role'] as const).map((field) => events.map(({ actor }) => actor[field]));
  const others = [...COMMAND_FIELDS, ...OWN_FIELDS].map((field) => events.map((event) => event[field]));
  return { text: RESTORE, values: [...actors, ...others] };
}

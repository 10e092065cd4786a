import type { MigrationInterface, QueryRunner } from 'typeorm';

// Advisory lock keys whose top 16 bits spell "LN". The other 48 hold a position.
const LOCK_TAG = 0x4c4e;

export class EventStore1797724800000 implements MigrationInterface {
  readonly name = 'EventStore1797724800000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A cache would hand out positions out of order.
      CREATE SEQUENCE event_positions CACHE 1;

      CREATE TABLE events (
        position bigint PRIMARY KEY DEFAULT nextval('event_positions'),
        id uuid NOT NULL,
        stream text COLLATE "C" NOT NULL,
        version integer NOT NULL,
        type text NOT NULL,
        schema_version integer NOT NULL,
        actor_id text NOT NULL,
        actor_role text NOT NULL,
        -- Text, and json rather than jsonb below, because the hashes are of these very bytes.
        at text COLLATE "C" NOT NULL,
        command_id text COLLATE "C" NOT NULL,
        command_index integer NOT NULL,
        command_hash text NOT NULL,
        correlation_id text NOT NULL,
        payload_hash text NOT NULL,
        previous_hash text,
        hash text NOT NULL,
        salt text NOT NULL,
        payload json NOT NULL,
        CONSTRAINT events_stream_version UNIQUE (stream, version),
        CONSTRAINT events_command UNIQUE (command_id, command_index)
      );
      ALTER SEQUENCE event_positions OWNED BY events.position;

      -- Without holders, a blob is kept for good. With them, it loses its bytes when the last holder erases it.
      CREATE TABLE blobs (
        hash text COLLATE "C" PRIMARY KEY,
        bytes bytea,
        holders text[],
        CHECK ((bytes IS NULL) = (holders IS NOT DISTINCT FROM '{}'))
      );

      CREATE TABLE subscriptions (name text PRIMARY KEY, position text, failure text);

      CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP USING ERRCODE = 'restrict_violation';
      END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events EXECUTE FUNCTION refuse_change();
      CREATE TRIGGER never_removed BEFORE DELETE OR TRUNCATE ON blobs EXECUTE FUNCTION refuse_change();
      CREATE TRIGGER append_only BEFORE UPDATE ON blobs FOR EACH ROW
        WHEN (OLD.holders IS NULL OR NEW.hash <> OLD.hash OR encode(sha256(NEW.bytes), 'hex') <> OLD.hash)
        EXECUTE FUNCTION refuse_change();

      -- Before it draws a position, a writer publishes a lower bound for it, as a shared lock that blocks nobody and
      -- that ends with its transaction.
      CREATE FUNCTION announce_append() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        PERFORM pg_advisory_xact_lock_shared(
          (${LOCK_TAG}::bigint << 48) + coalesce(pg_sequence_last_value('event_positions'), 0));
        RETURN NULL;
      END $$;
      CREATE TRIGGER announce_append BEFORE INSERT ON events EXECUTE FUNCTION announce_append();

      -- Every position up to the result is committed, or will never be. The order of the two reads matters.
      CREATE FUNCTION settled_event_position() RETURNS bigint LANGUAGE plpgsql AS $$
      DECLARE
        drawn bigint := coalesce(pg_sequence_last_value('event_positions'), 0);
      BEGIN
        RETURN least(drawn, (
          SELECT min(((classid::bigint & 65535) << 32) + objid::bigint)
          FROM pg_locks
          WHERE locktype = 'advisory' AND objsubid = 1 AND mode = 'ShareLock' AND classid::bigint >> 16 = ${LOCK_TAG}
            AND database = (SELECT oid FROM pg_database WHERE datname = current_database())));
      END $$;
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('The event store is the record, and no migration drops it.'));
  }
}

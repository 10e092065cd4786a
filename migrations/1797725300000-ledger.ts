import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Ledger1797725300000 implements MigrationInterface {
  readonly name = 'Ledger1797725300000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- No foreign key: the events may live in another store.
      CREATE TABLE ledger_leaves (
        index bigint PRIMARY KEY,
        stream text COLLATE "C" NOT NULL,
        version integer NOT NULL,
        event_hash text NOT NULL,
        -- The hashes of the complete subtrees that end with this leaf, 32 bytes each: of 1 leaf, 2, 4 and so on.
        subtrees bytea NOT NULL,
        CONSTRAINT ledger_leaves_event UNIQUE (stream, version)
      );
      CREATE TABLE ledger_checkpoints (
        number bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        size bigint NOT NULL,
        note text NOT NULL,
        signed_at timestamptz NOT NULL
      );
      CREATE INDEX ledger_checkpoints_size ON ledger_checkpoints (size, number);
      -- Public halves only.
      CREATE TABLE ledger_keys (number integer PRIMARY KEY, key text NOT NULL UNIQUE, handover text);

      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_leaves EXECUTE FUNCTION refuse_change();
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_checkpoints
        EXECUTE FUNCTION refuse_change();
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_keys EXECUTE FUNCTION refuse_change();

      -- Only an index: the public check answers from the stream that it points to.
      CREATE TABLE verification_codes (code text COLLATE "C" PRIMARY KEY, submission_id text NOT NULL);
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('The ledger is part of the record, and no migration drops it.'));
  }
}

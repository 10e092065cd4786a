import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AuditJobs1797725400000 implements MigrationInterface {
  readonly name = 'AuditJobs1797725400000';

  // The other read models are emptied, since all fill from one checkpoint and decisions must start at the first event.
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- No export carries this table: a calculator that is not in it runs only in the sandbox.
      CREATE TABLE own_calculators (hash text PRIMARY KEY, archived_at timestamptz NOT NULL DEFAULT now());

      CREATE TABLE replays (
        id text PRIMARY KEY,
        jurisdiction_id text NOT NULL,
        submission_id text NOT NULL,
        decision integer NOT NULL,
        requested_by text NOT NULL,
        requested_at timestamptz NOT NULL DEFAULT now(),
        started_at timestamptz,
        ended_at timestamptz,
        identical boolean,
        answer json
      );
      CREATE INDEX replays_of_decision ON replays (submission_id, decision, requested_at);
      CREATE UNIQUE INDEX replays_waiting ON replays (submission_id, decision) WHERE started_at IS NULL;

      CREATE TABLE impact_studies (
        id text PRIMARY KEY,
        jurisdiction_id text NOT NULL,
        submission_id text,
        tables text,
        tables_hash text,
        keep_calculator boolean NOT NULL,
        calculator text,
        requested_by text NOT NULL,
        requested_at timestamptz NOT NULL DEFAULT now(),
        ended_at timestamptz,
        cancelled boolean NOT NULL DEFAULT false
      );
      CREATE INDEX impact_studies_of_jurisdiction ON impact_studies (jurisdiction_id, requested_at);

      CREATE TABLE impact_items (
        study_id text REFERENCES impact_studies,
        place integer,
        submission_id text NOT NULL,
        decision integer NOT NULL,
        title text NOT NULL,
        kind text NOT NULL,
        decided_at text NOT NULL,
        change text,
        impact json,
        PRIMARY KEY (study_id, place)
      );

      CREATE TABLE decisions (
        submission_id text,
        number integer,
        jurisdiction_id text NOT NULL,
        title text NOT NULL,
        kind text NOT NULL,
        outcome text NOT NULL,
        decided_at text COLLATE "C" NOT NULL,
        verification_code text NOT NULL,
        position text COLLATE "C" NOT NULL,
        PRIMARY KEY (submission_id, number)
      );
      CREATE INDEX decisions_of_jurisdiction ON decisions (jurisdiction_id, position);
      CREATE INDEX decisions_by_verification_code ON decisions (verification_code);

      TRUNCATE submissions, designs, history, organizations, grants, queue, queue_counts;
      DELETE FROM subscriptions WHERE name = 'read-models';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE own_calculators, replays, impact_items, impact_studies, decisions');
  }
}

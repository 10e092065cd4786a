import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ReadModels1797724900000 implements MigrationInterface {
  readonly name = 'ReadModels1797724900000';

  // json, because jsonb refuses some text that an event can hold, and a projection must take every event.
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE submissions (
        id text PRIMARY KEY,
        jurisdiction_id text NOT NULL,
        firm_id text NOT NULL,
        status text NOT NULL,
        state json NOT NULL
      );
      CREATE INDEX submissions_of_jurisdiction ON submissions (jurisdiction_id, status);

      CREATE TABLE designs (submission_id text PRIMARY KEY, revision integer NOT NULL, design json NOT NULL);

      CREATE TABLE history (submission_id text, version integer, entry json NOT NULL, PRIMARY KEY (submission_id, version));

      CREATE TABLE organizations (id text PRIMARY KEY, kind text NOT NULL, state json NOT NULL);

      CREATE TABLE grants (person_id text, organization_id text, role text, PRIMARY KEY (person_id, organization_id, role));
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE submissions, designs, history, organizations, grants;
      DELETE FROM subscriptions WHERE name = 'read-models';
    `);
  }
}

import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Names and secrets stay out of the events, so that they can be erased. These tables are no read models. */
export class Accounts1797725000000 implements MigrationInterface {
  readonly name = 'Accounts1797725000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE people (id text PRIMARY KEY, name text NOT NULL);

      CREATE TABLE api_tokens (
        hash text PRIMARY KEY,
        person_id text NOT NULL REFERENCES people,
        demo boolean NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now()
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE api_tokens, people');
  }
}

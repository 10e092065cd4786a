import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Notifications1797725200000 implements MigrationInterface {
  readonly name = 'Notifications1797725200000';

  // rate_limits is unlogged, so that counting a request waits for no disk. A crash only forgets the counts.
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE webhooks (
        id text PRIMARY KEY,
        jurisdiction_id text NOT NULL,
        url text NOT NULL,
        secret text NOT NULL,
        former_secret text,
        former_secret_until timestamptz,
        after_position text COLLATE "C" NOT NULL,
        command_id text UNIQUE,
        created_by text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX webhooks_of_jurisdiction ON webhooks (jurisdiction_id);

      CREATE TABLE deliveries (
        id text PRIMARY KEY,
        serial bigint GENERATED ALWAYS AS IDENTITY,
        webhook_id text REFERENCES webhooks ON DELETE CASCADE,
        recipient_id text,
        type text NOT NULL,
        body text NOT NULL,
        status text NOT NULL DEFAULT 'pending',
        failures integer NOT NULL DEFAULT 0,
        attempts jsonb NOT NULL DEFAULT '[]',
        next_attempt_at timestamptz DEFAULT now(),
        created_at timestamptz NOT NULL DEFAULT now(),
        CHECK ((webhook_id IS NULL) <> (recipient_id IS NULL))
      );
      CREATE INDEX deliveries_of_webhook ON deliveries (webhook_id, serial);

      CREATE UNLOGGED TABLE rate_limits (key text PRIMARY KEY, points integer NOT NULL DEFAULT 0, expire bigint);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE rate_limits, deliveries, webhooks;
      DELETE FROM subscriptions WHERE name = 'notifications';
    `);
  }
}

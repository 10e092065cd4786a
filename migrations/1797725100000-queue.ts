import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Queue1797725100000 implements MigrationInterface {
  readonly name = 'Queue1797725100000';

  // The other read models are emptied, since all fill from one checkpoint and the queue must start at the first event.
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE queue (
        submission_id text,
        organization_id text,
        counterpart_id text NOT NULL,
        status text NOT NULL,
        assignee text NOT NULL,
        outcome text NOT NULL,
        location text NOT NULL,
        by_arrival text COLLATE "C" NOT NULL,
        by_clock text COLLATE "C" NOT NULL,
        by_title text COLLATE "C" NOT NULL,
        terms text[] COLLATE "C" NOT NULL,
        PRIMARY KEY (submission_id, organization_id)
      );
      CREATE INDEX queue_by_arrival ON queue (organization_id, by_arrival);
      CREATE INDEX queue_by_clock ON queue (organization_id, by_clock);
      CREATE INDEX queue_by_title ON queue (organization_id, by_title);
      CREATE INDEX queue_status_by_arrival ON queue (organization_id, status, by_arrival);
      CREATE INDEX queue_status_by_clock ON queue (organization_id, status, by_clock);
      CREATE INDEX queue_status_by_title ON queue (organization_id, status, by_title);
      CREATE INDEX queue_of_assignee ON queue (organization_id, assignee, status, by_arrival);
      CREATE INDEX queue_of_counterpart ON queue (organization_id, counterpart_id, by_arrival);
      CREATE INDEX queue_of_outcome ON queue (organization_id, outcome, by_arrival);
      -- With fastupdate, every search would scan the entries not yet merged.
      CREATE INDEX queue_search ON queue USING gin (terms) WITH (fastupdate = off);

      CREATE TABLE queue_counts (
        organization_id text,
        assignee text,
        status text,
        count integer NOT NULL,
        PRIMARY KEY (organization_id, assignee, status)
      );

      TRUNCATE submissions, designs, history, organizations, grants;
      DELETE FROM subscriptions WHERE name = 'read-models';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE queue, queue_counts');
  }
}

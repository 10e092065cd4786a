import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Kurrent1797725500000 implements MigrationInterface {
  readonly name = 'Kurrent1797725500000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Where this database's events are. One row, written at the first start. In KurrentDB, the name of each of its
      -- streams begins with the history's id.
      CREATE TABLE event_store (
        sole boolean PRIMARY KEY DEFAULT true CHECK (sole),
        kind text NOT NULL CHECK (kind IN ('postgres', 'kurrent')),
        history text CHECK ((history IS NOT NULL) = (kind = 'kurrent'))
      );
      INSERT INTO event_store (kind) SELECT 'postgres' WHERE EXISTS (SELECT FROM events);

      -- The one place in KurrentDB where a command's events can be. It holds them until they are known to be there.
      CREATE TABLE kurrent_commands (
        command_id text COLLATE "C" PRIMARY KEY,
        stream text NOT NULL,
        version integer NOT NULL,
        count integer NOT NULL,
        first_id uuid NOT NULL,
        pending text
      );
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('These tables say where the record is, and no migration drops them.'));
  }
}

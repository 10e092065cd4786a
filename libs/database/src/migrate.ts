import { type DataSource, MigrationExecutor } from 'typeorm';
import { DatabaseUnavailable } from './errors';

/** Runs the pending migrations in one transaction. Processes that start together take turns. */
export async function migrate(dataSource: DataSource): Promise<void> {
  await dataSource.transaction('READ COMMITTED', async (manager) => {
    await manager.query("SELECT pg_advisory_xact_lock(hashtext('lintel'), hashtext('migrations'))");
    const executor = new MigrationExecutor(dataSource, manager.queryRunner);

    const known = dataSource.migrations.map((migration) => migration.name ?? migration.constructor.name);
    const unknown = (await executor.getExecutedMigrations()).find(({ name }) => !known.includes(name));
    if (unknown !== undefined) {
      throw new DatabaseUnavailable(
        `The database has migration ${unknown.name}, which this Lintel does not know. ` +
          'Upgrade Lintel, or give it a database of its own.',
      );
    }
    await executor.executePendingMigrations();
  });
}

import { checkpointIn, isTransient, readThrough, type Transaction } from '@lintel/event-store';
import { project, READ_MODEL_TABLES, READ_MODELS, type Records } from '@lintel/read-models';
import type { Findings } from './findings';
import { rowsOf, withOwnConnection } from './sql';

// All but the record is hidden behind an empty copy, so that the projections cannot reach a real row.
const SHADOW_TABLES = `
  SELECT format('CREATE TEMP TABLE %1$I (LIKE %2$I.%1$I INCLUDING ALL)', tablename, schemaname) AS sql
  FROM pg_tables WHERE schemaname = current_schema() AND tablename NOT IN ('events', 'blobs')`;

const digests = (table: string, key: string): string =>
  `SELECT concat_ws(', ', ${key}) AS key, sha256(convert_to(t::text, 'UTF8')) AS digest FROM ${table} t`;

/**
 * Runs the server's own projections into temporary tables, as far as the real ones had come in one snapshot, and
 * compares the two. Gives the number of rows compared.
 */
export function checkReadModels(records: Records, findings: Findings): Promise<number> {
  const tables = Object.entries(READ_MODEL_TABLES);
  return withOwnConnection(records.database.pool, async (connection) => {
    // TRUNCATE does not respect a snapshot, so the lock comes first.
    await connection.query(`BEGIN ISOLATION LEVEL REPEATABLE READ;
      LOCK ${Object.keys(READ_MODEL_TABLES).join(', ')} IN ACCESS SHARE MODE`);
    const reached = await checkpointIn(connection, READ_MODELS);
    let rows = 0;
    for (const [table, key] of tables) {
      rows += (await connection.query(`CREATE TEMP TABLE found_${table} AS ${digests(table, key)}`)).rowCount ?? 0;
    }
    for (const { sql } of (await connection.query<{ sql: string }>(SHADOW_TABLES)).rows) await connection.query(sql);
    await connection.query('COMMIT');

    const last = await records.store.lastPosition();
    if (reached !== undefined && (last === undefined || reached > last)) findings.add('read-models-ahead', {});
    const through = reached && last && (reached < last ? reached : last);
    if (!(await rebuild(records, connection, readThrough(records.store, through), findings))) return 0;

    await connection.query('BEGIN');
    for (const [table, key] of tables) {
      const differences = rowsOf<{ code: string; key: string }>(
        connection,
        `SELECT key, CASE WHEN found.digest IS NULL THEN 'read-model-row-missing'
           WHEN rebuilt.digest IS NULL THEN 'read-model-row-extra' ELSE 'read-model-row-differs' END AS code
         FROM found_${table} found FULL JOIN (${digests(`pg_temp.${table}`, key)}) rebuilt USING (key)
         WHERE found.digest IS DISTINCT FROM rebuilt.digest`,
      );
      for await (const { code, key } of differences) findings.add(code, { table, key });
    }
    return rows;
  });
}

async function rebuild(
  records: Records,
  connection: Transaction,
  pages: ReturnType<typeof readThrough>,
  findings: Findings,
): Promise<boolean> {
  for await (const events of pages) {
    await connection.query('BEGIN');
    for (const event of events) {
      try {
        await project(records.database, event, connection);
      } catch (error) {
        if (isTransient(error)) throw error;
        const { stream, version } = event;
        findings.add('read-models-unbuildable', { stream, version, cause: (error as Error).message });
        return false;
      }
    }
    await connection.query('COMMIT');
  }
  return true;
}

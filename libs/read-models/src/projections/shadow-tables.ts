import { randomBytes } from 'node:crypto';
import type { Transaction } from '@lintel/event-store';
import { READ_MODEL_TABLES } from './tables';

const TABLES = Object.keys(READ_MODEL_TABLES);
const PREFIX = 'lintel_rebuild_';

/** Readers queue behind the exchange while it waits for a lock, so it gives up quickly. */
const LOCK_PATIENCE = '100ms';

// Not LIKE's own copies of the indexes, whose names differ from those that migrations know.
const COPY_TABLE = `
  SELECT 1 AS step, format('CREATE TABLE %I.%I (LIKE %s INCLUDING ALL EXCLUDING INDEXES)', $1::text, $2::text, $2) AS sql
  UNION ALL SELECT 2, format('ALTER TABLE %I.%I ADD CONSTRAINT %I %s', $1, $2, conname, pg_get_constraintdef(oid))
    FROM pg_constraint WHERE conrelid = $2::regclass AND contype IN ('p', 'u')
  UNION ALL SELECT 3, regexp_replace(pg_get_indexdef(indexrelid), ' ON .+? USING ', format(' ON %I.%I USING ', $1, $2))
    FROM pg_index WHERE indrelid = $2::regclass AND indexrelid NOT IN (SELECT conindid FROM pg_constraint)
  ORDER BY step`;

const EXCHANGE_TABLE = `
  WITH live AS (SELECT oid::regclass AS name, * FROM pg_class WHERE oid = $2::text::regclass)
  SELECT 1 AS step, format('DROP TABLE %s', name) AS sql FROM live
  UNION ALL SELECT 2, format('ALTER TABLE %I.%s SET SCHEMA %s', $1::text, name, relnamespace::regnamespace) FROM live
  UNION ALL SELECT 3, format('ALTER TABLE %s OWNER TO %s', name, relowner::regrole) FROM live
  UNION ALL SELECT 4, format('GRANT %s ON %s TO %s', privilege_type, name,
    CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END) FROM live, aclexplode(relacl)
  ORDER BY step`;

/** Copies of the read models' tables, in a schema of their own that no reader looks in. */
export class ShadowTables {
  private readonly schema = PREFIX + randomBytes(8).toString('hex');
  private readonly names = TABLES.map((table) => `${this.schema}.${table}`).join(', ');

  /** Also what a rebuild that was killed has left. */
  static removeAll(connection: Transaction): Promise<void> {
    const sql = "SELECT format('DROP SCHEMA %I CASCADE', nspname) AS sql FROM pg_namespace WHERE nspname ~ $1";
    return runEach(connection, sql, [`^${PREFIX}[0-9a-f]{16}$`]);
  }

  async create(transaction: Transaction): Promise<void> {
    await transaction.query(`CREATE SCHEMA ${this.schema}`);
    for (const table of TABLES) await runEach(transaction, COPY_TABLE, [this.schema, table]);
  }

  /** During `work`, the tables' names mean the copies. */
  async within(transaction: Transaction, work: () => Promise<void>): Promise<void> {
    // Fails if the copies are gone, where the names would fall through to the live tables.
    await transaction.query(`LOCK ${this.names} IN ROW EXCLUSIVE MODE;
      SELECT set_config('search_path', '${this.schema}, ' || current_setting('search_path'), true)`);
    await work();
    await transaction.query('SET LOCAL search_path TO DEFAULT');
  }

  async analyze(connection: Transaction): Promise<void> {
    await connection.query(`ANALYZE ${this.names}`);
  }

  /** Puts the copies in place of the live tables, with their owner and privileges. It moves no rows. */
  async exchange(transaction: Transaction): Promise<void> {
    await transaction.query(`SET LOCAL lock_timeout = '${LOCK_PATIENCE}'; LOCK ${this.names}, ${TABLES.join(', ')}`);
    for (const table of TABLES) await runEach(transaction, EXCHANGE_TABLE, [this.schema, table]);
  }
}

async function runEach(connection: Transaction, statements: string, values: unknown[]): Promise<void> {
  for (const { sql } of (await connection.query<{ sql: string }>(statements, values)).rows) await connection.query(sql);
}

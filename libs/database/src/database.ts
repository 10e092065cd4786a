import { type ClientBase, Pool } from 'pg';
import { DataSource, type DataSourceOptions, type EntityManager } from 'typeorm';
import { MIGRATIONS } from '../../../migrations';
import { DatabaseUnavailable, explainConnectionFailure } from './errors';
import { migrate } from './migrate';

export type DatabaseOptions = {
  readonly entities?: DataSourceOptions['entities'];
  /** The most connections in `pool`, 20 unless given. TypeORM has up to 10 more. */
  readonly poolSize?: number;
};

export type Database = {
  readonly url: string;
  /** For the event store, blobs, subscriptions and plain SQL. */
  readonly pool: Pool;
  readonly dataSource: DataSource;
  /** TypeORM inside a transaction that is already open, such as the one that a subscription hands to its handler. */
  managerIn(transaction: ClientBase): EntityManager;
  /** Close subscriptions and the event store first: this waits for their connections. */
  close(): Promise<void>;
};

const CONNECTION = { application_name: 'lintel', keepAlive: true, connectionTimeoutMillis: 15_000 };

/** Connects and brings the schema up to date. Any number of processes may do so at once. */
export async function openDatabase(url: string, { entities, poolSize = 20 }: DatabaseOptions = {}): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new DatabaseUnavailable('DATABASE_URL must look like postgres://USER:PASSWORD@HOST:5432/DATABASE.');
  }
  const pool = new Pool({ ...CONNECTION, connectionString: url, max: poolSize });
  // A lost connection fails the query that uses it, and the pool replaces it. Unheard, it would end the process.
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  const dataSource = new DataSource({
    type: 'postgres',
    url,
    extra: CONNECTION,
    entities,
    migrations: [...MIGRATIONS],
    synchronize: false,
    installExtensions: false,
    poolErrorHandler: ignore,
  });
  const close = async (): Promise<void> => {
    if (dataSource.isInitialized) await dataSource.destroy();
    if (!pool.ending) await pool.end();
  };

  try {
    await requireUtf8(pool, url);
    await dataSource.initialize();
    await migrate(dataSource);
  } catch (error) {
    await close();
    throw error;
  }
  return { url, pool, dataSource, managerIn: (transaction) => managerIn(dataSource, transaction), close };
}

async function requireUtf8(pool: Pool, url: string): Promise<void> {
  let encoding: string | undefined;
  try {
    encoding = (await pool.query<{ server_encoding: string }>('SHOW server_encoding')).rows[0]?.server_encoding;
  } catch (error) {
    throw explainConnectionFailure(url, error);
  }
  if (encoding !== 'UTF8') {
    throw new DatabaseUnavailable(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

// TypeORM has no public way to adopt a connection. At depth 1 its own transactions become savepoints.
function managerIn(dataSource: DataSource, transaction: ClientBase): EntityManager {
  const adopted = { databaseConnection: transaction, isTransactionActive: true, transactionDepth: 1 };
  return Object.assign(dataSource.createQueryRunner(), adopted).manager;
}

function ignore(): void {}

export { type Database, type DatabaseOptions, openDatabase } from './database';
export { type PostgresServer, providePostgres, startEmbeddedPostgres } from './embedded/embedded-postgres';
export { reachPostgres } from './embedded/reach-postgres';
export { DatabaseUnavailable } from './errors';

export { type Database, openDatabase } from './database';
export { providePostgres, startEmbeddedPostgres } from './embedded/embedded-postgres';
export { reachPostgres } from './embedded/reach-postgres';
export { DatabaseUnavailable } from './errors';

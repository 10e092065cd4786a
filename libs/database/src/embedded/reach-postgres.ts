import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DatabaseUnavailable } from '../errors';
import { type PostgresServer, providePostgres } from './embedded-postgres';
import { readIfPresent } from './processes';
import { readPidFile, urlOf } from './server';

/** The database that `lintel serve` would use, or is using. Unless asked to, it makes none in a mistyped folder. */
export async function reachPostgres(dataFolder: string, create = false): Promise<PostgresServer> {
  const home = resolve(dataFolder, 'postgres');
  if (!process.env.DATABASE_URL && !create && !existsSync(home)) {
    throw new DatabaseUnavailable(
      `There is no database in ${dataFolder}. Name its folder with --data, set DATABASE_URL, or begin with "lintel admin init".`,
    );
  }
  try {
    return await providePostgres(dataFolder);
  } catch (error) {
    const url = error instanceof DatabaseUnavailable ? runningIn(home) : undefined;
    if (url === undefined) throw error;
    return { url, stop: () => Promise.resolve() };
  }
}

function runningIn(home: string): string | undefined {
  try {
    const { port, status } = readPidFile({ data: join(home, 'data') });
    const password = readIfPresent(join(home, 'password'))?.trim();
    return status === 'ready' && password ? urlOf(password, port) : undefined;
  } catch {
    // The folder cannot be read, which the caller's own error says.
    return undefined;
  }
}

import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DatabaseUnavailable, providePostgres, type PostgresServer } from '@lintel/database';

/** The database that `lintel serve` would use, or is using. Unless asked to, it makes none in a mistyped folder. */
export async function reachPostgres(data: string, create: boolean): Promise<PostgresServer> {
  const home = resolve(data, 'postgres');
  if (!process.env.DATABASE_URL && !create && !existsSync(home)) {
    throw new DatabaseUnavailable(
      `There is no database in ${data}. Name its folder with --data, set DATABASE_URL, or begin with "lintel admin init".`,
    );
  }
  try {
    return await providePostgres(data);
  } catch (error) {
    const url = error instanceof DatabaseUnavailable ? runningIn(home) : undefined;
    if (url === undefined) throw error;
    return { url, stop: () => Promise.resolve() };
  }
}

function runningIn(home: string): string | undefined {
  try {
    // PostgreSQL writes its port on the fourth line, and its state on the eighth.
    const lines = readFileSync(join(home, 'data/postmaster.pid'), 'utf8').split('\n');
    const password = readFileSync(join(home, 'password'), 'utf8').trim();
    return lines[7]?.trim() === 'ready' ? `postgres://lintel:${password}@127.0.0.1:${lines[3]}/postgres` : undefined;
  } catch {
    return undefined;
  }
}

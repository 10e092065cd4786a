import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { Client } from 'pg';
import { ROOT } from './processes';

/** Runs the built command on a database, and leaves this process free to serve meanwhile. */
export function lintelOn(databaseUrl: string, ...args: string[]) {
  const env = { ...process.env, DATABASE_URL: databaseUrl };
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, [join(ROOT, 'dist/lintel.js'), ...args], { env }, (error, stdout, stderr) =>
      resolve({ status: Number(error?.code ?? 0), stdout, stderr }),
    ),
  );
}

export async function lintelJsonOn(databaseUrl: string, ...args: string[]) {
  const { status, stdout } = await lintelOn(databaseUrl, ...args, '--json');
  return { status, ...JSON.parse(stdout) };
}

export async function rowsIn(databaseUrl: string, sql: string) {
  const client = new Client(databaseUrl);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

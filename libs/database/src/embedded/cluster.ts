import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { DatabaseUnavailable } from '../errors';
import { type Account, dataPathFor, handOver } from './account';
import type { Binaries } from './binaries';
import { readIfPresent } from './processes';

export const USER = 'lintel';

export type Cluster = {
  /** Holds the data folder, the password, the log and the claims. */
  readonly home: string;
  readonly data: string;
  readonly account: Account | undefined;
  readonly binaries: Binaries;
  /** False trades safety in a power cut for speed. */
  readonly durable: boolean;
};

/** PostgreSQL's programs get none of our environment, which may hold secrets and PG* settings. */
export const ENVIRONMENT: NodeJS.ProcessEnv = { LC_ALL: 'C', SystemRoot: process.env.SystemRoot };

const LOCALE = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

/** Creates the cluster if there is none, and returns its password. */
export async function prepareCluster(cluster: Cluster): Promise<string> {
  const passwordFile = join(cluster.home, 'password');
  if (!fs.existsSync(cluster.data)) await createCluster(cluster, passwordFile);
  handOver(cluster.data, cluster.account);
  fs.chmodSync(cluster.data, 0o700);
  const password = readIfPresent(passwordFile)?.trim();
  if (!password) throw new DatabaseUnavailable(`${passwordFile} is missing or empty. Restore it from a backup.`);
  return password;
}

// Built aside and renamed, so that a start that is killed leaves no half-made cluster.
async function createCluster({ home, data, account, binaries, durable }: Cluster, passwordFile: string): Promise<void> {
  for (const name of fs.readdirSync(home).filter((entry) => entry.startsWith('unfinished-'))) {
    fs.rmSync(join(home, name), { recursive: true, force: true, maxRetries: 10 });
  }
  const unfinished = fs.mkdtempSync(join(home, 'unfinished-'));
  handOver(unfinished, account);
  fs.writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  if (account !== undefined) fs.chownSync(passwordFile, account.uid, account.gid);

  const password = fs.openSync(passwordFile, 'r');
  const args = [
    `--pgdata=${dataPathFor(account, unfinished)}`,
    `--username=${USER}`,
    `--pwfile=${account === undefined ? passwordFile : '/dev/stdin'}`,
    '--auth=scram-sha-256',
    ...LOCALE,
    ...(durable ? [] : ['--no-sync']),
  ];
  let errors = '';
  try {
    const initdb = spawn(binaries.initdb, args, {
      ...account,
      cwd: unfinished,
      env: ENVIRONMENT,
      stdio: [password, 'ignore', 'pipe'],
    });
    initdb.stderr?.on('data', (chunk: Buffer) => (errors += chunk.toString()));
    await once(initdb, 'close');
    if (initdb.exitCode !== 0) throw new DatabaseUnavailable(`Cannot create a database in ${home}:\n${errors.trim()}`);
  } finally {
    fs.closeSync(password);
  }
  fs.renameSync(unfinished, data);
}

import { spawnSync } from 'node:child_process';
import { lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseUnavailable } from '../errors';

export type Account = { readonly uid: number; readonly gid: number };

/** PostgreSQL does not run as root, so root starts it as another user. Undefined for everyone else. */
export function serverAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  for (const user of ['postgres', 'nobody']) {
    const id = (flag: string): number => parseInt(spawnSync('id', [flag, user], { encoding: 'utf8' }).stdout);
    const account = { uid: id('-u'), gid: id('-g') };
    if (account.uid > 0) return account;
  }
  throw new DatabaseUnavailable(
    'PostgreSQL does not run as root, and there is no user "postgres" or "nobody" to run it as. ' +
      'Start Lintel as an ordinary user, or set DATABASE_URL.',
  );
}

/** Gives the account a folder and all in it, as after a restore from a copy. */
export function handOver(folder: string, account: Account | undefined): void {
  if (account === undefined || statSync(folder).uid === account.uid) return;
  for (const entry of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    lchownSync(join(folder, entry), account.uid, account.gid);
  }
  lchownSync(folder, account.uid, account.gid);
}

/**
 * The name of the data folder for a program that is started inside it. The account may have no way down to it from
 * the root of the file system (a checkout under /root), and PostgreSQL turns "." into just such a path.
 */
export function dataPathFor(account: Account | undefined, folder: string): string {
  return account !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}

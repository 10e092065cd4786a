import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../../../..');
export const LINTEL = join(ROOT, 'dist/lintel.js');
export const CODE = ['--code', 'bcbc-9.36'];

/** Runs the built command. */
export function lintel(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [LINTEL, ...args], { encoding: 'utf8' });
  return { status, stdout, stderr };
}

/** Fails unless standard output holds JSON alone. */
export function lintelJson(...args: string[]) {
  const { stdout, ...rest } = lintel(...args, '--json');
  return { ...rest, json: JSON.parse(stdout) };
}

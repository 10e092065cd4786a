import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEmptyDatabase } from '@lintel/database/testing';
import V8_FLAGS from '../../scripts/v8-flags';
import { Api } from './api';
import { until } from './until';

export const ROOT = join(__dirname, '../..');

/** What a test file has started, to be ended in reverse when it is done. */
export const cleanups: (() => unknown)[] = [];
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-e2e-'));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Every server of a test file keeps its ledger's key here, and none in the checkout. */
export const KEY_FOLDER = (process.env.LINTEL_LEDGER_KEYS = temporaryFolder());

export async function emptyDatabase() {
  const { url, drop } = await createEmptyDatabase();
  cleanups.push(drop);
  return url;
}

/** Starts a built program. Its demo has only three houses, unless LINTEL_DEMO is given as `full`. */
export function launch([script, ...args]: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [...V8_FLAGS, join(ROOT, 'dist', script), ...args], {
    env: { ...process.env, LINTEL_DEMO: 'small', ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const exited = once(child, 'close').then(([code]) => code as number | null);
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), exited);
  cleanups.push(stop);
  const printed = (pattern: RegExp) =>
    until(() => {
      if (child.exitCode !== null) throw new Error(`${script} ended with ${child.exitCode}:\n${output}`);
      return pattern.exec(output)?.[0];
    });
  return { stop, exited, printed, output: () => output };
}

export async function serve(args: string[], env?: Record<string, string>) {
  const server = launch(['lintel.js', 'serve', '--port', '0', ...args], env);
  return { ...server, api: new Api(await server.printed(/http:\S+(?=\/graphql)/)) };
}

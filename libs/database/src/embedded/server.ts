import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, fstatSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseUnavailable } from '../errors';
import { dataPathFor } from './account';
import { removeCopy } from './binaries';
import { type Cluster, ENVIRONMENT, USER } from './cluster';
import { isLive, markOf, type ProcessMark, readIfPresent, readMark, signal } from './processes';

const HOST = '127.0.0.1';

export type Server = { readonly child: ChildProcess; readonly port: number };
type ServerMark = ProcessMark & { readonly home: string; readonly binariesCopy?: string };

const PATIENCE_MS = 30_000;
// The port was taken after we chose it, or the sessions of a killed server have not ended yet.
const WORTH_RETRYING = /could not bind|shared memory block .* is still in use/;

export function urlOf(password: string, port: number): string {
  return `postgres://${USER}:${password}@${HOST}:${port}/postgres`;
}

/** On a free port unless one is given. Resolves once the server takes connections. */
export async function startServer(cluster: Cluster, fixedPort?: number): Promise<Server> {
  const deadline = Date.now() + PATIENCE_MS;
  const logFile = join(cluster.home, 'server.log');
  for (;;) {
    await stopServer(cluster);
    const port = fixedPort ?? (await freePort());
    const log = openSync(logFile, 'a', 0o600);
    const logStart = fstatSync(log).size;
    const child = launch(cluster, port, log);
    closeSync(log);
    await once(child, 'spawn');

    // No time limit here: recovery after a crash takes as long as it takes.
    while (child.exitCode === null && child.signalCode === null) {
      const { pid, status } = readPidFile(cluster);
      if (pid === child.pid && status === 'ready') return { child, port };
      await sleep(10);
    }
    const said = readFileSync(logFile).subarray(logStart).toString().trim();
    if (!WORTH_RETRYING.test(said) || Date.now() > deadline) {
      throw new DatabaseUnavailable(`The embedded PostgreSQL did not start in ${cluster.home}:\n${said}`);
    }
    await sleep(200);
  }
}

/** Stops the server last started on this cluster, even if by a Lintel that was killed since, and clears up after it. */
export async function stopServer(cluster: Cluster): Promise<void> {
  const mark = readMark<ServerMark>(markFile(cluster));
  if (mark === undefined) return;
  const deadline = Date.now() + PATIENCE_MS;
  if (isLive(mark, cluster.home)) signal(mark.pid, 'SIGINT');
  while (isLive(mark, cluster.home)) {
    if (Date.now() > deadline) {
      throw new DatabaseUnavailable(`PostgreSQL (process ${mark.pid}) on ${cluster.data} does not stop. End it first.`);
    }
    await sleep(10);
  }
  // PostgreSQL would take whichever process now has that id, or an unreaped one, for a running server.
  if (readPidFile(cluster).pid === mark.pid) rmSync(join(cluster.data, 'postmaster.pid'));
  if (mark.home === cluster.home && mark.binariesCopy !== cluster.binaries.copy) removeCopy(mark.binariesCopy);
  rmSync(markFile(cluster));
}

function launch(cluster: Cluster, port: number, log: number): ChildProcess {
  const { account, binaries, data, durable, home } = cluster;
  const settings = { listen_addresses: HOST, port, unix_socket_directories: '', max_connections: 200, fsync: durable };
  const args = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  // Detached, so that Ctrl-C reaches only Lintel, which finishes its work before it stops the server.
  const child = spawn(binaries.postgres, ['-D', dataPathFor(account, data), ...args], {
    ...account,
    cwd: data,
    env: ENVIRONMENT,
    detached: true,
    stdio: ['ignore', log, log],
  });
  if (child.pid !== undefined) {
    const mark: ServerMark = { ...markOf(child.pid, home), home, binariesCopy: binaries.copy };
    writeFileSync(markFile(cluster), JSON.stringify(mark));
    stopWithUs(child);
  }
  return child;
}

/** However this process ends, even by kill -9, its end of a pipe closes, and a waiting shell stops the server. */
function stopWithUs(server: ChildProcess): void {
  if (process.platform === 'win32') return;
  const watchdog = spawn('/bin/sh', ['-c', `read line; kill -INT ${server.pid}`], {
    env: ENVIRONMENT,
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without a shell, the next start stops a server that was left behind.
  watchdog.on('error', () => undefined);
  server.once('exit', () => watchdog.kill('SIGKILL'));
}

function markFile({ home }: Cluster): string {
  return join(home, 'server.json');
}

export function readPidFile({ data }: Pick<Cluster, 'data'>): { pid: number; port: number; status?: string } {
  const lines = readIfPresent(join(data, 'postmaster.pid'))?.split('\n') ?? [];
  return { pid: Number(lines[0]), port: Number(lines[3]), status: lines[7]?.trim() };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DatabaseUnavailable } from '../errors';
import { serverAccount } from './account';
import { findBinaries, removeCopy } from './binaries';
import { type Cluster, prepareCluster } from './cluster';
import { lockFolder } from './folder-lock';
import { type Server, startServer, stopServer, urlOf } from './server';

export type PostgresServer = {
  readonly url: string;
  stop(): Promise<void>;
};

export type EmbeddedOptions = {
  /** False turns fsync off. Only for data that may be lost. */
  readonly durable?: boolean;
  /** The server died and could not be started again. Written to standard error unless given. */
  readonly onFailure?: (error: unknown) => void;
};

/** The server that `DATABASE_URL` names, or else an embedded one with its files in `dataFolder`. */
export async function providePostgres(dataFolder: string, options?: EmbeddedOptions): Promise<PostgresServer> {
  const url = process.env.DATABASE_URL;
  return url ? { url, stop: () => Promise.resolve() } : startEmbeddedPostgres(dataFolder, options);
}

/** Runs PostgreSQL on loopback with its files in `dataFolder`/postgres, and starts it again should it die. */
export async function startEmbeddedPostgres(
  dataFolder: string,
  { durable = true, onFailure = console.error }: EmbeddedOptions = {},
): Promise<PostgresServer> {
  const home = resolve(dataFolder, 'postgres');
  const unlock = await claim(home);
  let copy: string | undefined;
  const release = (): void => {
    removeCopy(copy);
    unlock();
  };
  try {
    const account = serverAccount();
    const cluster = { home, data: join(home, 'data'), account, binaries: findBinaries(account), durable };
    copy = cluster.binaries.copy;
    const password = await prepareCluster(cluster);
    const server = await startServer(cluster);
    const stop = supervise(cluster, server, onFailure);
    let stopped: Promise<void> | undefined;
    return {
      url: urlOf(password, server.port),
      stop: () => (stopped ??= stop().then(release)),
    };
  } catch (error) {
    release();
    throw error;
  }
}

async function claim(home: string): Promise<() => void> {
  try {
    mkdirSync(home, { recursive: true, mode: process.platform === 'linux' ? 0o700 : 0o711 });
    return await lockFolder(home);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new DatabaseUnavailable(`Cannot write to ${home} (${code}). Choose another folder with --data.`);
  }
}

/** Returns the way to stop the server for good. */
function supervise(cluster: Cluster, first: Server, onFailure: (error: unknown) => void): () => Promise<void> {
  let server = first;
  let restarting = Promise.resolve();
  const restart = (): void => {
    restarting = startServer(cluster, first.port).then(watch, onFailure);
  };
  const watch = (started: Server): void => {
    server = started;
    server.child.once('exit', restart);
  };
  watch(first);

  return async () => {
    await restarting;
    server.child.off('exit', restart);
    await stopServer(cluster);
  };
}

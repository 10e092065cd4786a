import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { openDatabase, startEmbeddedPostgres } from '@lintel/database';
import { ENTITIES, Records } from '@lintel/read-models';
import { Client } from 'pg';

type Stop = () => Promise<unknown>;

export interface Site {
  readonly databaseUrl: string;
  readonly records: Records;
}

/** A PostgreSQL with fsync on, and the built programs that a benchmark runs on it. */
export class Scratch {
  private constructor(
    private readonly folder: string,
    private readonly serverUrl: string,
    private readonly stops: Stop[],
    private readonly opened: Records[],
  ) {}

  /** Nothing of it outlasts the work, and it never touches a store that the environment names. */
  static async during<Result>(work: (scratch: Scratch) => Promise<Result>): Promise<Result> {
    delete process.env.KURRENTDB_URL;
    const folder = mkdtempSync(join(tmpdir(), 'lintel-bench-'));
    const stops: Stop[] = [];
    const opened: Records[] = [];
    let interrupted = false;
    const interruption = new Promise<never>((_, reject) => {
      const interrupt = (): void => {
        interrupted = true;
        reject(new Error('Interrupted.'));
      };
      process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    });
    interruption.catch(() => undefined);
    try {
      const server = await startEmbeddedPostgres(folder, { durable: true });
      stops.push(() => server.stop());
      return await Promise.race([work(new Scratch(folder, server.url, stops, opened)), interruption]);
    } finally {
      // Closing would wait for the abandoned work, which may be deep in a transaction.
      if (!interrupted) await Promise.all(opened.map((records) => records.close()));
      while (stops.length > 0) await stops.pop()?.();
      rmSync(folder, { recursive: true, force: true });
      if (interrupted) process.exit(130);
    }
  }

  async site(name: string): Promise<Site> {
    const client = new Client(this.serverUrl);
    await client.connect();
    await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
    const databaseUrl = new URL(`/${name}`, this.serverUrl).href;
    const records = new Records(await openDatabase(databaseUrl, { entities: ENTITIES }));
    this.opened.push(records);
    return { databaseUrl, records };
  }

  /** Resolves once it listens. */
  async startApi(site: Site): Promise<{ url: string; stop: Stop }> {
    const { printed, stop } = await this.launch('api', site, /http:[^\s"]+\/graphql/);
    return { url: printed, stop };
  }

  startEngine(site: Site): Promise<{ stop: Stop }> {
    return this.launch('engine', site, /calculator/);
  }

  private launch(app: string, { databaseUrl }: Site, ready: RegExp): Promise<{ printed: string; stop: Stop }> {
    const child = spawn(process.execPath, [join(__dirname, `../../apps/${app}/src/main.js`)], {
      cwd: mkdtempSync(join(this.folder, app)),
      env: { DATABASE_URL: databaseUrl, PORT: '0', LINTEL_RATE_LIMIT: '1000000', TMPDIR: this.folder },
    });
    const exited = once(child, 'close');
    const stop = (): Promise<unknown> => (child.kill(), exited);
    this.stops.push(stop);
    // It logs each request, as it would in production, and only its complaints are shown.
    createInterface(child.stderr).on('line', (line) => {
      if (!line.startsWith('{"level":"INFO"')) console.error(line);
    });
    return new Promise((resolve, reject) => {
      let output: string | undefined = '';
      child.stdout.setEncoding('utf8').on('data', (text: string) => {
        const printed = output === undefined ? undefined : ready.exec((output += text))?.[0];
        if (printed === undefined) return;
        output = undefined;
        resolve({ printed, stop });
      });
      void exited.then(() => reject(new Error(`The ${app} did not start. ${output}`)));
    });
  }
}

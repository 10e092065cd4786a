import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRelay, type Relay } from './relay';

const READY = { api: /http:\/\/127\.0\.0\.1:\d+(?=\/graphql)/, engine: /engine is running calculator/ };
const KEPT_OUTPUT = 4000;
const MAX_FAILED_STARTS = 10;

/** An API or engine process, started again whenever it ends. Emits `work` as it is given a command or a run. */
export class Service extends EventEmitter {
  /** While the process serves: what it printed to say so, which for an API is its URL. */
  ready: string | undefined;
  /** The last words of each process that ended by itself, other than for want of a database as it started. */
  readonly crashes: string[] = [];
  private relay: Relay | undefined;
  private child: ChildProcess | undefined;
  private running: Promise<void> | undefined;
  private stopping = false;

  constructor(readonly kind: keyof typeof READY) {
    super();
  }

  async start(databaseUrl: string, folder: string): Promise<void> {
    this.relay = await startRelay(databaseUrl, (bytes) => {
      // The row of a job that the queue hands over.
      if (this.kind === 'engine' && bytes.includes('execute-run') && bytes.includes('submissionId')) this.emit('work');
    });
    // Nothing is inherited, so no setting can lead to a real database, mail server or key.
    this.running = this.keepRunning(folder, {
      DATABASE_URL: this.relay.url,
      PORT: '0',
      TMPDIR: folder,
      LINTEL_LEDGER_KEYS: join(folder, 'keys'),
      NODE_COMPILE_CACHE: join(folder, 'compiled'),
    });
  }

  async whenReady(signal: AbortSignal): Promise<void> {
    while (!this.ready) {
      if (this.stopping) throw new Error(`The ${this.kind} does not start:\n${this.crashes.at(-1)}`);
      await sleep(20, undefined, { signal });
    }
  }

  /** False if there was no process to kill. */
  kill(): boolean {
    this.ready = undefined;
    return this.child?.kill('SIGKILL') ?? false;
  }

  cut(): number {
    return this.relay?.cut() ?? 0;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.kill();
    await this.running;
    this.relay?.close();
  }

  private async keepRunning(cwd: string, env: NodeJS.ProcessEnv): Promise<void> {
    const script = join(__dirname, `../../apps/${this.kind}/src/main.js`);
    for (let failedStarts = 0; !this.stopping;) {
      const child = (this.child = spawn(process.execPath, [script], { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] }));
      let output = '';
      let served: string | undefined;
      const hear = (text: string): void => {
        output += text;
        if (!served && !child.killed) this.ready = served = READY[this.kind].exec(output)?.[0];
        output = output.slice(-KEPT_OUTPUT);
      };
      for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', hear);
      await once(child, 'close');
      this.ready = undefined;
      failedStarts = served ? 0 : failedStarts + 1;
      if (failedStarts === MAX_FAILED_STARTS) this.stopping = true;
      if (!child.killed && (served || this.stopping)) this.crashes.push(output);
    }
  }
}

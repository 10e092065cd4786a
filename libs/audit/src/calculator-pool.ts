import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { AssessOptions, Assessment, Hot2000Comparison, Hot2000Figures, Progress } from '@lintel/codes';
import type { Checked } from '@lintel/design';
import type { FailureCause } from '@lintel/review';
import { Piscina } from 'piscina';

export interface Calculation {
  readonly calculator: { readonly hash: string; readonly source: string };
  readonly design: object;
  readonly options: AssessOptions;
  /** JSON text, which is cheaper to hand to a thread than the parsed year. */
  readonly weather?: string;
  readonly tables?: string;
  /** The calculator came from outside this installation. */
  readonly foreign?: boolean;
}

/** Whatever runs an archived calculator: a pool of threads, or the sandbox. */
export type Calculators = Pick<CalculatorPool, 'assess' | 'compare'>;

export interface PoolLimits {
  readonly threads: number;
  /** Counted from the start of a calculation, not from when it joins the queue. Left out, it grows with the blocks. */
  readonly timeoutMs?: number;
  readonly memoryMb?: number;
}

/** The calculator gave neither an assessment nor a list of problems. */
export class CalculatorFailure extends Error {
  constructor(
    readonly reason: FailureCause,
    cause: unknown,
  ) {
    super(`The calculator failed: ${reason}`, { cause });
  }
}

const PROGRESS_EVERY_MS = 500;

/** Makes an archived bundle into a worker's module. Every calculator ever archived is called this way. */
const workerModule = (source: string): string => `${source}
;{
  const { assess, simulate, compareWithHot2000 } = LintelCalculator;
  const parse = (text) => (text === undefined ? undefined : JSON.parse(text));
  module.exports = ({ design, weather, options, tables, hot2000, port, timeout }) => {
    let last = { at: 0 };
    const onProgress = port && (({ stage, share }) => {
      if (stage === last.stage && Date.now() - last.at < ${PROGRESS_EVERY_MS}) return;
      last = { stage, at: Date.now() };
      port.postMessage({ stage, share });
    });
    const calculate = () => {
      if (!hot2000) return assess(design, parse(weather), options, parse(tables), onProgress);
      const simulated = simulate(design, parse(weather));
      return simulated.ok ? { ok: true, value: compareWithHot2000(hot2000, simulated.value) } : simulated;
    };
    try {
      return require('node:vm').runInNewContext('calculate()', { calculate }, { timeout });
    } catch (error) {
      throw error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? { code: error.code } : error;
    }
  };
}`;

/** Five minutes, and three seconds more for each block of a large building. */
function timeAllowedMs({ blocks }: { readonly blocks?: unknown }): number {
  return 300_000 + 3000 * (Array.isArray(blocks) ? blocks.length : 0);
}

const CAUSES: Readonly<Record<string, FailureCause>> = {
  ERR_SCRIPT_EXECUTION_TIMEOUT: 'timed-out',
  ERR_WORKER_OUT_OF_MEMORY: 'out-of-memory',
};

/**
 * Runs calculators that this installation archived on worker threads. A thread is no sandbox, so one from
 * outside goes to the `Sandbox` given, and is refused if there is none.
 */
export class CalculatorPool {
  private readonly folder = mkdtempSync(join(tmpdir(), 'lintel-calculators-'));
  private readonly workers: Piscina;
  private readonly timeoutMs?: number;
  private closed = false;

  constructor(
    { threads, timeoutMs, memoryMb = 2048 }: PoolLimits,
    private readonly sandbox?: Calculators & { close(): Promise<void> },
  ) {
    this.timeoutMs = timeoutMs;
    this.workers = new Piscina({
      // With none, calculations that wait behind a thread that dies would wait for ever.
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: 600_000,
      resourceLimits: { maxOldGenerationSizeMb: memoryMb },
    });
  }

  /** A calculator that knows nothing of progress, or one in the sandbox, reports none. */
  async assess(calculation: Calculation, onProgress?: (progress: Progress) => void): Promise<Checked<Assessment>> {
    if (!onProgress || calculation.foreign) return this.run(calculation);
    const { port1, port2: port } = new MessageChannel();
    port1.on('message', onProgress);
    try {
      return await this.run({ ...calculation, port });
    } finally {
      port1.close();
    }
  }

  /** Simulates the design under its own conditions, and sets that beside HOT2000's results. */
  compare(calculation: Calculation, hot2000: Hot2000Figures): Promise<Checked<Hot2000Comparison>> {
    return this.run({ ...calculation, hot2000 });
  }

  private async run<Value>({
    calculator,
    foreign,
    ...inputs
  }: Calculation & { hot2000?: Hot2000Figures; port?: MessagePort }): Promise<Checked<Value>> {
    if (foreign) {
      if (!this.sandbox) throw new Error(`Calculator ${calculator.hash} is from outside, and this pool has no sandbox`);
      const { hot2000, ...calculation } = { ...inputs, calculator };
      const answer = hot2000 ? this.sandbox.compare(calculation, hot2000) : this.sandbox.assess(calculation);
      return (await answer) as Checked<Value>;
    }
    const filename = join(this.folder, `${calculator.hash}.cjs`);
    // Looked for each time, because the system may clear old temporary files under a long-running server.
    if (!existsSync(filename)) {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(filename, workerModule(calculator.source));
    }
    try {
      const timeout = this.timeoutMs ?? timeAllowedMs(inputs.design);
      const transferList = inputs.port ? [inputs.port] : [];
      return (await this.workers.run({ ...inputs, timeout }, { filename, transferList })) as Checked<Value>;
    } catch (error) {
      if (this.closed) throw error;
      const code = (error as NodeJS.ErrnoException | undefined)?.code ?? '';
      throw new CalculatorFailure(CAUSES[code] ?? 'calculator-error', error);
    }
  }

  /** Abandons any calculation under way. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([this.workers.destroy(), this.sandbox?.close()]);
    rmSync(this.folder, { recursive: true, force: true });
  }
}

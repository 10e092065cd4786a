import { Worker } from 'node:worker_threads';
import type { Assessment, Hot2000Comparison, Hot2000Figures } from '@lintel/codes';
import type { Checked } from '@lintel/design';
import type { FailureCause } from '@lintel/review';
import { CalculatorFailure, type Calculation, type Calculators } from '../../calculator-pool';
import { sandboxLimits, type SandboxLimits } from './limits';
import { GUEST_CALL, HOST } from './scripts';

/** A calculator does not say how far it has come, so progress is the time used of the time allowed. */
export interface SandboxProgress {
  readonly elapsedMs: number;
  readonly timeoutMs: number;
}

export interface SandboxOptions {
  /** In place of those that follow from the size of the design. */
  readonly limits?: Partial<SandboxLimits>;
  /** Called as a calculation starts, and then every second. */
  readonly onProgress?: (progress: SandboxProgress) => void;
}

type Answer = { readonly output: string } | { readonly reason: FailureCause; readonly message: string };

/**
 * Runs a calculator that came from outside, in QuickJS compiled to WebAssembly, with no I/O. Each calculation gets a
 * new thread and a new interpreter. Whatever it returns is JSON of any shape: trust it no more than its author.
 */
export class Sandbox implements Calculators {
  private readonly running = new Set<Worker>();

  constructor(private readonly options: SandboxOptions = {}) {}

  assess(calculation: Calculation): Promise<Checked<Assessment>> {
    return this.run(calculation);
  }

  compare(calculation: Calculation, hot2000: Hot2000Figures): Promise<Checked<Hot2000Comparison>> {
    return this.run({ ...calculation, hot2000 });
  }

  /** Abandons any calculation under way. */
  async close(): Promise<void> {
    await Promise.all([...this.running].map((worker) => worker.terminate()));
  }

  private async run<Value>({
    calculator,
    ...inputs
  }: Calculation & { hot2000?: Hot2000Figures }): Promise<Checked<Value>> {
    const limits = { ...sandboxLimits(JSON.stringify(inputs.design).length), ...this.options.limits };
    const answer = await this.onThread(calculator.source, JSON.stringify(inputs), limits);
    if ('reason' in answer) throw new CalculatorFailure(answer.reason, new Error(answer.message));
    try {
      return JSON.parse(answer.output) as Checked<Value>;
    } catch (error) {
      throw new CalculatorFailure('calculator-error', error);
    }
  }

  private async onThread(source: string, input: string, limits: SandboxLimits): Promise<Answer> {
    const { timeoutMs } = limits;
    const started = Date.now();
    const report = (): void => this.options.onProgress?.({ elapsedMs: Date.now() - started, timeoutMs });
    report();
    const core = require.resolve('quickjs-emscripten-core');
    const variant = require.resolve('@jitl/quickjs-wasmfile-release-sync');
    const worker = new Worker(HOST, {
      eval: true,
      env: {},
      execArgv: [],
      workerData: { core, variant, source, call: GUEST_CALL, input, limits },
      resourceLimits: { stackSizeMb: 16 },
    });
    this.running.add(worker);
    const ticker = setInterval(report, 1000);
    let deadline: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Answer>((resolve, reject) => {
        // Timed from outside, since the guest can spend any time inside one built-in function.
        deadline = setTimeout(() => resolve({ reason: 'timed-out', message: `Over ${timeoutMs} ms` }), timeoutMs);
        worker.once('message', resolve).on('error', reject);
        worker.once('exit', () => reject(new Error('The sandbox was closed')));
      });
    } finally {
      clearInterval(ticker);
      clearTimeout(deadline);
      await worker.terminate();
      this.running.delete(worker);
    }
  }
}

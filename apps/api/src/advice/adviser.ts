import { CalculatorPool, pinnedInputs } from '@lintel/audit';
import type { Advice } from '@lintel/codes';
import { hashOf, type Checked } from '@lintel/design';
import { Records } from '@lintel/read-models';
import type { RunRequest, SubmissionEvent } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { SharedAnswers } from '../limits/shared-answers';

const MAX_UNDER_WAY_EACH = 3;

export const NO_ADVICE: Checked<never> = { ok: false, problems: [{ code: 'advice-unavailable', figures: {} }] };

/** The pool calls `assess`, whose arguments `advise` shares. An archived calculator may be older than advice. */
const AS_ADVICE = `\n;LintelCalculator = { assess: LintelCalculator.advise ?? (() => (${JSON.stringify(NO_ADVICE)})) };`;

export interface AdviceRequest {
  /** Gives the design, options, weather, tables and calculator. */
  readonly run: RunRequest;
  readonly events: readonly SubmissionEvent[];
  readonly step: number | undefined;
}

export function latestRunOf(events: readonly SubmissionEvent[], revision: number): RunRequest | undefined {
  return events
    .flatMap(({ type, data }) => (type === 'RunRequested' && data.revision === revision ? [data] : []))
    .at(-1);
}

/** Searches on a worker thread, once however many ask. */
@Injectable()
export class Adviser {
  private readonly answers = new SharedAnswers<Checked<Advice>>(
    MAX_UNDER_WAY_EACH,
    `Ask for advice on at most ${MAX_UNDER_WAY_EACH} designs at a time.`,
  );

  constructor(
    private readonly records: Records,
    private readonly pool: CalculatorPool,
  ) {}

  advise(request: AdviceRequest, personId: string): Promise<Checked<Advice>> {
    const key = hashOf([request.run.pins, request.step ?? null]);
    return this.answers.answer(key, personId, () => this.search(request));
  }

  private async search({ run, events, step }: AdviceRequest): Promise<Checked<Advice>> {
    const inputs = await pinnedInputs(this.records, events, run);
    const { hash, source } = inputs.calculator;
    const result: unknown = await this.pool.assess({
      ...inputs,
      options: step === undefined ? run.options : { ...run.options, step },
      calculator: { hash: `${hash}-advice`, source: source + AS_ADVICE },
    });
    return result as Checked<Advice>;
  }
}

import { CalculatorPool, pinnedInputs } from '@lintel/audit';
import type { MarginEffects } from '@lintel/codes';
import { hashOf, type Checked } from '@lintel/design';
import { Records } from '@lintel/read-models';
import type { RunRequest, SubmissionEvent } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { SharedAnswers } from '../limits/shared-answers';

const MAX_UNDER_WAY_EACH = 10;

/** The pool calls `assess`, and `marginEffects` takes the same arguments, with two designs in place of one. */
const AS_EFFECTS = '\n;LintelCalculator = { assess: LintelCalculator.marginEffects };';

export interface EffectsRequest {
  readonly designs: { readonly before: object; readonly after: object };
  /** Both designs are assessed with this run's calculator, options, weather and tables. */
  readonly run: RunRequest;
  readonly events: readonly SubmissionEvent[];
}

/** Works out effects on a worker thread, once however many ask, and keeps the latest. */
@Injectable()
export class EffectsCalculator {
  private readonly answers = new SharedAnswers<Checked<MarginEffects>>(
    MAX_UNDER_WAY_EACH,
    `Ask for the effects of at most ${MAX_UNDER_WAY_EACH} differences at a time.`,
  );

  constructor(
    private readonly records: Records,
    private readonly pool: CalculatorPool,
  ) {}

  effects(request: EffectsRequest, personId: string): Promise<Checked<MarginEffects>> {
    const key = hashOf([request.designs, request.run.pins]);
    return this.answers.answer(key, personId, () => this.calculate(request));
  }

  private async calculate({ designs, run, events }: EffectsRequest): Promise<Checked<MarginEffects>> {
    const { calculator, ...inputs } = await pinnedInputs(this.records, events, run);
    const asEffects = { hash: `${calculator.hash}-effects`, source: calculator.source + AS_EFFECTS };
    const result: unknown = await this.pool.assess({ ...inputs, design: designs, calculator: asEffects });
    return result as Checked<MarginEffects>;
  }
}

import { CalculatorPool, pinnedInputs } from '@lintel/audit';
import type { MarginEffects } from '@lintel/codes';
import { hashOf, type Checked } from '@lintel/design';
import { Records } from '@lintel/read-models';
import type { RunRequest, SubmissionEvent } from '@lintel/review';
import { BadRequestException, Injectable } from '@nestjs/common';

const MAX_KEPT = 200;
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
  private readonly kept = new Map<string, Promise<Checked<MarginEffects>>>();
  private readonly underWay = new Map<string, number>();

  constructor(
    private readonly records: Records,
    private readonly pool: CalculatorPool,
  ) {}

  effects(request: EffectsRequest, personId: string): Promise<Checked<MarginEffects>> {
    const key = hashOf([request.designs, request.run.pins]);
    const result =
      this.kept.get(key) ??
      this.calculate(request, personId).catch((error: unknown) => {
        this.kept.delete(key);
        throw error;
      });
    this.kept.delete(key);
    this.kept.set(key, result);
    for (const oldest of this.kept.keys()) {
      if (this.kept.size <= MAX_KEPT) break;
      this.kept.delete(oldest);
    }
    return result;
  }

  private async calculate({ designs, run, events }: EffectsRequest, personId: string): Promise<Checked<MarginEffects>> {
    const underWay = this.underWay.get(personId) ?? 0;
    if (underWay >= MAX_UNDER_WAY_EACH) {
      throw new BadRequestException(`Ask for the effects of at most ${MAX_UNDER_WAY_EACH} differences at a time.`);
    }
    this.underWay.set(personId, underWay + 1);
    try {
      const { calculator, ...inputs } = await pinnedInputs(this.records, events, run);
      const asEffects = { hash: `${calculator.hash}-effects`, source: calculator.source + AS_EFFECTS };
      const result: unknown = await this.pool.assess({ ...inputs, design: designs, calculator: asEffects });
      return result as Checked<MarginEffects>;
    } finally {
      const left = (this.underWay.get(personId) ?? 1) - 1;
      if (left > 0) this.underWay.set(personId, left);
      else this.underWay.delete(personId);
    }
  }
}

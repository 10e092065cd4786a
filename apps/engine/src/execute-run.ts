import { randomUUID } from 'node:crypto';
import {
  CalculatorFailure,
  CalculatorPool,
  hot2000Comparison,
  MAX_ATTEMPTS,
  pinnedInputs,
  ProgressChannel,
  requestOf,
} from '@lintel/audit';
import { canonicalJson } from '@lintel/design';
import { Records, SUBMISSIONS } from '@lintel/read-models';
import { decideRunEnd, record, type RunOutcome, type SubmissionEvent } from '@lintel/review';
import { Injectable, Logger } from '@nestjs/common';
import { ENGINE } from './engine-actor';
import type { Jobs } from './job-queue';

@Injectable()
export class ExecuteRun {
  private readonly logger = new Logger('Engine');

  private readonly progress: ProgressChannel;

  constructor(
    private readonly records: Records,
    private readonly pool: CalculatorPool,
  ) {
    this.progress = new ProgressChannel(records);
  }

  async execute({ submissionId, run, correlationId }: Jobs['execute-run'], attempt: number): Promise<void> {
    const { state, events } = await this.records.load(SUBMISSIONS, submissionId);
    if (!state?.pendingRuns.includes(run)) return;
    const outcome: RunOutcome =
      attempt > MAX_ATTEMPTS
        ? { status: 'failed', cause: 'interrupted' }
        : await this.calculate(submissionId, events, run);

    await this.records.execute(SUBMISSIONS, submissionId, {
      commandId: randomUUID(),
      correlationId,
      content: ['end-run', submissionId, run],
      authorize: () => ENGINE,
      decide: (now) => (now.state ? decideRunEnd(now.state, { run, outcome }) : record()),
    });
  }

  private async calculate(submissionId: string, events: readonly SubmissionEvent[], run: number): Promise<RunOutcome> {
    try {
      const request = requestOf(events, run);
      const inputs = await pinnedInputs(this.records, events, request);
      const result = await this.pool.assess(inputs, (reached) => void this.progress.post(submissionId, run, reached));
      if (!result.ok) return { status: 'bad-input', problems: result.problems };
      const assessmentBlob = await this.records.blobs.put(canonicalJson(result.value));
      const hot2000 = await hot2000Comparison(this.records, this.pool, events, request, inputs);
      return { status: 'completed', assessment: result.value, assessmentBlob, hot2000 };
    } catch (error) {
      if (!(error instanceof CalculatorFailure)) throw error;
      this.logger.error(`Run ${run} of submission ${submissionId}: ${error.message}`, (error.cause as Error).stack);
      return { status: 'failed', cause: error.reason };
    }
  }
}

import { CalculatorPool, ImpactStudies, Replays } from '@lintel/audit';
import { Records } from '@lintel/read-models';
import { Inject, Injectable } from '@nestjs/common';
import { JobQueue } from './job-queue';
import { CALCULATOR_HASH } from './request-runs';

/** A pool apart from that of the runs, so that no run waits behind an auditor's work. */
export const AUDIT_POOL = Symbol('audit pool');

/** One replay and one step of a study at a time, each on a thread of its own. */
@Injectable()
export class AuditWorker {
  constructor(
    private readonly records: Records,
    private readonly queue: JobQueue,
    @Inject(AUDIT_POOL) private readonly pool: CalculatorPool,
    @Inject(CALCULATOR_HASH) private readonly calculator: string,
  ) {}

  start(): void {
    const { records, queue, pool, calculator } = this;
    const [replays, studies] = [new Replays(records), new ImpactStudies(records)];
    queue.work('replay-decision', 1, (job, attempt) => replays.work(job, attempt, pool));
    queue.work('study-impact', 1, (job, attempt) => studies.work(job, attempt, { pool, calculator, queue }));
  }
}

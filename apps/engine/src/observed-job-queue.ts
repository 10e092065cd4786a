import type { JobHandler } from '@lintel/jobs';
import { correlate, JOB_SECONDS, log } from '@lintel/operations';
import { Injectable } from '@nestjs/common';
import { JobQueue, type Jobs } from './job-queue';

/** Times and logs every job, under the correlation id of the request that led to it. */
@Injectable()
export class ObservedJobQueue extends JobQueue {
  override work<Name extends keyof Jobs>(queue: Name, workers: number, handler: JobHandler<Jobs[Name]>): void {
    super.work(queue, workers, (job, attempt) => {
      const { correlationId, submissionId } = job as { correlationId?: string; submissionId?: string };
      return correlate({ id: correlationId }, async () => {
        const end = JOB_SECONDS.startTimer({ queue });
        let outcome = 'retry';
        try {
          await handler(job, attempt);
          outcome = 'done';
        } finally {
          log('info', 'Job', { queue, submissionId, attempt, outcome, ms: Math.round(end({ outcome }) * 1000) });
        }
      });
    });
  }
}

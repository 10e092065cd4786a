import { AUDIT_JOBS, type AuditJobs, type AuditQueue } from '@lintel/audit';
import { JobQueue } from '@lintel/jobs';
import { Records } from '@lintel/read-models';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';

/** Hands work to the engine. A queue holds a connection, so it starts only when an auditor first asks for something. */
@Injectable()
export class LazyAuditQueue implements OnModuleDestroy {
  private started?: Promise<JobQueue<AuditJobs>>;

  constructor(private readonly records: Records) {}

  open(): Promise<AuditQueue> {
    this.started ??= this.start().catch((error: unknown) => {
      this.started = undefined;
      throw error;
    });
    return this.started;
  }

  async onModuleDestroy(): Promise<void> {
    await (await this.started?.catch(() => undefined))?.stop();
  }

  private async start(): Promise<JobQueue<AuditJobs>> {
    const queue = new JobQueue<AuditJobs>(this.records.database.pool, new Logger('AuditQueue'));
    await queue.start(AUDIT_JOBS);
    return queue;
  }
}

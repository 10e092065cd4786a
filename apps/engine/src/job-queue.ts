import type { AuditJobs } from '@lintel/audit';
import { JobQueue as Queue } from '@lintel/jobs';
import { Records } from '@lintel/read-models';
import { Injectable, Logger } from '@nestjs/common';

interface Cause {
  /** Carried from the command that set the work off into the events that the work records. */
  readonly correlationId: string;
}

export interface Jobs extends AuditJobs {
  'review-jurisdiction': Cause & { readonly jurisdictionId: string; readonly position: string };
  'request-run': Cause & { readonly submissionId: string };
  'execute-run': Cause & { readonly submissionId: string; readonly run: number };
}

@Injectable()
export class JobQueue extends Queue<Jobs> {
  constructor(records: Records) {
    super(records.database.pool, new Logger('JobQueue'));
  }
}

import type { Transaction } from '@lintel/event-store';

/** The API sends these, and the engine works them. */
export interface AuditJobs {
  'replay-decision': { readonly replayId: string };
  /** One decision of a study. Each sends the next, so studies take turns and a restart repeats at most one. */
  'study-impact': { readonly studyId: string; readonly place: number };
}

export const AUDIT_JOBS: readonly (keyof AuditJobs)[] = ['replay-decision', 'study-impact'];

export interface AuditQueue {
  send<Name extends keyof AuditJobs>(name: Name, job: AuditJobs[Name], transaction: Transaction): Promise<void>;
}

/** A job that takes its process down each time must not do so for ever. */
export const MAX_ATTEMPTS = 4;

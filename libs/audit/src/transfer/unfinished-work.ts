import type { SubmissionEvent } from '@lintel/review';

/** The engine's jobs stay behind, so the events must tell what it still owes. */
export interface Owed {
  readonly submissionId: string;
  readonly correlationId: string;
  /** Requested, with no outcome yet. */
  readonly pendingRuns: Set<number>;
  /** A revision or a retry has had no request since. */
  lacksRequest: boolean;
  /** Its run must be kept up to date with the jurisdiction's settings. */
  underReview: boolean;
}

/** Remembers only the submissions that are owed something. */
export class UnfinishedWork {
  private readonly bySubmission = new Map<string, Owed>();

  get owed(): Iterable<Owed> {
    return this.bySubmission.values();
  }

  follow(submissionId: string, correlationId: string, { type, data }: SubmissionEvent): void {
    const owed = this.bySubmission.get(submissionId) ?? {
      submissionId,
      correlationId,
      pendingRuns: new Set(),
      lacksRequest: false,
      underReview: false,
    };
    switch (type) {
      case 'DesignRevised':
      case 'PathChosen':
      case 'RetryAsked':
      case 'AmendmentOpened':
        owed.lacksRequest = true;
        break;
      case 'SubmittedForReview':
        owed.underReview = true;
        break;
      case 'RunRequested':
        owed.lacksRequest = false;
        owed.pendingRuns.add(data.run);
        break;
      case 'RunCompleted':
      case 'RunInputRejected':
      case 'RunFailed':
        owed.pendingRuns.delete(data.run);
        break;
      case 'SubmissionApproved':
      case 'AsBuiltSignedOff':
      case 'SubmissionRefused':
      case 'SubmissionWithdrawn':
        owed.lacksRequest = owed.underReview = false;
        break;
      default:
        return;
    }
    if (owed.lacksRequest || owed.underReview || owed.pendingRuns.size > 0) this.bySubmission.set(submissionId, owed);
    else this.bySubmission.delete(submissionId);
  }
}

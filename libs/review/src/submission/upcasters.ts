import type { Upcaster } from '../upcast';
import type { SubmissionEvent } from './events';

export const SUBMISSION_UPCASTERS: Readonly<Record<SubmissionEvent['type'], readonly Upcaster[]>> = {
  SubmissionOpened: [],
  DesignRevised: [],
  RunRequested: [],
  WarningRaised: [],
  RunCompleted: [],
  RunInputRejected: [],
  RunFailed: [],
  RetryAsked: [],
  SubmittedForReview: [],
  WarningAccepted: [],
  SubmissionApproved: [],
};

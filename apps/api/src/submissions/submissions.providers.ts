import type { Provider } from '@nestjs/common';
import { AcceptWarningHandler, AcceptWarningResolver } from './accept-warning';
import { ApproveSubmissionHandler, ApproveSubmissionResolver } from './approve-submission';
import { GetSubmissionHandler, SubmissionCommands } from './get-submission';
import { ListSubmissionsHandler } from './list-submissions';
import { OpenSubmissionHandler, OpenSubmissionResolver } from './open-submission';
import { RetryRunHandler, RetryRunResolver } from './retry-run';
import { ReviseDesignHandler, ReviseDesignResolver } from './revise-design';
import { RunResolver } from './run.resolver';
import { SubmissionResolver } from './submission.resolver';
import { SubmitForReviewHandler, SubmitForReviewResolver } from './submit-for-review';

export const SUBMISSION_PROVIDERS: readonly Provider[] = [
  [SubmissionResolver, RunResolver, GetSubmissionHandler, ListSubmissionsHandler, SubmissionCommands],
  [OpenSubmissionResolver, OpenSubmissionHandler],
  [ReviseDesignResolver, ReviseDesignHandler],
  [SubmitForReviewResolver, SubmitForReviewHandler],
  [AcceptWarningResolver, AcceptWarningHandler],
  [ApproveSubmissionResolver, ApproveSubmissionHandler],
  [RetryRunResolver, RetryRunHandler],
].flat();

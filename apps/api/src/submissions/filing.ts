import { editions } from '@lintel/codes';
import { decideRetry, decideSubmission, decideWithdrawal } from '@lintel/review';
import { Field, InputType, Int } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class RetryRunInput extends SubmissionInput {}

export class RetryRun extends SubmissionCommand<RetryRunInput> {
  readonly name = 'retryRun';
  readonly permission = 'run:retry';

  decide({ submission, actor }: Situation): Decided {
    return decideRetry(submission, actor);
  }
}

@InputType()
export class SubmitForReviewInput extends SubmissionInput {
  @Field(() => Int) revision!: number;
  @Field(() => Boolean, { description: 'You certify that this revision describes the building.' }) certified!: boolean;
}

export class SubmitForReview extends SubmissionCommand<SubmitForReviewInput> {
  readonly name = 'submitForReview';
  readonly permission = 'submission:write';

  async decide({ submission, jurisdiction }: Situation): Promise<Decided> {
    const now = new Date().toISOString();
    return decideSubmission(submission, {
      ...this.input,
      jurisdiction: await jurisdiction(),
      editions: editions(),
      now,
    });
  }
}

@InputType()
export class WithdrawSubmissionInput extends SubmissionInput {
  @Field(() => String, { nullable: true }) reason?: string | null;
}

export class WithdrawSubmission extends SubmissionCommand<WithdrawSubmissionInput> {
  readonly name = 'withdrawSubmission';
  readonly permission = 'submission:write';

  decide({ submission }: Situation): Decided {
    return decideWithdrawal(submission, this.input.reason || undefined);
  }
}

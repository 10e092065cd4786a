import { randomBytes } from 'node:crypto';
import { decideApproval, decideRefusal, decideRevocation } from '@lintel/review';
import { Field, InputType, Int } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

/** 128 random bits, in groups that can be read off paper. */
function newVerificationCode(): string {
  return randomBytes(16)
    .toString('hex')
    .toUpperCase()
    .replace(/.{4}(?=.)/g, '$&-');
}

@InputType()
export class ApproveSubmissionInput extends SubmissionInput {
  @Field(() => Int, { description: 'The revision that you reviewed.' }) revision!: number;
  @Field(() => Int, { description: 'The number of the run that you reviewed.' }) run!: number;
  @Field(() => [String], { nullable: true, description: 'Left out, those of the first signature, if there is one.' })
  conditions?: string[] | null;
  @Field(() => String, { nullable: true }) note?: string | null;
}

export class ApproveSubmission extends SubmissionCommand<ApproveSubmissionInput> {
  readonly name = 'approveSubmission';
  readonly permission = 'submission:decide';

  async decide({ submission, actor, jurisdiction }: Situation): Promise<Decided> {
    const { revision, run, conditions, note } = this.input;
    return decideApproval(submission, {
      officialId: actor.id,
      revision,
      run,
      conditions: conditions ?? undefined,
      note: note || undefined,
      verificationCode: newVerificationCode(),
      jurisdiction: await jurisdiction(),
    });
  }
}

@InputType()
export class RefuseSubmissionInput extends SubmissionInput {
  @Field(() => Int, { description: 'The revision that you reviewed.' }) revision!: number;
  @Field(() => String) reasons!: string;
}

export class RefuseSubmission extends SubmissionCommand<RefuseSubmissionInput> {
  readonly name = 'refuseSubmission';
  readonly permission = 'submission:decide';

  async decide({ submission, actor, jurisdiction }: Situation): Promise<Decided> {
    const deciding = {
      officialId: actor.id,
      verificationCode: newVerificationCode(),
      jurisdiction: await jurisdiction(),
    };
    return decideRefusal(submission, { ...this.input, ...deciding });
  }
}

@InputType()
export class RevokeApprovalInput extends SubmissionInput {
  @Field(() => String) reason!: string;
}

export class RevokeApproval extends SubmissionCommand<RevokeApprovalInput> {
  readonly name = 'revokeApproval';
  readonly permission = 'submission:decide';

  decide({ submission, actor }: Situation): Decided {
    return decideRevocation(submission, { officialId: actor.id, reason: this.input.reason });
  }
}

import { decideAcceptance, decideAssignment, decideRelief, decideReviewStart, type Relief } from '@lintel/review';
import { Field, ID, InputType } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { ReliefKind } from './decision.view';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class AssignSubmissionInput extends SubmissionInput {
  @Field(() => ID, { nullable: true, description: 'Left out, it goes back to the common queue.' }) officialId?:
    string | null;
}

export class AssignSubmission extends SubmissionCommand<AssignSubmissionInput> {
  readonly name = 'assignSubmission';
  readonly permission = 'submission:review';

  async decide({ submission, jurisdiction }: Situation): Promise<Decided> {
    return decideAssignment(submission, {
      officialId: this.input.officialId ?? null,
      jurisdiction: await jurisdiction(),
    });
  }
}

@InputType()
export class StartReviewInput extends SubmissionInput {}

export class StartReview extends SubmissionCommand<StartReviewInput> {
  readonly name = 'startReview';
  readonly permission = 'submission:review';

  decide({ submission, actor }: Situation): Decided {
    return decideReviewStart(submission, actor.id);
  }
}

@InputType()
export class AcceptWarningInput extends SubmissionInput {
  @Field(() => ID) fingerprint!: string;
  @Field(() => String) reason!: string;
}

export class AcceptWarning extends SubmissionCommand<AcceptWarningInput> {
  readonly name = 'acceptWarning';
  readonly permission = 'submission:review';

  decide({ submission, actor }: Situation): Decided {
    return decideAcceptance(submission, { ...this.input, officialId: actor.id });
  }
}

@InputType()
export class GrantReliefInput extends SubmissionInput {
  @Field(() => ReliefKind) kind!: Relief['kind'];
  @Field(() => ID, { description: 'Of one of the run’s blockingFindings.' }) fingerprint!: string;
  @Field(() => String) reasons!: string;
  @Field(() => [ID], { description: 'The documents that support it: at least one.' }) attachmentIds!: string[];
}

export class GrantRelief extends SubmissionCommand<GrantReliefInput> {
  readonly name = 'grantRelief';
  readonly permission = 'submission:decide';

  decide({ submission, actor }: Situation): Decided {
    return decideRelief(submission, { ...this.input, officialId: actor.id });
  }
}

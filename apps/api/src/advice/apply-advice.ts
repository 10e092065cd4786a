import { barToRevising, refuseInput, type Principal } from '@lintel/review';
import { Field, ID, InputType, Int } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { ReviseDesign } from '../submissions/revise-design';
import { SubmissionCommand, type Decided, type Situation } from '../submissions/submission-command';
import { latestRunOf, NO_ADVICE, type Adviser } from './adviser';

@InputType()
export class ApplyAdviceInput extends SubmissionInput {
  @Field(() => Int, { description: 'The revision advised on. Refused if there is a later one.' }) revision!: number;
  @Field(() => ID) packageId!: string;
  @Field(() => Int, { nullable: true, description: 'As given to `advice`.' }) step?: number | null;
  @Field(() => String, { nullable: true }) note?: string | null;
}

export class ApplyAdvice extends SubmissionCommand<ApplyAdviceInput> {
  readonly name = 'applyAdvice';
  readonly permission = 'submission:write';

  constructor(
    input: ApplyAdviceInput,
    principal: Principal,
    private readonly adviser: Adviser,
  ) {
    super(input, principal);
  }

  async decide(situation: Situation): Promise<Decided> {
    const { submissionId, revision, packageId, step, note } = this.input;
    const { submission, events } = situation;
    const barred = barToRevising(submission, revision);
    if (barred) return barred;
    const run = latestRunOf(events, revision);
    const advice = run
      ? await this.adviser.advise({ run, events, step: step ?? undefined }, this.principal.id)
      : NO_ADVICE;
    if (!advice.ok) return refuseInput(advice.problems);

    const { packages } = advice.value;
    const patch = packages.find(({ id }) => id === packageId)?.patch;
    if (!patch) {
      return refuseInput([
        { code: 'advice-package-unknown', figures: { count: packages.length }, path: ['packageId'] },
      ]);
    }
    return new ReviseDesign({ submissionId, baseRevision: revision, patch, note }, this.principal).decide(situation);
  }
}

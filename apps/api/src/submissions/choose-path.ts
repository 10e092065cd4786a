import { editions } from '@lintel/codes';
import { decidePath } from '@lintel/review';
import { Field, InputType } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class ChoosePathInput extends SubmissionInput {
  @Field(() => String, { description: 'One of the submission’s pathsOffered.' }) path!: string;
}

export class ChoosePath extends SubmissionCommand<ChoosePathInput> {
  readonly name = 'choosePath';
  readonly permission = 'submission:write';

  async decide({ submission, jurisdiction }: Situation): Promise<Decided> {
    const now = new Date().toISOString();
    return decidePath(submission, this.input.path, { jurisdiction: await jurisdiction(), editions: editions(), now });
  }
}

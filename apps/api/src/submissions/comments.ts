import { decideComment, decideResolution, decideRevisionRequest } from '@lintel/review';
import { Field, ID, InputType, Int } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { CommentInput, commentOf, RemarkInput, remarkOf, writingIn } from './remarks';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class PostCommentInput extends CommentInput {}

export class PostComment extends SubmissionCommand<PostCommentInput> {
  readonly name = 'postComment';
  readonly permission = 'submission:comment';

  async decide(situation: Situation): Promise<Decided> {
    return decideComment(situation.submission, commentOf(this.input), await writingIn(situation));
  }
}

@InputType()
export class ResolveThreadInput extends SubmissionInput {
  @Field(() => ID) threadId!: string;
  @Field(() => Boolean, { defaultValue: true, description: 'False reopens it.' }) resolved!: boolean;
}

export class ResolveThread extends SubmissionCommand<ResolveThreadInput> {
  readonly name = 'resolveThread';
  readonly permission = 'submission:comment';

  decide({ submission, actor }: Situation): Decided {
    return decideResolution(submission, this.input, actor);
  }
}

@InputType()
export class RequestRevisionsInput extends SubmissionInput {
  @Field(() => Int, { description: 'The revision that you reviewed.' }) revision!: number;
  @Field(() => [RemarkInput], { nullable: true, description: 'Needed unless a request is already open or drafted.' })
  requests?: RemarkInput[] | null;
}

export class RequestRevisions extends SubmissionCommand<RequestRevisionsInput> {
  readonly name = 'requestRevisions';
  readonly permission = 'submission:review';

  async decide(situation: Situation): Promise<Decided> {
    const asked = { revision: this.input.revision, requests: this.input.requests?.map(remarkOf) ?? [] };
    return decideRevisionRequest(situation.submission, asked, await writingIn(situation));
  }
}

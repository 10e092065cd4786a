import { randomUUID } from 'node:crypto';
import { decideDiscard, decideDraft, decideNote, decidePublication } from '@lintel/review';
import { Field, ID, InputType } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { CommentInput, commentOf, remarkOf, SubmissionRemarkInput, writingIn } from './remarks';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class DraftCommentInput extends CommentInput {
  @Field(() => ID, { nullable: true, description: 'A draft of yours, which this replaces.' }) draftId?: string | null;
}

export class DraftComment extends SubmissionCommand<DraftCommentInput> {
  readonly name = 'draftComment';
  readonly permission = 'submission:review';

  async decide(situation: Situation): Promise<Decided> {
    const draft = { ...commentOf(this.input), draftId: this.input.draftId ?? undefined };
    return decideDraft(situation.submission, draft, await writingIn(situation));
  }
}

@InputType()
export class DiscardDraftInput extends SubmissionInput {
  @Field(() => ID) draftId!: string;
}

export class DiscardDraft extends SubmissionCommand<DiscardDraftInput> {
  readonly name = 'discardDraft';
  readonly permission = 'submission:review';

  decide({ submission, actor }: Situation): Decided {
    return decideDiscard(submission, this.input.draftId, actor);
  }
}

@InputType()
export class PublishDraftsInput extends SubmissionInput {}

export class PublishDrafts extends SubmissionCommand<PublishDraftsInput> {
  readonly name = 'publishDrafts';
  readonly permission = 'submission:review';

  decide({ submission, actor }: Situation): Decided {
    return decidePublication(submission, { actor, newId: randomUUID });
  }
}

@InputType()
export class AddInternalNoteInput extends SubmissionRemarkInput {}

export class AddInternalNote extends SubmissionCommand<AddInternalNoteInput> {
  readonly name = 'addInternalNote';
  readonly permission = 'submission:review';

  async decide(situation: Situation): Promise<Decided> {
    return decideNote(situation.submission, remarkOf(this.input), await writingIn(situation));
  }
}

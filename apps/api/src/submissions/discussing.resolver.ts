import { Args, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { AddAttachment, AddAttachmentInput } from './add-attachment';
import { PostComment, PostCommentInput, ResolveThread, ResolveThreadInput } from './comments';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import {
  DraftComment,
  DraftCommentInput,
  DiscardDraft,
  DiscardDraftInput,
  PublishDrafts,
  PublishDraftsInput,
} from './private-remarks';
import { AddInternalNote, AddInternalNoteInput } from './private-remarks';
import { SupplyDocument, SupplyDocumentInput } from './required-documents';
import { SubmissionResult } from './submission.view';

@Resolver()
export class DiscussingResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, { description: 'Starts a thread or replies to one. Both sides see it at once.' })
  @Requires('submission:comment')
  postComment(@Args('input') input: PostCommentInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new PostComment(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Resolves or reopens a thread. Only an official may do so for a request.',
  })
  @Requires('submission:comment')
  resolveThread(@Args('input') input: ResolveThreadInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new ResolveThread(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Saves or changes a comment that no designer sees until you publish it.',
  })
  @Requires('submission:review')
  draftComment(@Args('input') input: DraftCommentInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new DraftComment(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Discards a draft of yours.' })
  @Requires('submission:review')
  discardDraft(@Args('input') input: DiscardDraftInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new DiscardDraft(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Posts all your drafts on this submission.' })
  @Requires('submission:review')
  publishDrafts(@Args('input') input: PublishDraftsInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new PublishDrafts(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Adds a note that no designer ever sees.' })
  @Requires('submission:review')
  addInternalNote(@Args('input') input: AddInternalNoteInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new AddInternalNote(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Adds a document, which both sides see. It is the last of the attachments.',
  })
  @Requires('submission:comment')
  addAttachment(@Args('input') input: AddAttachmentInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new AddAttachment(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Puts an attachment forward as one of the required documents.' })
  @Requires('submission:comment')
  supplyDocument(@Args('input') input: SupplyDocumentInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new SupplyDocument(input, caller.principal), caller);
  }
}

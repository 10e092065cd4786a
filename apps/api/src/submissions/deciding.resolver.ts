import { Args, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { RequestRevisions, RequestRevisionsInput } from './comments';
import {
  ApproveSubmission,
  ApproveSubmissionInput,
  RefuseSubmission,
  RefuseSubmissionInput,
  RevokeApproval,
  RevokeApprovalInput,
} from './decisions';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import {
  AssignSubmission,
  AssignSubmissionInput,
  StartReview,
  StartReviewInput,
  AcceptWarning,
  AcceptWarningInput,
} from './review';
import { GrantRelief, GrantReliefInput } from './review';
import { WaiveDocument, WaiveDocumentInput } from './required-documents';
import { SubmissionResult } from './submission.view';

@Resolver()
export class DecidingResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, { description: 'Says who is to review it. Other officials may still act.' })
  @Requires('submission:review')
  assignSubmission(@Args('input') input: AssignSubmissionInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new AssignSubmission(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Marks it as in review, and assigns it to you if it is unassigned.',
  })
  @Requires('submission:review')
  startReview(@Args('input') input: StartReviewInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new StartReview(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Accepts one warning of the current run.' })
  @Requires('submission:review')
  acceptWarning(@Args('input') input: AcceptWarningInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new AcceptWarning(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Records an alternative solution or an exemption for one blocking finding, as its figures now stand.',
  })
  @Requires('submission:decide')
  grantRelief(@Args('input') input: GrantReliefInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new GrantRelief(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Lets an approval do without one required document.' })
  @Requires('submission:decide')
  waiveDocument(@Args('input') input: WaiveDocumentInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new WaiveDocument(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Hands the file back with your requests, and posts your drafts.' })
  @Requires('submission:review')
  requestRevisions(@Args('input') input: RequestRevisionsInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new RequestRevisions(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Approves a design, or signs off an as-built. Where two officials must sign, each sends this.',
  })
  @Requires('submission:decide')
  approveSubmission(@Args('input') input: ApproveSubmissionInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new ApproveSubmission(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Refuses the application, amendment or as-built. An earlier approval stays in force.',
  })
  @Requires('submission:decide')
  refuseSubmission(@Args('input') input: RefuseSubmissionInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new RefuseSubmission(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Revokes every approval of the submission, for good.' })
  @Requires('submission:decide')
  revokeApproval(@Args('input') input: RevokeApprovalInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new RevokeApproval(input, caller.principal), caller);
  }
}

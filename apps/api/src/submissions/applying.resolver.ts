import { Args, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { AmendSubmission, AmendSubmissionInput, RecordAsBuilt, RecordAsBuiltInput } from './after-approval';
import { ChoosePath, ChoosePathInput } from './choose-path';
import {
  RetryRun,
  RetryRunInput,
  SubmitForReview,
  SubmitForReviewInput,
  WithdrawSubmission,
  WithdrawSubmissionInput,
} from './filing';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import { OpenSubmission, OpenSubmissionInput } from './open-submission';
import { ReviseDesign, ReviseDesignInput } from './revise-design';
import { SubmissionResult } from './submission.view';

@Resolver()
export class ApplyingResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, {
    description: 'Opens an empty draft. Only your firm sees it until you submit it.',
  })
  @Requires('submission:write')
  openSubmission(@Args('input') input: OpenSubmissionInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new OpenSubmission(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Adds a revision from one of fileBase64, design and patch. A submitted design goes back to draft.',
  })
  @Requires('submission:write')
  reviseDesign(@Args('input') input: ReviseDesignInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new ReviseDesign(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Picks a compliance path that the jurisdiction allows, until the first submission for review.',
  })
  @Requires('submission:write')
  choosePath(@Args('input') input: ChoosePathInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new ChoosePath(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, { description: 'Asks for a new run after one that FAILED.' })
  @Requires('run:retry')
  retryRun(@Args('input') input: RetryRunInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new RetryRun(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description:
      'Hands the current revision to the jurisdiction. The first time fixes the code, path and step required.',
  })
  @Requires('submission:write')
  submitForReview(@Args('input') input: SubmitForReviewInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new SubmitForReview(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Ends the application, amendment or as-built under way. An earlier approval stays in force.',
  })
  @Requires('submission:write')
  withdrawSubmission(@Args('input') input: WithdrawSubmissionInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new WithdrawSubmission(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Reopens an approved design, to be revised, submitted and decided again. The approval stays in force.',
  })
  @Requires('submission:write')
  amendSubmission(@Args('input') input: AmendSubmissionInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new AmendSubmission(input, caller.principal), caller);
  }

  @Mutation(() => SubmissionResult, {
    description: 'Submits the approved design with its measured airtightness, for an official to sign off.',
  })
  @Requires('submission:write')
  recordAsBuilt(@Args('input') input: RecordAsBuiltInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new RecordAsBuilt(input, caller.principal), caller);
  }
}

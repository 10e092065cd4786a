import { Records, type Executed } from '@lintel/read-models';
import { decideSubmission } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, Field, InputType, Int, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { SubmissionInput } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import { SubmissionResult } from './submission.view';

@InputType()
class SubmitForReviewInput extends SubmissionInput {
  @Field(() => Int) revision!: number;
  @Field(() => Boolean, { description: 'You certify that this revision describes the building.' }) certified!: boolean;
}

export class SubmitForReview extends WorkflowCommand<SubmitForReviewInput> {
  readonly name = 'submitForReview';
}

@CommandHandler(SubmitForReview)
export class SubmitForReviewHandler implements ICommandHandler<SubmitForReview> {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
  ) {}

  execute(command: SubmitForReview): Promise<Executed> {
    const { revision, certified } = command.input;
    return this.workflow.onSubmission(command, 'submission:write', async (submission) => {
      const jurisdiction = await this.records.jurisdiction(submission.jurisdictionId);
      return decideSubmission(submission, { revision, certified, jurisdiction });
    });
  }
}

@Resolver()
export class SubmitForReviewResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, {
    description: 'Hands the current revision to the jurisdiction. The first time fixes the code and step required.',
  })
  @Requires('submission:write')
  submitForReview(@Args('input') input: SubmitForReviewInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new SubmitForReview(input, caller.principal), caller);
  }
}

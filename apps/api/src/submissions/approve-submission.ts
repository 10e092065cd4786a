import { Records, type Executed } from '@lintel/read-models';
import { decideApproval } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, Field, InputType, Int, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { SubmissionInput } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import { SubmissionResult } from './submission.view';

@InputType()
class ApproveSubmissionInput extends SubmissionInput {
  @Field(() => Int, { description: 'The revision that you reviewed.' }) revision!: number;
  @Field(() => Int, { description: 'The number of the run that you reviewed.' }) run!: number;
  @Field(() => String, { nullable: true }) note?: string | null;
}

export class ApproveSubmission extends WorkflowCommand<ApproveSubmissionInput> {
  readonly name = 'approveSubmission';
}

@CommandHandler(ApproveSubmission)
export class ApproveSubmissionHandler implements ICommandHandler<ApproveSubmission> {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
  ) {}

  execute(command: ApproveSubmission): Promise<Executed> {
    const { revision, run, note } = command.input;
    const officialId = command.principal.id;
    return this.workflow.onSubmission(command, 'submission:review', async (submission) => {
      const jurisdiction = await this.records.jurisdiction(submission.jurisdictionId);
      return decideApproval(submission, { officialId, revision, run, note: note || undefined, jurisdiction });
    });
  }
}

@Resolver()
export class ApproveSubmissionResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, {
    description: 'Approves a submitted design that complies and has no open warning.',
  })
  @Requires('submission:review')
  approveSubmission(@Args('input') input: ApproveSubmissionInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new ApproveSubmission(input, caller.principal), caller);
  }
}

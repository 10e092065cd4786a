import type { Executed } from '@lintel/read-models';
import { decideRetry } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, InputType, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { SubmissionInput } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import { SubmissionResult } from './submission.view';

@InputType()
class RetryRunInput extends SubmissionInput {}

export class RetryRun extends WorkflowCommand<RetryRunInput> {
  readonly name = 'retryRun';
}

@CommandHandler(RetryRun)
export class RetryRunHandler implements ICommandHandler<RetryRun> {
  constructor(private readonly workflow: Workflow) {}

  execute(command: RetryRun): Promise<Executed> {
    return this.workflow.onSubmission(command, 'run:retry', decideRetry);
  }
}

@Resolver()
export class RetryRunResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, { description: 'Asks for a new run after one that FAILED.' })
  @Requires('run:retry')
  retryRun(@Args('input') input: RetryRunInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new RetryRun(input, caller.principal), caller);
  }
}

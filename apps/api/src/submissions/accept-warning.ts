import type { Executed } from '@lintel/read-models';
import { decideAcceptance } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, Field, ID, InputType, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { SubmissionInput } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import { SubmissionResult } from './submission.view';

@InputType()
class AcceptWarningInput extends SubmissionInput {
  @Field(() => ID) fingerprint!: string;
  @Field(() => String) reason!: string;
}

export class AcceptWarning extends WorkflowCommand<AcceptWarningInput> {
  readonly name = 'acceptWarning';
}

@CommandHandler(AcceptWarning)
export class AcceptWarningHandler implements ICommandHandler<AcceptWarning> {
  constructor(private readonly workflow: Workflow) {}

  execute(command: AcceptWarning): Promise<Executed> {
    const { fingerprint, reason } = command.input;
    return this.workflow.onSubmission(command, 'submission:review', (submission) =>
      decideAcceptance(submission, { officialId: command.principal.id, fingerprint, reason }),
    );
  }
}

@Resolver()
export class AcceptWarningResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, { description: 'Accepts one warning of the current run.' })
  @Requires('submission:review')
  acceptWarning(@Args('input') input: AcceptWarningInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new AcceptWarning(input, caller.principal), caller);
  }
}

import { randomUUID } from 'node:crypto';
import { ORGANIZATIONS, Records, SUBMISSIONS, type Executed } from '@lintel/read-models';
import { actorIn, decideOpening, grantsWith, refuse, refuseInput } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, Field, ID, InputType, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { CommandInput } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import { SubmissionResult } from './submission.view';

@InputType()
class OpenSubmissionInput extends CommandInput {
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => String, { description: 'It is kept for good, so leave out people’s names and contact details.' })
  title!: string;
  @Field(() => ID, { nullable: true, description: 'Needed only if you design for several firms.' }) firmId?:
    string | null;
}

export class OpenSubmission extends WorkflowCommand<OpenSubmissionInput> {
  readonly name = 'openSubmission';
}

@CommandHandler(OpenSubmission)
export class OpenSubmissionHandler implements ICommandHandler<OpenSubmission> {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
  ) {}

  execute(command: OpenSubmission): Promise<Executed> {
    const { input, principal } = command;
    const { jurisdictionId, title } = input;
    const firms = grantsWith(principal, 'submission:write');
    const firmId = input.firmId ?? (firms.length === 1 ? firms[0]?.organizationId : undefined);
    if (firmId === undefined)
      return Promise.resolve(refuseInput([{ code: 'field-missing', figures: {}, path: ['firmId'] }]));
    return this.workflow.execute(SUBMISSIONS, randomUUID(), command, {
      authorize: () => actorIn(principal, 'submission:write', [firmId]) ?? refuse('forbidden'),
      decide: async ({ state }) => {
        const jurisdiction = await this.records.load(ORGANIZATIONS, jurisdictionId);
        if (jurisdiction.state?.kind !== 'jurisdiction') return refuse('not-found');
        return decideOpening(state, { jurisdictionId, firmId, title });
      },
    });
  }
}

@Resolver()
export class OpenSubmissionResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, {
    description: 'Opens an empty draft. Only your firm sees it until you submit it.',
  })
  @Requires('submission:write')
  openSubmission(@Args('input') input: OpenSubmissionInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new OpenSubmission(input, caller.principal), caller);
  }
}

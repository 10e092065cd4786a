import { randomUUID } from 'node:crypto';
import { ORGANIZATIONS, Records, SUBMISSIONS, type Executed } from '@lintel/read-models';
import { actorIn, decideOpening, grantsWith, refuse, refuseInput } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Field, ID, InputType } from '@nestjs/graphql';
import { CommandInput } from '../graphql/inputs';
import { Workflow, WorkflowCommand } from '../workflow';

@InputType()
export class OpenSubmissionInput extends CommandInput {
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

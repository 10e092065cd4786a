import { randomUUID } from 'node:crypto';
import { isStorableName } from '@lintel/event-store';
import { ORGANIZATIONS, READ_MODELS, Records } from '@lintel/read-models';
import type { Executed, Execution, StreamKind } from '@lintel/read-models';
import { actorIn, custodiansOf, readerRole, refuse, refuseInput } from '@lintel/review';
import type {
  Actor,
  Decision,
  Jurisdiction,
  OrganizationEvent,
  Permission,
  Principal,
  Refused,
  Submission,
  SubmissionEvent,
} from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { Command } from '@nestjs/cqrs';
import type { CommandInput } from './graphql/inputs';

/** A person's request to change something. */
export abstract class WorkflowCommand<Input extends CommandInput> extends Command<Executed> {
  /** Part of what a command id is checked against, so it never changes. */
  abstract readonly name: string;

  constructor(
    readonly input: Input,
    readonly principal: Principal,
  ) {
    super();
  }
}

type Decide<State, Event> = (state: State, events: readonly Event[]) => Decision<Event> | Promise<Decision<Event>>;

/** What every command handler shares: access within a scope, command ids, and reading one's own writes. */
@Injectable()
export class Workflow {
  constructor(private readonly records: Records) {}

  onJurisdiction(
    command: WorkflowCommand<CommandInput & { jurisdictionId: string }>,
    decide: Decide<Jurisdiction, OrganizationEvent>,
  ): Promise<Executed> {
    const id = command.input.jurisdictionId;
    return this.execute(ORGANIZATIONS, id, command, {
      authorize: (state) =>
        actorIn(command.principal, 'jurisdiction:manage', [id]) ?? refuse(state ? 'forbidden' : 'not-found'),
      decide: ({ state, events }) => (state?.kind === 'jurisdiction' ? decide(state, events) : refuse('not-found')),
    });
  }

  /** Resolves once the read models show the result. */
  async execute<State, Event extends SubmissionEvent | OrganizationEvent>(
    kind: StreamKind<State, Event>,
    id: string,
    { name, input }: Pick<WorkflowCommand<CommandInput>, 'name' | 'input'>,
    steps: Pick<Execution<State, Event>, 'authorize' | 'decide'>,
  ): Promise<Executed> {
    const { commandId: given, ...asked } = input;
    const commandId = given ?? randomUUID();
    if (!isStorableName(commandId))
      return refuseInput([{ code: 'command-id-malformed', figures: {}, path: ['commandId'] }]);
    const executed = await this.records.execute(kind, id, { commandId, content: [name, asked], ...steps });
    if (executed.ok && executed.position) await this.records.subscriptions.waitFor(READ_MODELS, executed.position);
    return executed;
  }
}

/** To someone who may not see a submission, it does not exist. */
export function accessTo(state: Submission | undefined, principal: Principal, permission: Permission): Actor | Refused {
  if (!state || !readerRole(state, principal)) return refuse('not-found');
  const asDesigner = actorIn(principal, permission, [state.firmId]);
  return asDesigner ?? actorIn(principal, permission, custodiansOf(state)) ?? refuse('forbidden');
}

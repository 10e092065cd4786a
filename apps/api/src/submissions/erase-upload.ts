import { Records, SUBMISSIONS, type Executed } from '@lintel/read-models';
import { actorIn, decideErasure, refuse } from '@lintel/review';
import { CommandBus, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, Field, ID, InputType, Int, Mutation, ObjectType, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { SubmissionInput } from '../graphql/inputs';
import { orRefusal, refusalView } from '../graphql/refusal';
import { Workflow, WorkflowCommand } from '../workflow';

@InputType()
class EraseUploadInput extends SubmissionInput {
  @Field(() => Int, { nullable: true, description: 'With neither this nor attachmentId, every design file is erased.' })
  revision?: number | null;
  @Field(() => ID, { nullable: true }) attachmentId?: string | null;
  @Field(() => String, { description: 'It is kept for good, and both sides see it.' }) reason!: string;
}

@ObjectType('Erasure', { description: 'An administrator may not read the submission, so this is all that comes back.' })
class ErasureView {
  @Field(() => ID) submissionId!: string;
}

const ErasureResult = orRefusal('ErasureResult', ErasureView);

export class EraseUpload extends WorkflowCommand<EraseUploadInput> {
  readonly name = 'eraseUpload';
}

@CommandHandler(EraseUpload)
export class EraseUploadHandler implements ICommandHandler<EraseUpload> {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
  ) {}

  async execute(command: EraseUpload): Promise<Executed> {
    const { submissionId, revision, attachmentId, reason } = command.input;
    const asked = { reason, revision: revision ?? undefined, attachmentId: attachmentId ?? undefined };
    const executed = await this.workflow.execute(SUBMISSIONS, submissionId, command, {
      // Once a file is submitted it is the jurisdiction's record, which its firm may not thin out.
      authorize: (state) => {
        const keepers = state ? [state.filing ? state.jurisdictionId : state.firmId] : [];
        return actorIn(command.principal, 'upload:erase', keepers) ?? refuse('not-found');
      },
      decide: ({ state }) => (state ? decideErasure(state, asked) : refuse('not-found')),
    });
    if (!executed.ok) return executed;
    const { state } = await this.records.load(SUBMISSIONS, submissionId);
    for (const blob of state?.erasedBlobs ?? []) await this.records.blobs.erase(blob, submissionId);
    return executed;
  }
}

@Resolver()
export class EraseUploadResolver {
  constructor(private readonly commands: CommandBus) {}

  @Mutation(() => ErasureResult, {
    description: 'Erases original files for good. Designs, runs and replay are untouched.',
  })
  @Requires('upload:erase')
  async eraseUpload(
    @Args('input') input: EraseUploadInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof ErasureResult> {
    const executed = await this.commands.execute(new EraseUpload(input, caller.principal));
    return executed.ok ? { submissionId: executed.id } : refusalView(executed.refusal, caller.language);
  }
}

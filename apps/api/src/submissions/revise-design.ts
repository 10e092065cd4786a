import { hashOf, parseDesign, type Checked, type Design } from '@lintel/design';
import { sha256 } from '@lintel/event-store';
import { readDesign } from '@lintel/formats';
import { Records, type Executed } from '@lintel/read-models';
import { changeBetween, decideRevision, designAt, editDesign, refuse, refuseInput } from '@lintel/review';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Args, Field, InputType, Int, Mutation, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { decodeUpload, SubmissionInput } from '../graphql/inputs';
import { Json } from '../graphql/scalars';
import { Workflow, WorkflowCommand } from '../workflow';
import { SubmissionCommands, type SubmissionAnswer } from './get-submission';
import { SubmissionResult } from './submission.view';

@InputType()
class ReviseDesignInput extends SubmissionInput {
  @Field(() => String, { nullable: true, description: 'A HOT2000, YAML or JSON file, gzipped or not.' }) fileBase64?:
    string | null;
  @Field(() => Json, { nullable: true, description: 'A whole design.' }) design?: unknown;
  @Field(() => Json, { nullable: true, description: 'A JSON Patch (RFC 6902, without copy) on the current design.' })
  patch?: unknown;
  @Field(() => Int, { nullable: true, description: 'The revision you started from. Refused if there is a later one.' })
  baseRevision?: number | null;
  @Field(() => String, { nullable: true }) note?: string | null;
}

export class ReviseDesign extends WorkflowCommand<ReviseDesignInput> {
  readonly name = 'reviseDesign';
}

@CommandHandler(ReviseDesign)
export class ReviseDesignHandler implements ICommandHandler<ReviseDesign> {
  constructor(
    private readonly workflow: Workflow,
    private readonly records: Records,
  ) {}

  execute(command: ReviseDesign): Promise<Executed> {
    const { input } = command;
    return this.workflow.onSubmission(command, 'submission:write', async (submission, events) => {
      const current = submission.current?.revision ?? 0;
      const baseRevision = input.baseRevision ?? current;
      // Before the patch is tried, whose faults would only puzzle someone who wrote it for another revision.
      if (baseRevision !== current) return refuse('revision-superseded', { named: baseRevision, current });
      const before = await designAt(events, current, this.records.readJson);
      const proposal = proposalOf(input, before);
      if (!proposal.ok) return refuseInput(proposal.problems);

      const { design, file } = proposal.value;
      const { change, blob } = changeBetween(before, design);
      const upload = file && { hash: sha256(file.bytes), format: file.format };
      const note = input.note || undefined;
      const decision = decideRevision(submission, { baseRevision, change, designHash: hashOf(design), upload, note });
      if (decision.ok && blob) await this.records.blobs.put(blob);
      if (decision.ok && file) await this.records.blobs.put(file.bytes);
      return decision;
    });
  }
}

interface Proposal {
  readonly design: Design;
  readonly file?: { readonly bytes: Buffer; readonly format: string };
}

function proposalOf({ fileBase64, design, patch }: ReviseDesignInput, current: object): Checked<Proposal> {
  const [source, ...others] = [fileBase64, design, patch].filter((given) => given !== undefined && given !== null);
  if (source === undefined || others.length > 0) {
    return { ok: false, problems: [{ code: 'design-source-unclear', figures: {} }] };
  }
  if (typeof fileBase64 === 'string') {
    const bytes = decodeUpload(fileBase64);
    if (!bytes.ok) return bytes;
    const read = readDesign(bytes.value);
    if (!read.ok) return read;
    return { ok: true, value: { design: read.value.design, file: { bytes: bytes.value, format: read.value.format } } };
  }
  if (source === design) return parseDesign(design);
  const edited = editDesign(current, patch);
  return edited.ok ? { ok: true, value: { design: edited.value } } : edited;
}

@Resolver()
export class ReviseDesignResolver {
  constructor(private readonly commands: SubmissionCommands) {}

  @Mutation(() => SubmissionResult, {
    description: 'Adds a revision from one of fileBase64, design and patch. A submitted design goes back to draft.',
  })
  @Requires('submission:write')
  reviseDesign(@Args('input') input: ReviseDesignInput, @CurrentCaller() caller: Caller): SubmissionAnswer {
    return this.commands.send(new ReviseDesign(input, caller.principal), caller);
  }
}

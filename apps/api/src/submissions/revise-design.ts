import { hashOf, parseDesign, type Checked, type Design } from '@lintel/design';
import { sha256 } from '@lintel/event-store';
import { readHot2000Results } from '@lintel/formats';
import { barToRevising, changeBetween, decideRevision, designAt, editDesign, refuseInput } from '@lintel/review';
import { Field, InputType, Int } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { Json } from '../graphql/scalars';
import { readUpload, readUploads, type UploadedDesign } from './design-upload';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class ReviseDesignInput extends SubmissionInput {
  @Field(() => String, {
    nullable: true,
    description: 'A HOT2000, gbXML, YAML, JSON, xlsx or CSV file, gzipped or not.',
  })
  fileBase64?: string | null;
  @Field(() => [String], { nullable: true, description: 'Several such files, as the parts of one building.' })
  filesBase64?: string[] | null;
  @Field(() => Json, { nullable: true, description: 'A whole design.' }) design?: unknown;
  @Field(() => Json, { nullable: true, description: 'A JSON Patch (RFC 6902, without copy) on the current design.' })
  patch?: unknown;
  @Field(() => Int, { nullable: true, description: 'The revision you started from. Refused if there is a later one.' })
  baseRevision?: number | null;
  @Field(() => String, { nullable: true }) note?: string | null;
}

export class ReviseDesign extends SubmissionCommand<ReviseDesignInput> {
  readonly name = 'reviseDesign';
  readonly permission = 'submission:write';

  async decide({ submission, events, records }: Situation): Promise<Decided> {
    const { input } = this;
    const baseRevision = input.baseRevision ?? submission.current?.revision ?? 0;
    // Before the patch is tried, whose faults would only puzzle someone who wrote it for another revision.
    const barred = barToRevising(submission, baseRevision);
    if (barred) return barred;
    const before = await designAt(events, baseRevision, records.readJson);
    const proposal = await proposalOf(input, before);
    if (!proposal.ok) return refuseInput(proposal.problems);

    const { design, file } = proposal.value;
    const { change, blob } = changeBetween(before, design);
    const upload = file && { blob: sha256(file.bytes), sizeBytes: file.bytes.length, format: file.format };
    const results = file && design.kind !== 'building' ? readHot2000Results(file.bytes) : undefined;
    const note = input.note || undefined;
    const decision = decideRevision(submission, {
      baseRevision,
      change,
      designHash: hashOf(design),
      kind: design.kind === 'building' ? 'building' : undefined,
      upload,
      results,
      note,
    });
    if (!decision.ok) return decision;
    if (blob) await records.blobs.put(blob);
    if (upload && !submission.erasedBlobs.includes(upload.blob))
      await records.blobs.put(file.bytes, input.submissionId);
    return decision;
  }
}

interface Proposal {
  readonly design: Design;
  readonly file?: UploadedDesign['file'];
}

async function proposalOf(input: ReviseDesignInput, current: object): Promise<Checked<Proposal>> {
  const { fileBase64, filesBase64, design, patch } = input;
  const [source, ...others] = [fileBase64, filesBase64, design, patch].filter(
    (given) => given !== undefined && given !== null,
  );
  if (source === undefined || others.length > 0) {
    return { ok: false, problems: [{ code: 'design-source-unclear', figures: {} }] };
  }
  if (typeof fileBase64 === 'string') return readUpload(fileBase64);
  if (filesBase64) return readUploads(filesBase64);
  if (source === design) return parseDesign(design);
  const edited = editDesign(current, patch);
  return edited.ok ? { ok: true, value: { design: edited.value } } : edited;
}

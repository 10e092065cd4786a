import { randomUUID } from 'node:crypto';
import { sha256 } from '@lintel/event-store';
import { decideAttachment, refuseInput, type Attachment } from '@lintel/review';
import { Field, InputType } from '@nestjs/graphql';
import { decodeUpload, SubmissionInput } from '../graphql/inputs';
import { AttachmentKind } from './file.view';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class AddAttachmentInput extends SubmissionInput {
  @Field(() => AttachmentKind) kind!: Attachment['kind'];
  @Field(() => String, { description: 'The file’s name. It is kept for good, even if the file is erased.' })
  name!: string;
  @Field(() => String) fileBase64!: string;
}

export class AddAttachment extends SubmissionCommand<AddAttachmentInput> {
  readonly name = 'addAttachment';
  readonly permission = 'submission:comment';

  async decide({ submission, records }: Situation): Promise<Decided> {
    const { submissionId, kind, name, fileBase64 } = this.input;
    const bytes = decodeUpload(fileBase64);
    if (!bytes.ok) return refuseInput(bytes.problems);
    const file = { blob: sha256(bytes.value), sizeBytes: bytes.value.length };
    const decision = decideAttachment(submission, { id: randomUUID(), kind, name, ...file });
    if (decision.ok) await records.blobs.put(bytes.value, submissionId);
    return decision;
  }
}

import { randomUUID } from 'node:crypto';
import { sha256 } from '@lintel/event-store';
import { decideAttachment, decideAttachmentFor, refuseInput, type Attachment } from '@lintel/review';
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
  @Field(() => String, { nullable: true, description: 'The one of requiredDocuments that it is, such as drawings.' })
  document?: string | null;
  @Field(() => String, { nullable: true, description: 'Of that document, such as 2026-03-02. A permission needs it.' })
  datedOn?: string | null;
}

export class AddAttachment extends SubmissionCommand<AddAttachmentInput> {
  readonly name = 'addAttachment';
  readonly permission = 'submission:comment';

  async decide({ submission, records, jurisdiction }: Situation): Promise<Decided> {
    const { submissionId, kind, name, fileBase64 } = this.input;
    const [document, datedOn] = [this.input.document ?? undefined, this.input.datedOn ?? undefined];
    if (document === undefined && datedOn !== undefined) {
      return refuseInput([{ code: 'document-date-alone', figures: {}, path: ['datedOn'] }]);
    }
    const bytes = decodeUpload(fileBase64);
    if (!bytes.ok) return refuseInput(bytes.problems);
    const file = { blob: sha256(bytes.value), sizeBytes: bytes.value.length };
    const attachment = { id: randomUUID(), kind, name, ...file };
    const decision =
      document === undefined
        ? decideAttachment(submission, attachment)
        : decideAttachmentFor(submission, attachment, {
            document,
            datedOn,
            jurisdiction: await jurisdiction(),
            now: new Date().toISOString(),
          });
    if (decision.ok) await records.blobs.put(bytes.value, submissionId);
    return decision;
  }
}

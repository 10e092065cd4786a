import type { StoredFile, Submission } from '@lintel/review';
import { Field, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { SignedView, signedView } from './signed.view';

export const AttachmentKind = { DRAWING: 'drawing', TEST_REPORT: 'test-report', OTHER: 'other' } as const;
registerEnumType(AttachmentKind, { name: 'AttachmentKind' });

@ObjectType('Attachment')
export class AttachmentView extends SignedView {
  @Field(() => ID) id!: string;
  @Field(() => AttachmentKind) kind!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { description: 'The SHA-256 of the file.' }) hash!: string;
  @Field(() => Int) sizeBytes!: number;
  @Field(() => String, { nullable: true, description: 'The path to GET it from. Null once it is erased.' })
  url?: string;
}

@ObjectType('UploadedFile')
export class UploadedFileView {
  @Field(() => String) format!: string;
  @Field(() => String) hash!: string;
  @Field(() => Int) sizeBytes!: number;
  @Field(() => String, { nullable: true, description: 'The path to GET it from. Null once it is erased.' })
  url?: string;
}

export function attachmentViews(id: string, seen: Submission): AttachmentView[] {
  return seen.attachments.map((file) => ({
    ...signedView(file),
    ...located(seen, file, `${id}/attachments/${file.id}`),
  }));
}

export function uploadView(id: string, seen: Submission, revision: number): UploadedFileView | undefined {
  const file = seen.uploads.find((upload) => upload.revision === revision);
  return file && { ...file, ...located(seen, file, `${id}/uploads/${revision}`) };
}

function located({ erasedBlobs }: Submission, { blob }: StoredFile, path: string): { hash: string; url?: string } {
  return { hash: blob, url: erasedBlobs.includes(blob) ? undefined : `/files/${path}` };
}

import type { Checked } from '@lintel/design';
import { Field, ID, InputType } from '@nestjs/graphql';

@InputType({ isAbstract: true })
export class CommandInput {
  @Field(() => ID, {
    nullable: true,
    description: 'A UUID of your choosing. Sending the same request again with it has no second effect.',
  })
  commandId?: string | null;
}

@InputType({ isAbstract: true })
export class SubmissionInput extends CommandInput {
  @Field(() => ID) submissionId!: string;
}

/** Node's decoder skips what it does not know, which would turn a wrong upload into a puzzling one. */
export function decodeUpload(fileBase64: string): Checked<Buffer> {
  if (!/[^\w+/=\s-]/.test(fileBase64)) return { ok: true, value: Buffer.from(fileBase64, 'base64') };
  return { ok: false, problems: [{ code: 'upload-not-base64', figures: {}, path: ['fileBase64'] }] };
}

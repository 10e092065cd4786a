import { record, refuse, refuseInput, type Decision, type Refused } from '../decision';
import { nameProblems, remarkProblems } from '../typed-text';
import type { Attachment, SubmissionEvent } from './events';
import type { Submission } from './submission';

const MAX_ATTACHMENTS = 200;
const MAX_ATTACHMENT_MB = 20;

export function decideAttachment(
  { attachments, erasedBlobs }: Submission,
  attachment: Attachment,
): Decision<SubmissionEvent> {
  const { name, sizeBytes } = attachment;
  if (attachments.length >= MAX_ATTACHMENTS) return refuse('submission-full', { limit: MAX_ATTACHMENTS });
  if (erasedBlobs.includes(attachment.blob)) return refuse('file-erased');
  const problems = nameProblems('name', name);
  if (sizeBytes === 0 || sizeBytes > MAX_ATTACHMENT_MB * 1_000_000) {
    problems.push({ code: 'attachment-size', figures: { limit: MAX_ATTACHMENT_MB }, path: ['fileBase64'] });
  }
  return problems.length > 0 ? refuseInput(problems) : record({ type: 'AttachmentAdded', data: attachment });
}

export function barToCiting({ attachments, erasedBlobs }: Submission, ids: readonly string[]): Refused | undefined {
  const held = new Set(attachments.filter(({ blob }) => !erasedBlobs.includes(blob)).map(({ id }) => id));
  return ids.every((id) => held.has(id)) ? undefined : refuse('attachment-unknown');
}

export interface EraseUpload {
  readonly reason: string;
  /** With neither, every design file of the submission. */
  readonly revision?: number;
  readonly attachmentId?: string;
}

/** No calculation reads these files. A document that an approval, a relief or an as-built rests on is part of the record, and stays. */
export function decideErasure(submission: Submission, command: EraseUpload): Decision<SubmissionEvent> {
  const { reason, revision, attachmentId } = command;
  const { uploads, attachments, erasedBlobs } = submission;
  const everyUpload = revision === undefined && attachmentId === undefined;
  const named = [
    ...uploads.filter((upload) => everyUpload || upload.revision === revision),
    ...attachments.filter(({ id }) => id === attachmentId),
  ];
  if (named.length === 0) return refuse('upload-unknown');
  const problems = remarkProblems('reason', reason);
  if (problems.length > 0) return refuseInput(problems);

  const contents = new Set(named.map(({ blob }) => blob));
  const cited = citedAttachmentIds(submission);
  if (attachments.some(({ id, blob }) => cited.has(id) && contents.has(blob))) return refuse('attachment-relied-on');
  const blobs = [...contents].filter((blob) => !erasedBlobs.includes(blob));
  return blobs.length === 0 ? record() : record({ type: 'UploadErased', data: { blobs, reason } });
}

function citedAttachmentIds({ reliefs, lastSubmitted, decisions, asBuilt }: Submission): Set<string> {
  const decided = decisions.flatMap((decision) =>
    decision.kind === 'refusal' ? [] : [...decision.reliefs, ...(decision.documents ?? [])],
  );
  const citing = [...reliefs, ...(lastSubmitted?.reliefs ?? []), ...decided, ...(asBuilt ? [asBuilt] : [])];
  return new Set(citing.flatMap(({ attachmentIds }) => attachmentIds));
}

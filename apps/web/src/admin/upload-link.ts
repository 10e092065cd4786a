export interface LinkedUpload {
  readonly submissionId: string;
  readonly revision?: number;
  readonly attachmentId?: string;
}

const SUBMISSION = /^\/submissions\/([\w-]+)(?:\/[\w-]*)?$/;
const FILE = /^\/files\/([\w-]+)\/(?:uploads\/([1-9]\d{0,8})|attachments\/([\w-]+))$/;

/** What a pasted link names. A file's link that was cut short names nothing, rather than the whole submission. */
export function uploadOf(link: string): LinkedUpload | undefined {
  const path = link
    .trim()
    .replace(/^https?:\/\/[^/]+/, '')
    .replace(/[?#].*/, '');
  const [, submissionId, revision, attachmentId] = FILE.exec(path) ?? SUBMISSION.exec(path) ?? [];
  return submissionId ? { submissionId, attachmentId, revision: revision ? Number(revision) : undefined } : undefined;
}

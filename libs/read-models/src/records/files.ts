import { sha256 } from '@lintel/event-store';
import type { StoredFile, Submission } from '@lintel/review';

/**
 * A person's file is stored behind a line that names its submission. Erasing it then cannot take another submission's
 * copy, nor a calculator or weather year with the same bytes, and a file sent again after an erasure is a new blob.
 */
export function wrapFile(
  submissionId: string,
  { erasedBlobs }: Pick<Submission, 'erasedBlobs'>,
  bytes: Uint8Array,
): { file: StoredFile; content: Buffer } {
  const content = Buffer.concat([Buffer.from(`lintel-file ${submissionId} ${erasedBlobs.length}\n`), bytes]);
  return { file: { blob: sha256(content), sha256: sha256(bytes), sizeBytes: bytes.byteLength }, content };
}

export function unwrapFile(content: Buffer): Buffer {
  return content.subarray(content.indexOf('\n') + 1);
}

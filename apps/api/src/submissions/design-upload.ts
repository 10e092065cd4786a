import { setImmediate } from 'node:timers/promises';
import { writeZip } from '@lintel/audit';
import { combineDesigns, type Checked, type Design } from '@lintel/design';
import { decodeUpload } from '../graphql/inputs';
import { readDesignAside } from './design-reader';

const MAX_FILES = 50;
/** In local time, as a zip holds it. */
const ZIP_TIME = new Date(2000, 0, 1);

export interface UploadedDesign {
  readonly design: Design;
  readonly file: { readonly bytes: Buffer; readonly format: string };
}

export async function readUpload(fileBase64: string): Promise<Checked<UploadedDesign>> {
  const bytes = decodeUpload(fileBase64);
  if (!bytes.ok) return bytes;
  const read = await readDesignAside(bytes.value);
  if (!read.ok) return read;
  return { ok: true, value: { design: read.value.design, file: { bytes: bytes.value, format: read.value.format } } };
}

/** The parts of one building. Their files are kept as one zip, so that they are downloaded and erased together. */
export async function readUploads(filesBase64: readonly string[]): Promise<Checked<UploadedDesign>> {
  if (filesBase64.length === 0 || filesBase64.length > MAX_FILES) {
    return { ok: false, problems: [{ code: 'uploads-count', figures: { limit: MAX_FILES }, path: ['filesBase64'] }] };
  }
  const parts: UploadedDesign[] = [];
  for (const [i, fileBase64] of filesBase64.entries()) {
    const read = await readUpload(fileBase64);
    if (!read.ok) {
      const problems = read.problems.map((each) => ({ ...each, path: ['filesBase64', i, ...(each.path ?? [])] }));
      return { ok: false, problems };
    }
    if (filesBase64.length === 1) return read;
    parts.push(read.value);
    // Each file may unpack to 20 MB, so other requests get a turn between them.
    await setImmediate();
  }
  const design = combineDesigns(parts.map((part) => part.design));
  if (!design.ok) return design;
  const bytes = await writeZip(new Map(parts.map(({ file }, i) => [nameOf(file, i + 1), file.bytes])), ZIP_TIME);
  return { ok: true, value: { design: design.value, file: { bytes, format: 'zip' } } };
}

function nameOf({ bytes, format }: UploadedDesign['file'], part: number): string {
  const packed = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return `part-${part}.${format === 'hot2000' ? 'h2k' : format}${packed ? '.gz' : ''}`;
}

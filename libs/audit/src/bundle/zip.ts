import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import type { Checked, Figures } from '@lintel/design';
import { fromBuffer, getFileNameLowLevel, type Entry, type ZipFile } from 'yauzl';
import { ZipFile as ZipWriter } from 'yazl';

/** By path. */
export type Files = ReadonlyMap<string, Buffer>;

/** Packed or unpacked. */
export const MAX_BUNDLE_BYTES = 256_000_000;
export const MAX_ENTRIES = 5000;
/** Past `SMALL_BYTES`, a zip may grow only so many times. A house’s bundle grows about threefold. */
const MAX_EXPANSION = 100;
const SMALL_BYTES = 16_000_000;
const [FILE_TYPE, SYMBOLIC_LINK] = [0o170000, 0o120000];

class ZipRefused extends Error {
  constructor(
    readonly code: string,
    readonly figures: Figures = {},
  ) {
    super(code);
  }
}
const tooLarge = (): ZipRefused => new ZipRefused('bundle-too-large', { limitMB: MAX_BUNDLE_BYTES / 1e6 });

export function writeZip(files: Files, mtime: Date): Promise<Buffer> {
  const zip = new ZipWriter();
  for (const [path, bytes] of files) zip.addBuffer(bytes, path, { mtime });
  zip.end();
  return buffer(zip.outputStream);
}

/** Unpacks into memory, and only once the whole directory is found acceptable. Nothing is written to disk. */
export async function readZip(bytes: Buffer): Promise<Checked<Files>> {
  try {
    if (bytes.length > MAX_BUNDLE_BYTES) throw tooLarge();
    const zip = await open(isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: allowance(bytes) }) : bytes);
    const entries = await listEntries(zip);
    const total = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (total > MAX_BUNDLE_BYTES) throw tooLarge();
    if (total > allowance(bytes)) throw new ZipRefused('bundle-expands');
    const files = new Map<string, Buffer>();
    for (const [path, entry] of entries) files.set(path, await unpack(zip, entry, path));
    return { ok: true, value: files };
  } catch (error) {
    const { code, figures } = asRefusal(error as NodeJS.ErrnoException);
    return { ok: false, problems: [{ code, figures }] };
  }
}

function asRefusal(error: NodeJS.ErrnoException): ZipRefused {
  if (error instanceof ZipRefused) return error;
  if (error.code === 'ERR_BUFFER_TOO_LARGE') return new ZipRefused('bundle-expands');
  return new ZipRefused('bundle-not-zip', { detail: error.message });
}

const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
const allowance = ({ length }: Buffer): number =>
  Math.min(Math.max(SMALL_BYTES, MAX_EXPANSION * length), MAX_BUNDLE_BYTES);

function open(bytes: Buffer): Promise<ZipFile> {
  // With validateEntrySizes, an entry that outgrows the size it states is stopped there.
  const options = { lazyEntries: true, decodeStrings: false, validateEntrySizes: true };
  return new Promise((resolve, reject) =>
    fromBuffer(bytes, options, (error, zip) => (error ? reject(error) : resolve(zip))),
  );
}

async function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  if (zip.entryCount > MAX_ENTRIES) throw new ZipRefused('bundle-too-many-files', { limit: MAX_ENTRIES });
  const all: Entry[] = [];
  await new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => (all.push(entry), zip.readEntry()));
    zip.on('end', resolve).on('error', reject).readEntry();
  });
  const entries = new Map<string, Entry>();
  const seen = new Set<string>();
  for (const entry of all) {
    const path = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, true);
    const figures = { path: path.slice(0, 200) };
    const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK;
    if (isLink || /^\/|[\\:\0]|(^|\/)\.\.?(\/|$)/.test(path)) throw new ZipRefused('bundle-path-unsafe', figures);
    // Windows and macOS would unpack two names that differ only in case over each other.
    if (seen.has(path.toLowerCase())) throw new ZipRefused('bundle-path-repeated', figures);
    seen.add(path.toLowerCase());
    if (!path.endsWith('/') || entry.uncompressedSize > 0) entries.set(path, entry);
  }
  return entries;
}

async function unpack(zip: ZipFile, entry: Entry, path: string): Promise<Buffer> {
  // A zip names each file twice, and another program may believe the other name.
  const local = await new Promise<{ fileName: Buffer }>((resolve, reject) =>
    zip.readLocalFileHeader(entry, (error, header) => (error ? reject(error) : resolve(header))),
  );
  if (!local.fileName.equals(entry.fileNameRaw)) throw new ZipRefused('bundle-path-unsafe', { path });
  return buffer(await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(entry));
}

import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import type { Checked, Figures } from '@lintel/design';
import { MAX_FILE_BYTES } from '@lintel/formats';
import type { Entry, Options, ZipFile } from 'yauzl';

const MAX_ENTRIES = 100;
/** macOS adds a `._NAME.epw` that holds no weather. */
const EPW = /(^|\/)(?!\._)[^/]*\.epw$/i;

const refuse = (code: string, figures: Figures = {}): Checked<never> => ({ ok: false, problems: [{ code, figures }] });

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 2) === 'PK';
}

/** The one EPW file of a station's zip, unpacked in memory. */
export async function epwInZip(bytes: Buffer): Promise<Checked<Buffer>> {
  const { fromBuffer } = await import('yauzl');
  try {
    // With validateEntrySizes, an entry that outgrows the size it states is stopped there.
    const options = { lazyEntries: true, validateEntrySizes: true };
    const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, options);
    if (zip.entryCount > MAX_ENTRIES) return refuse('weather-zip-crowded', { limit: MAX_ENTRIES });
    const found = (await entriesOf(zip)).filter(({ fileName }) => EPW.test(fileName));
    const [entry] = found;
    if (!entry || found.length > 1) return refuse('weather-zip-unclear', { count: found.length });
    if (entry.uncompressedSize > MAX_FILE_BYTES) {
      return refuse('file-too-large', { limitMB: Math.floor(MAX_FILE_BYTES / 1e6) });
    }
    const epw = await buffer(await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(entry));
    return { ok: true, value: checked(epw, entry) };
  } catch (error) {
    return refuse('weather-zip-damaged', { detail: (error as Error).message.slice(0, 120) });
  }
}

function entriesOf(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => (entries.push(entry), zip.readEntry()));
    zip.on('end', () => resolve(entries));
    zip.on('error', reject).readEntry();
  });
}

/** yauzl checks no CRC, and a changed digit would still read as weather. */
function checked(epw: Buffer, entry: Entry): Buffer {
  if (crc32(epw) !== entry.crc32) throw new Error('wrong checksum');
  return epw;
}

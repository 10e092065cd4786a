import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { MAX_FILE_BYTES } from '@lintel/formats';
import { BadInput } from '../bad-input';

/** JSON, gzipped or not, in UTF-8 or as Windows saves UTF-16. The server checks what it holds. */
export function readTables(file: string): unknown {
  try {
    if (statSync(file).size > MAX_FILE_BYTES) throw new Error(`over ${MAX_FILE_BYTES} bytes`);
    const raw = readFileSync(file);
    const bytes = raw[0] === 0x1f && raw[1] === 0x8b ? gunzipSync(raw, { maxOutputLength: MAX_FILE_BYTES }) : raw;
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    // To the server, null would mean that no tables were given.
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes)) ?? false;
  } catch (error) {
    throw new BadInput([{ file, code: 'impact-tables-unreadable', figures: { reason: (error as Error).message } }]);
  }
}

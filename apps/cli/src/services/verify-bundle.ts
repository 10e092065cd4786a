import { createReadStream, existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import {
  MAX_BUNDLE_BYTES,
  parsePublicKey,
  verifyBundle,
  type BundleVerdict,
  type SandboxProgress,
} from '@lintel/audit';
import type { Checked } from '@lintel/design';
import { inFile } from '../bad-input';

const MAX_KEY_FILE_BYTES = 4096;
const FILE_ERRORS: Readonly<Record<string, string>> = { ENOENT: 'file-not-found', EISDIR: 'file-is-folder' };

export async function verifyBundleFile(
  file: string,
  keyArgument: string | undefined,
  onProgress: (progress: SandboxProgress) => void,
): Promise<Checked<BundleVerdict>> {
  const key = keyArgument === undefined ? undefined : await keyFrom(keyArgument);
  if (key?.ok === false) return key;
  const zip = await readUpTo(file, MAX_BUNDLE_BYTES);
  if (!zip.ok) return zip;
  const installedCalculator = await readFile(join(__dirname, '../../../../calculator.js'));
  return inFile(file, await verifyBundle(zip.value, { key: key?.value, installedCalculator, sandbox: { onProgress } }));
}

/** The argument is never repeated in an error, in case it is the private key. */
async function keyFrom(argument: string): Promise<Checked<string>> {
  let key = asKey(argument);
  if (key === undefined && existsSync(argument)) {
    const read = await readUpTo(argument, MAX_KEY_FILE_BYTES);
    if (!read.ok) return read;
    // Windows PowerShell saves UTF-16.
    key = asKey(read.value.toString(read.value[0] === 0xff ? 'utf16le' : 'utf8'));
  }
  return key ? { ok: true, value: key } : { ok: false, problems: [{ code: 'bundle-key-invalid', figures: {} }] };
}

function asKey(text: string): string | undefined {
  const trimmed = text.trim();
  if (/^[0-9a-f]{64}$/i.test(trimmed)) return trimmed.toLowerCase();
  return parsePublicKey(trimmed) && trimmed;
}

/** Stops one byte past the limit, since a pipe does not tell its size. */
async function readUpTo(file: string, limit: number): Promise<Checked<Buffer>> {
  try {
    return { ok: true, value: await buffer(createReadStream(file, { end: limit, highWaterMark: 1 << 20 })) };
  } catch (error) {
    const { code: reason = 'unknown' } = error as NodeJS.ErrnoException;
    return inFile(file, {
      ok: false,
      problems: [{ code: FILE_ERRORS[reason] ?? 'file-unusable', figures: { reason } }],
    });
  }
}

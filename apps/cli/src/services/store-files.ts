import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { promisify } from 'node:util';
import { createGunzip, gzip } from 'node:zlib';
import { BadInput } from '../bad-input';

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'file-not-found',
  ENOTDIR: 'file-not-found',
  EISDIR: 'file-is-folder',
  EACCES: 'file-denied',
  EPERM: 'file-denied',
  Z_BUF_ERROR: 'gzip-truncated',
  Z_DATA_ERROR: 'gzip-damaged',
};

function refuser(file: string): (error: unknown) => never {
  return (error) => {
    const { code: reason = 'unknown' } = error as NodeJS.ErrnoException;
    throw new BadInput([{ file, code: PROBLEMS[reason] ?? 'file-unusable', figures: { reason } }]);
  };
}

/** A file or a pipe of any size, gzipped or not. */
export async function* streamFile(file: string): AsyncGenerator<Buffer> {
  try {
    const handle = await open(file);
    try {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(1), 0, 1, null);
      const bytes = (async function* (): AsyncGenerator<Buffer> {
        yield buffer.subarray(0, bytesRead);
        yield* handle.createReadStream({ autoClose: false });
      })();
      // An error also reaches whoever reads the last stream.
      yield* buffer[0] === 0x1f ? pipeline(Readable.from(bytes), createGunzip(), () => undefined) : bytes;
    } finally {
      await handle.close();
    }
  } catch (error) {
    refuser(file)(error);
  }
}

/** The file gets its name only once it is whole and on disk. Only its owner may read it. */
export async function writeNewFile<Value>(
  file: string,
  fill: (write: (text: string) => Promise<void>) => Promise<Value>,
): Promise<Value> {
  const requireFree = (): void => {
    if (existsSync(file)) throw new BadInput([{ file, code: 'export-exists', figures: {} }]);
  };
  requireFree();
  const refuse = refuser(file);
  const partial = `${file}.${randomUUID().slice(0, 8)}.partial`;
  const handle = await open(partial, 'wx', 0o600).catch(refuse);
  // Gzip members that follow each other are one gzip file (RFC 1952, 2.2).
  const encode = /\.gz$/i.test(file) ? promisify(gzip) : (text: string): Promise<string> => Promise.resolve(text);
  try {
    const value = await fill(async (text) => handle.appendFile(await encode(text)).catch(refuse));
    await handle.sync().catch(refuse);
    requireFree();
    await rename(partial, file).catch(refuse);
    return value;
  } finally {
    await handle.close();
    await rm(partial, { force: true });
  }
}

import type { Pool } from 'pg';
import { CorruptBlob } from './errors';
import { sha256 } from './hashes';
import type { Transaction } from './postgres/transaction';

/** A blob is read whole, as hexadecimal text; this keeps that text well inside what Node can hold. */
export const MAX_BLOB_BYTES = 128 * 1024 * 1024;

const HASH = /^[0-9a-f]{64}$/;

/** Bytes named by their SHA-256, in hexadecimal. Inside a subscription's handler, build one on its transaction. */
export class BlobStore {
  constructor(private readonly database: Pool | Transaction) {}

  /** Text is stored as UTF-8. Storing the same bytes again changes nothing. */
  async put(content: Uint8Array | string): Promise<string> {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    if (bytes.byteLength > MAX_BLOB_BYTES) {
      throw new RangeError(`The blob takes ${bytes.byteLength} bytes, over the limit of ${MAX_BLOB_BYTES}.`);
    }
    const hash = sha256(bytes);
    await this.database.query('INSERT INTO blobs (hash, bytes) VALUES ($1, $2) ON CONFLICT DO NOTHING', [hash, bytes]);
    return hash;
  }

  /** Undefined for an unknown hash. Throws `CorruptBlob` rather than return other bytes than were stored. */
  async get(hash: string): Promise<Buffer | undefined> {
    if (!HASH.test(hash)) return undefined;
    const { rows } = await this.database.query<{ bytes: Buffer }>('SELECT bytes FROM blobs WHERE hash = $1', [hash]);
    const bytes = rows[0]?.bytes;
    if (bytes !== undefined && sha256(bytes) !== hash) throw new CorruptBlob(hash);
    return bytes;
  }

  async has(hash: string): Promise<boolean> {
    return HASH.test(hash) && (await this.database.query('SELECT FROM blobs WHERE hash = $1', [hash])).rowCount === 1;
  }
}

import type { Pool } from 'pg';
import { CorruptBlob, ErasedBlob } from './errors';
import { sha256 } from './hashes';
import type { Transaction } from './postgres/transaction';

/** A blob is read whole, as hexadecimal text; this keeps that text well inside what Node can hold. */
export const MAX_BLOB_BYTES = 128 * 1024 * 1024;

const HASH = /^[0-9a-f]{64}$/;

const PUT = `
  INSERT INTO blobs (hash, bytes, holders) VALUES ($1, $2, CASE WHEN $3::text IS NOT NULL THEN ARRAY[$3] END)
  ON CONFLICT (hash) DO UPDATE SET
    bytes = coalesce(blobs.bytes, excluded.bytes),
    holders = CASE WHEN $3 IS NOT NULL THEN array_append(array_remove(blobs.holders, $3), $3) END
  WHERE blobs.holders IS NOT NULL`;

const ERASE = `
  UPDATE blobs SET holders = array_remove(holders, $2), bytes = CASE WHEN holders <> ARRAY[$2] THEN bytes END
  WHERE hash = $1 AND $2::text = ANY(holders)`;

// A page ends once it holds 16 MiB.
const PAGE = `
  SELECT hash, bytes, holders FROM (
    SELECT *, sum(octet_length(bytes)) OVER (ORDER BY hash ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS before
    FROM blobs WHERE $1::text IS NULL OR hash > $1 ORDER BY hash LIMIT 200) AS page
  WHERE coalesce(before, 0) < 16 * 1024 * 1024 ORDER BY hash`;

/** As it lies in the store, unchecked. Null bytes were erased. With null holders, it never can be. */
export type StoredBlob = {
  readonly hash: string;
  readonly bytes: Buffer | null;
  readonly holders: readonly string[] | null;
};

/** Bytes named by their SHA-256, in hexadecimal. Inside a subscription's handler, build one on its transaction. */
export class BlobStore {
  constructor(private readonly database: Pool | Transaction) {}

  /**
   * Text is stored as UTF-8. An original upload names its `holder`, such as a submission's id, and can be erased.
   * Bytes that anyone has stored without a holder never can, so uploading a copy of a record is no way to erase it.
   */
  async put(content: Uint8Array | string, holder?: string): Promise<string> {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    if (bytes.byteLength > MAX_BLOB_BYTES) {
      throw new RangeError(`The blob takes ${bytes.byteLength} bytes, over the limit of ${MAX_BLOB_BYTES}.`);
    }
    const hash = sha256(bytes);
    await this.database.query(PUT, [hash, bytes, holder]);
    return hash;
  }

  /** The bytes go once every holder has erased them. Until then, do not serve them for this one. Safe to repeat. */
  async erase(hash: string, holder: string): Promise<void> {
    if (HASH.test(hash)) await this.database.query(ERASE, [hash, holder]);
  }

  /** Undefined for an unknown hash. Throws `ErasedBlob`, or `CorruptBlob` rather than return other bytes. */
  async get(hash: string): Promise<Buffer | undefined> {
    if (!HASH.test(hash)) return undefined;
    const sql = 'SELECT bytes FROM blobs WHERE hash = $1';
    const bytes = (await this.database.query<{ bytes: Buffer | null }>(sql, [hash])).rows[0]?.bytes;
    if (bytes === null) throw new ErasedBlob(hash);
    if (bytes !== undefined && sha256(bytes) !== hash) throw new CorruptBlob(hash);
    return bytes;
  }

  async *readAll(): AsyncGenerator<StoredBlob> {
    for (let after: string | undefined; ;) {
      const { rows } = await this.database.query<StoredBlob>(PAGE, [after]);
      if (rows.length === 0) return;
      yield* rows;
      after = rows.at(-1)?.hash;
    }
  }

  /** Adds a blob from another store. The caller verifies it. One that is here already stays as it is. */
  async restore({ hash, bytes, holders }: StoredBlob): Promise<void> {
    const sql = 'INSERT INTO blobs (hash, bytes, holders) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING';
    await this.database.query(sql, [hash, bytes, holders]);
  }

  async has(hash: string): Promise<boolean> {
    return (await this.status(hash)) === 'stored';
  }

  async status(hash: string): Promise<'stored' | 'erased' | 'missing'> {
    if (!HASH.test(hash)) return 'missing';
    const sql = 'SELECT bytes IS NULL AS erased FROM blobs WHERE hash = $1';
    const [row] = (await this.database.query<{ erased: boolean }>(sql, [hash])).rows;
    return row ? (row.erased ? 'erased' : 'stored') : 'missing';
  }
}

import type { Database } from '@lintel/database';
import { createTestDatabase } from '@lintel/database/testing';
import fc from 'fast-check';
import { BlobStore, CorruptBlob, ErasedBlob, MAX_BLOB_BYTES } from '.';

// FIPS 180-2, appendix B.1.
const ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

let database: Database;
let blobs: BlobStore;
beforeEach(async () => {
  database = await createTestDatabase();
  blobs = new BlobStore(database.pool);
});
afterEach(() => database.close());

it('names bytes by their SHA-256, however many store them at once', async () => {
  expect([await blobs.has(ABC), await blobs.get(ABC)]).toEqual([false, undefined]);
  expect(await Promise.all([blobs.put('abc'), blobs.put(Buffer.from('abc'))])).toEqual([ABC, ABC]);
  expect([await blobs.has(ABC), await blobs.get(ABC)]).toEqual([true, Buffer.from('abc')]);
});

it('gives back any bytes, also from a view into a larger buffer', async () => {
  const keeps = fc.asyncProperty(fc.uint8Array(), async (bytes) => {
    const view = bytes.subarray(1);
    expect(await blobs.get(await blobs.put(view))).toEqual(Buffer.from(view));
  });
  await fc.assert(keeps, { seed: 1, numRuns: 40, examples: [[new Uint8Array()]] });
});

it('finds nothing under a name that is no hash', async () => {
  expect([await blobs.has('\0'), await blobs.get('\0')]).toEqual([false, undefined]);
});

it('refuses a blob over the limit', async () => {
  await expect(blobs.put(new Uint8Array(MAX_BLOB_BYTES + 1))).rejects.toThrow('over the limit');
});

const CHANGES = ["UPDATE blobs SET bytes = ''", "UPDATE blobs SET hash = 'a'", 'DELETE FROM blobs', 'TRUNCATE blobs'];

it.each([undefined, 'house-1'])('refuses every other change to a blob held by %s', async (holder) => {
  await blobs.put('abc', holder);
  for (const sql of CHANGES) await expect(database.pool.query(sql)).rejects.toThrow('blobs is append-only');
  await expect(database.pool.query('UPDATE blobs SET bytes = NULL')).rejects.toThrow(/append-only|check constraint/);
  expect(await blobs.get(ABC)).toEqual(Buffer.from('abc'));
});

it('erases an upload when its last holder does, says so, and takes it again', async () => {
  for (const holder of ['house-1', 'house-1', 'house-2']) await blobs.put('abc', holder);
  for (const holder of ['house-1', 'house-1', 'house-3']) await blobs.erase(ABC, holder);
  expect(await blobs.status(ABC)).toBe('stored');
  await blobs.erase(ABC, 'house-2');
  expect([await blobs.status(ABC), await blobs.has(ABC)]).toEqual(['erased', false]);
  await expect(blobs.get(ABC)).rejects.toThrow(ErasedBlob);
  for (const sql of CHANGES) await expect(database.pool.query(sql)).rejects.toThrow('blobs is append-only');
  await blobs.put('abc', 'house-3');
  expect(await blobs.get(ABC)).toEqual(Buffer.from('abc'));
});

it.each([
  [undefined, 'house-1'],
  ['house-1', undefined],
])('never erases a record of which a copy was uploaded (%s, then %s)', async (...holders) => {
  for (const holder of holders) await blobs.put('abc', holder);
  await blobs.erase(ABC, 'house-1');
  await expect(database.pool.query("UPDATE blobs SET bytes = NULL, holders = '{}'")).rejects.toThrow('append-only');
  expect(await blobs.get(ABC)).toEqual(Buffer.from('abc'));
});

it('does not serve bytes that were replaced', async () => {
  await blobs.put('abc');
  await database.pool.query("ALTER TABLE blobs DISABLE TRIGGER append_only; UPDATE blobs SET bytes = 'abd'");
  await expect(blobs.get(ABC)).rejects.toThrow(CorruptBlob);
});

import { chmodSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createTestDatabase } from '@lintel/database/testing';
import { sha256 } from '@lintel/event-store';
import { signCheckpoint, signHandover, verifyCheckpoint } from './checkpoint';
import { KeyFolder } from './key-folder';
import { Ledger } from './ledger';
import { MerkleAccumulator, verifyConsistency, verifyInclusion } from './merkle';
import { SigningKey } from './signed-note';
import { Signer } from './signer';
import { witness } from './witness';

let database: Awaited<ReturnType<typeof createTestDatabase>>;
let ledger: Ledger;
let folder: KeyFolder;
const event = (version: number, text = '') => ({ stream: 's', version, hash: sha256(text + version) });
const events = (from: number, to: number, text = '') =>
  Array.from({ length: to - from + 1 }, (_, i) => event(from + i, text));
const signer = () => new Signer(database.pool, folder);
const asSuperuser = (sql: string) => database.pool.query(`SET LOCAL session_replication_role = replica; ${sql}`);
const wipe = () => asSuperuser('TRUNCATE ledger_leaves, ledger_checkpoints, ledger_keys');
const shown = async () => ({
  checkpoint: (await ledger.latestCheckpoint())!,
  keys: await ledger.keys(),
  consistencyProof: (from: number, to: number) => ledger.consistencyProof(from, to),
});

beforeAll(async () => {
  database = await createTestDatabase();
  ledger = new Ledger(database.pool);
});
afterAll(() => database.close());
beforeEach(async () => {
  folder = new KeyFolder(mkdtempSync(join(tmpdir(), 'lintel-keys-')));
  await wipe();
  await ledger.append(events(1, 5));
});
afterEach(() => rmSync(folder.path, { recursive: true }));

it('proves every leaf and every earlier tree from what it stored', async () => {
  for (const each of events(4, 21)) await ledger.include(each);
  await expect(ledger.include(event(3, 'other'))).rejects.toThrow('Leaf 2 holds another event');
  const [tree, head] = [new MerkleAccumulator(), await signer().sign()];
  for await (const leaf of ledger.leaves()) {
    tree.add(leaf.hash);
    expect(verifyInclusion(leaf.hash, (await ledger.inclusionProof(leaf, 21))!, head)).toBe(true);
    expect(verifyConsistency(tree, head, await ledger.consistencyProof(tree.size, 21))).toBe(true);
  }
  expect(head).toMatchObject({ size: 21, root: tree.root });
  expect(tree.size).toBe(21);
});

it.each(['ledger_leaves', 'ledger_checkpoints', 'ledger_keys'])(
  'has the database refuse to change %s',
  async (table) => {
    await expect(database.pool.query(`DELETE FROM ${table}`)).rejects.toThrow('append-only');
  },
);

it('makes one private key when several start at once, and refuses it once others can read it', async () => {
  const signed = await Promise.all([1, 2, 3].map(() => signer().sign()));
  expect(new Set(signed.map(({ note }) => note)).size).toBe(1);
  const files = readdirSync(folder.path).filter((name) => name.endsWith('.key'));
  expect(files.map((name) => statSync(join(folder.path, name)).mode & 0o777)).toEqual([0o600]);
  chmodSync(join(folder.path, files[0]), 0o644);
  await expect(signer().sign()).rejects.toThrow('chmod 600');
});

it.each([
  [4, 'witness-shrunk'],
  [5, 'witness-rewritten'],
  [9, 'witness-rewritten'],
])('signs no rewritten tree of %i, and a witness notices a key holder who does', async (size, code) => {
  const { origin } = await signer().sign();
  const { keep: seen } = await witness(await shown(), {});
  await asSuperuser('DELETE FROM ledger_leaves WHERE index >= 3; DELETE FROM ledger_checkpoints');
  await ledger.append(events(4, size, 'forged'));
  await expect(signer().sign()).rejects.toThrow('do not extend the 5 last signed');
  await expect(signer().rotate()).rejects.toThrow('do not extend');

  rmSync(folder.checkpointFile(origin));
  const { note } = await signer().sign();
  expect(await witness(await shown(), { seen })).toMatchObject({
    alarm: { code },
    keep: { ...seen, conflicts: [note] },
  });
});

it('trusts no key or checkpoint that was only put in the database', async () => {
  const head = await signer().sign();
  const { keep: seen } = await witness(await shown(), {});
  const intruder = new SigningKey(head.origin);
  await ledger.addCheckpoint({ ...signCheckpoint(head, intruder), signedAt: new Date().toISOString() });
  await expect(signer().sign()).rejects.toThrow('not signed by the ledger’s key');
  await ledger.addKey(signHandover(head, seen!.key, intruder));
  await expect(signer().sign()).rejects.toThrow('is not in');
  expect((await witness(await shown(), { seen })).alarm?.code).toBe('witness-key-untrusted');
});

it('goes on after a lost key, for those who are given the new one', async () => {
  const before = await signer().sign();
  const { keep: seen } = await witness(await shown(), {});
  await folder.removeKey(seen!.key);
  await expect(signer().rotate()).rejects.toThrow('--lost');
  const { key } = await signer().rotate({ lost: true });
  expect((await witness(await shown(), { seen })).alarm?.code).toBe('witness-key-untrusted');
  expect((await witness(await shown(), { seen, key })).alarm).toBeUndefined();
  expect(verifyCheckpoint(before.note, await ledger.keys(), key)?.key).toBe(seen!.key);
});

it('loads an export into an empty ledger alone, and only if its leaves match its checkpoints', async () => {
  const { note } = await signer().sign();
  const exported = {
    leaves: events(1, 5),
    checkpoints: [(await ledger.latestCheckpoint())!],
    keys: await ledger.keys(),
  };
  await expect(ledger.load(exported)).rejects.toThrow('already has a ledger');
  await wipe();
  await expect(ledger.load({ ...exported, leaves: events(1, 5, 'other') })).rejects.toThrow('do not match');
  await wipe();
  await ledger.load(exported);
  expect((await signer().sign()).note).toBe(note);
});

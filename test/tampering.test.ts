import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ledger, readHeldEvidence, signCheckpoint, SigningKey, verifyStore } from '@lintel/audit';
import { openDatabase } from '@lintel/database';
import { createEmptyDatabase } from '@lintel/database/testing';
import { inTransaction, sha256, type SealedEvent } from '@lintel/event-store';
import { describeNotice } from '@lintel/messages';
import { ENTITIES, READ_MODELS, Records, rebuildReadModels, startProjections } from '@lintel/read-models';
import { eventHashOf } from '../libs/event-store/src/hashes';
import { cleanups, emptyDatabase, launch, serve, temporaryFolder } from './testing/processes';
import { lintelJsonOn, lintelOn, rowsIn } from './testing/store';

const folder = temporaryFolder();
const [WITNESS, RECEIPT] = [join(folder, 'witness.json'), join(folder, 'receipt.json')];
let original: string;
let receipt: string;
/** The approved submission's stream, and what a test of it needs. */
let stream: string, approval: number, key: string, size: number;

// The demo's history, with a witness and a receipt. Each test tampers with a copy, as the database's superuser.
beforeAll(async () => {
  original = await emptyDatabase();
  const { api, stop } = await serve(['--demo'], { DATABASE_URL: original });
  [{ stream, version: approval }] = await rowsIn(original, "SELECT * FROM events WHERE type = 'SubmissionApproved'");
  const { decision } = await api
    .as('demo-designer')
    .submission(stream.slice('submission-'.length), 'decision { receipt { file } }');
  writeFileSync(RECEIPT, (receipt = decision.receipt.file));
  expect(await launch(['lintel.js', 'audit', 'witness', api.url, '--file', WITNESS]).exited).toBe(0);
  await stop();
  [{ key, size }] = await rowsIn(original, 'SELECT key, (SELECT count(*)::int FROM events) AS size FROM ledger_keys');
});

async function tampered(sql = '') {
  const { url, drop } = await createEmptyDatabase(`TEMPLATE ${new URL(original).pathname.slice(1)}`);
  const records = new Records(await openDatabase(url, { entities: ENTITIES }));
  cleanups.push(drop, () => records.close());
  const { pool } = records.database;
  const tables = ['events', 'blobs', 'ledger_leaves', 'ledger_checkpoints', 'ledger_keys'];
  await pool.query(`${tables.map((table) => `ALTER TABLE ${table} DISABLE TRIGGER USER;`).join('')} ${sql}`);
  const findings = async (evidence = {}) => {
    const verification = await verifyStore(records, evidence);
    // Every finding has a text, with all its figures.
    for (const finding of verification.findings) expect(describeNotice(finding)).not.toMatch(/\{\w+(:0)?\}|^\S+ \{/);
    return verification.findings.map(({ code, figures }) => ({ code, ...figures }));
  };
  return { url, records, pool, findings };
}
const at = (version: number) => `stream = '${stream}' AND version = ${version}`;

it('finds nothing in the untouched record, and says what it could not confirm', async () => {
  const plain = await lintelOn(original, 'audit', 'verify');
  expect(plain).toMatchObject({ status: 0, stdout: expect.stringMatching(/unconfirmed.*Without --checkpoint/s) });
  expect(await lintelJsonOn(original, 'audit', 'verify', '--checkpoint', WITNESS, RECEIPT, '--key', key)).toMatchObject(
    {
      status: 0,
      verified: true,
      events: size,
      signedLeaves: size,
      signer: { fingerprint: sha256(key), confirmed: true },
    },
  );
});

it('refuses evidence that it cannot read, rather than verify without it', async () => {
  writeFileSync(join(folder, 'cut'), receipt.slice(0, -200));
  for (const [code, ...args] of [
    ['held-checkpoint-none', '--checkpoint', join(folder, 'cut')],
    ['held-key-unfit', '--key', key.slice(0, -1)],
  ]) {
    expect(await lintelJsonOn(original, 'audit', 'verify', ...args)).toMatchObject({ status: 2, problems: [{ code }] });
  }
});

it('names an edited event', async () => {
  const { url } =
    await tampered(`UPDATE events SET payload = replace(payload::text, 'Garry', 'Barry')::json WHERE ${at(1)};
    UPDATE events SET actor_id = 'another' WHERE ${at(approval)}`);
  const { status, stdout } = await lintelOn(url, 'audit', 'verify');
  expect(status).toBe(1);
  expect(stdout).toContain(`${stream}, version 1: the content does not match`);
  expect(stdout).toContain(`${stream}, version ${approval}: the type, actor, time or place does not match`);
  expect(stdout).toContain('NOT VERIFIED');
});

it('names a deleted event', async () => {
  const { findings } = await tampered(`DELETE FROM events WHERE ${at(approval - 1)}`);
  expect(await findings({ readModels: false })).toMatchObject([
    { code: 'events-missing', stream, before: approval - 2, version: approval },
    { code: 'event-deleted', stream, version: approval - 1 },
  ]);
});

it.each(['version', 'position'])('names two events whose %s was swapped', async (column) => {
  const { findings } = await tampered(`
    CREATE TEMP TABLE pair AS SELECT id, sum(${column}) OVER () - ${column} AS other FROM events WHERE ${at(1)} OR ${at(2)};
    UPDATE events SET ${column} = -other FROM pair WHERE events.id = pair.id;
    UPDATE events SET ${column} = -${column} WHERE ${column} < 0`);
  const places = (await findings()).map(({ code, stream, version }: any) => `${code} ${stream} ${version}`);
  const expected =
    column === 'version'
      ? [`event-not-its-leaf ${stream} 1`, `event-not-its-leaf ${stream} 2`]
      : [`event-moved ${stream} 2`, `read-models-unbuildable ${stream} 2`];
  expect(places).toEqual(expect.arrayContaining(expected));
});

it('names an event that was slipped in, or whose leaf was taken out', async () => {
  const { findings } = await tampered(`DELETE FROM ledger_leaves WHERE ${at(2)}`);
  expect(await findings()).toEqual(
    expect.arrayContaining([
      { code: 'event-not-in-ledger', stream, version: 2 },
      expect.objectContaining({ code: 'leaves-missing' }),
    ]),
  );
});

it('names a blob that was replaced, removed or emptied', async () => {
  const named = (path: string, version: number) => `(SELECT payload #>> '{${path}}' FROM events WHERE ${at(version)})`;
  const [{ version }] = await rowsIn(
    original,
    `SELECT * FROM events WHERE stream = '${stream}' AND type = 'RunCompleted'`,
  );
  const { findings } = await tampered(`
    UPDATE blobs SET bytes = '{}' WHERE hash = ${named('result,assessmentBlob', version)};
    UPDATE blobs SET bytes = NULL, holders = '{}' WHERE hash = ${named('upload,blob', 2)};
    DELETE FROM blobs WHERE hash = ${named('pins,calculator', 3)}`);
  expect(
    (await findings())
      .filter((finding: any) => finding.stream === stream)
      .sort((a: any, b: any) => a.version - b.version),
  ).toMatchObject([
    { code: 'blob-erased-unrecorded', version: 2 },
    { code: 'blob-missing', version: 3 },
    { code: 'blob-altered', version },
  ]);
});

it('names each row of a read model that disagrees with the events, and repairs none', async () => {
  const id = stream.slice('submission-'.length);
  const { findings } = await tampered(`
    UPDATE submissions SET status = 'refused' WHERE id = '${id}';
    DELETE FROM verification_codes;
    DELETE FROM history WHERE submission_id = '${id}' AND version = 2;
    INSERT INTO grants VALUES ('person-designer', 'demo-town', 'official')`);
  const expected = [
    { code: 'verification-code-lost', stream, version: approval },
    { code: 'read-model-row-differs', table: 'submissions', key: id },
    { code: 'read-model-row-missing', table: 'history', key: `${id}, 2` },
    { code: 'read-model-row-extra', table: 'grants', key: 'person-designer, demo-town, official' },
  ];
  expect([await findings(), await findings()]).toEqual([expected, expected]);
});

/** Leaves nothing inside the database to disagree. */
async function coverUp({ records, pool }: Awaited<ReturnType<typeof tampered>>) {
  await pool.query('TRUNCATE ledger_leaves, ledger_checkpoints, ledger_keys');
  const [ledger, forged] = [new Ledger(pool), new SigningKey(key.split('+')[0])];
  const events = await records.store.readAll();
  await ledger.append(events);
  await ledger.addKey({ key: forged.publicKey, handover: null });
  const { note } = signCheckpoint({ size: events.length, root: await ledger.root(events.length) }, forged);
  await ledger.addCheckpoint({ note, signedAt: new Date().toISOString() });
  await rebuildReadModels(records);
  await startProjections(records);
  await records.subscriptions.waitFor(READ_MODELS, events.at(-1)!.position);
}

it('finds a tail that was cut off, however much of the ledger goes with it', async () => {
  const [{ index: from }] = await rowsIn(original, `SELECT index::int FROM ledger_leaves WHERE ${at(approval)}`);
  const copy = await tampered(
    `DELETE FROM events WHERE position >= (SELECT position FROM events WHERE ${at(approval)})`,
  );
  expect(await copy.findings()).toContainEqual({ code: 'event-deleted', stream, version: approval, leaf: from });
  expect(await copy.findings()).toContainEqual({ code: 'read-models-ahead' });

  await copy.pool.query(`DELETE FROM ledger_leaves WHERE index >= ${from}`);
  expect(await copy.findings()).toContainEqual({ code: 'checkpoint-beyond', size, from, to: size - 1 });

  await coverUp(copy);
  expect(await copy.findings()).toEqual([]);
  expect(await copy.findings(readHeldEvidence(receipt))).toMatchObject([
    { code: 'held-checkpoint-unsigned' },
    { code: 'held-checkpoint-beyond', from },
    { code: 'receipt-event-differs', stream, version: approval },
  ]);
});

it('finds a stream rewritten with all its hashes, even under a new ledger', async () => {
  const copy = await tampered();
  const rewritten: SealedEvent[] = [];
  for (const old of await copy.records.store.readStream(stream)) {
    const payloadJson = old.version === 1 ? old.payloadJson.replace('Garry', 'Barry') : old.payloadJson;
    const previousHash = rewritten.at(-1)?.hash ?? null;
    const event = { ...old, payloadJson, payloadHash: sha256(old.salt + payloadJson), previousHash };
    rewritten.push({ ...event, hash: eventHashOf(event) });
  }
  await inTransaction(copy.pool, async (within) => {
    const sql = 'UPDATE events SET payload = $2, payload_hash = $3, previous_hash = $4, hash = $5 WHERE id = $1';
    for (const each of rewritten)
      await within.query(sql, [each.id, each.payloadJson, each.payloadHash, each.previousHash, each.hash]);
  });
  expect(await copy.findings({ readModels: false })).toMatchObject(
    rewritten.map(({ version }) => ({ code: 'event-not-its-leaf', stream, version })),
  );

  await copy.pool.query(
    'UPDATE ledger_leaves l SET event_hash = hash FROM events e WHERE (e.stream, e.version) = (l.stream, l.version)',
  );
  expect(await copy.findings({ readModels: false })).toMatchObject([
    { code: 'leaf-altered', stream, version: 1 },
    { code: 'checkpoint-differs', streams: expect.stringContaining(stream) },
  ]);

  await coverUp(copy);
  expect(await copy.findings()).toEqual([]);
  expect(await copy.findings({ key })).toMatchObject([{ code: 'signer-other' }, { code: 'checkpoint-unsigned' }]);
  expect(await copy.findings(readHeldEvidence(receipt))).toContainEqual({
    code: 'receipt-event-differs',
    stream,
    version: approval,
  });
  expect(await lintelJsonOn(copy.url, 'audit', 'verify', '--checkpoint', WITNESS)).toMatchObject({
    status: 1,
    findings: [
      { code: 'held-checkpoint-unsigned' },
      { code: 'held-checkpoint-differs', message: expect.stringContaining(stream) },
    ],
  });
});

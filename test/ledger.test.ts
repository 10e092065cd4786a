import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprintOf, openReceipt, verifyCheckpoint } from '@lintel/audit';
import { example } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { KEY_FOLDER, launch, ROOT, temporaryFolder } from './testing/processes';
import { until } from './testing/until';

const folder = temporaryFolder();
const [kept, receiptFile] = [join(folder, 'witness.json'), join(folder, 'receipt.json')];
let lintel: InProcess;
let submissionId: string;
let approval: any;

const get = (path: string, token?: string) =>
  fetch(lintel.url + path, { headers: token ? { authorization: `Bearer secret-${token}` } : {} });
const check = async (code: string) => (await get(`/verifications/${encodeURIComponent(code)}`)).json();
const state = async () =>
  (await lintel.auditor.query('{ ledger { size upToDate fault keys { key fromSize } checkpoint { size note } } }'))
    .ledger;
const settled = () => until(async () => ((now) => (now.upToDate ? now : undefined))(await state()));
const asSuperuser = (sql: string) =>
  lintel.records.database.pool.query(`SET LOCAL session_replication_role = replica; ${sql}`);
async function audit(...args: string[]) {
  const { exited, output } = launch(['lintel.js', 'audit', ...args], { DATABASE_URL: lintel.databaseUrl });
  return [await exited, output()];
}
const witness = (...args: string[]) => audit('witness', lintel.url, '--file', kept, ...args);

beforeAll(async () => {
  lintel = await startInProcess();
  await lintel.useEngine(readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'));
  submissionId = await lintel.designer.open(example('victoria-heat-pump'), 'north');
  await lintel.designer.must('submitForReview', { submissionId, revision: 1, certified: true });
  await lintel.official.review(submissionId);
  ({ decision: approval } = await lintel.designer.submission(
    submissionId,
    'decision { verificationCode receipt { file } }',
  ));
});

it('gives the designer a receipt at once, which fails if any part is changed', async () => {
  const text = await (await get(`/receipts/${submissionId}/1`, 'designer')).text();
  writeFileSync(receiptFile, text);
  const { receipt } = openReceipt(text)!;
  expect(receipt).toMatchObject({ verificationCode: approval.verificationCode, event: { type: 'SubmissionApproved' } });
  expect(openReceipt(approval.receipt.file)?.receipt.event).toEqual(receipt.event);
  for (const change of [
    { decision: 2 },
    { verificationCode: 'other' },
    { event: { ...receipt.event, at: '2020-01-01T00:00:00.000Z' } },
    { event: { ...receipt.event, payloadJson: `${receipt.event.payloadJson} ` } },
    { proof: { ...receipt.proof, index: 0 } },
    { keys: [] },
  ]) {
    expect(openReceipt(JSON.stringify({ ...receipt, ...change }))).toBeUndefined();
  }
  expect((await get(`/receipts/${submissionId}/2`, 'designer')).status).toBe(404);
});

it('signs every event, and publishes the checkpoint', async () => {
  const { size, checkpoint } = await settled();
  expect(size).toBe((await lintel.records.store.readAll({ limit: 1000 })).length);
  for (const path of ['checkpoint', `checkpoints/${size}`])
    expect(await (await get(`/ledger/${path}`)).text()).toBe(checkpoint.note);
  const paths = [
    'checkpoints/x',
    'checkpoints/9999',
    'consistency/2/1',
    `consistency/1/${size}`,
    `consistency/1/${size + 1}`,
  ];
  expect(await Promise.all(paths.map(async (path) => (await get(`/ledger/${path}`)).status))).toEqual([
    400, 404, 400, 200, 404,
  ]);
});

it('tells anyone with the code that the decision stands, and nothing more', async () => {
  const code = approval.verificationCode;
  for (const typed of [code, ` ${code.toLowerCase().replaceAll('-', ' ')}`]) {
    expect(await check(typed)).toEqual({ genuine: true, standing: 'stands' });
  }
  for (const typed of ['0'.repeat(32), code.slice(0, -1), "'\0%"])
    expect(await check(typed)).toEqual({ genuine: false });
});

it('has a witness follow growth and a rotation, while the check follows the decision', async () => {
  const [{ key }] = (await state()).keys;
  expect(await witness()).toEqual([0, expect.stringContaining('unconfirmed')]);
  expect(await audit('rotate-key')).toEqual([0, expect.stringContaining(`${fingerprintOf(key)} is retired`)]);

  await lintel.designer.must('recordAsBuilt', { submissionId, ach50: 1.2, certified: true });
  await lintel.official.review(submissionId);
  expect(await check(approval.verificationCode)).toEqual({ genuine: true, standing: 'superseded' });
  await lintel.official.must('revokeApproval', { submissionId, reason: 'The test was of another house.' });
  expect(await check(approval.verificationCode)).toEqual({ genuine: true, standing: 'revoked' });

  const { keys, checkpoint, fault } = await settled();
  expect(fault).toBeNull();
  expect(verifyCheckpoint(checkpoint.note, (await (await get('/ledger/keys')).json()) as any, key)?.key).toBe(
    keys[1].key,
  );
  expect(readdirSync(KEY_FOLDER).filter((name) => name.endsWith('.key'))).toEqual([
    `${fingerprintOf(keys[1].key)}.key`,
  ]);
  expect(await witness('--receipt', receiptFile, '--key', key)).toEqual([0, expect.stringContaining('extends every')]);
  expect(JSON.parse(readFileSync(kept, 'utf8')).checkpoints).toHaveLength(2);
});

it('has the witness refuse bad input, and overwrite nothing', async () => {
  const before = readFileSync(receiptFile, 'utf8');
  expect(await witness('--file', receiptFile)).toEqual([2, expect.stringContaining('not a witness’s file')]);
  expect(await witness('--receipt', kept)).toEqual([2, expect.stringContaining('not a Lintel receipt')]);
  expect(await audit('witness', `${lintel.url}/elsewhere`, '--file', kept)).toEqual([
    2,
    expect.stringContaining('HTTP 404'),
  ]);
  expect(readFileSync(receiptFile, 'utf8')).toBe(before);
});

it('confirms nothing once a revocation is cut off, and raises the alarm when the ledger is cut back', async () => {
  await asSuperuser("DELETE FROM events WHERE type = 'ApprovalRevoked'");
  expect((await get(`/verifications/${approval.verificationCode}`)).status).toBe(503);

  await asSuperuser('DELETE FROM ledger_leaves WHERE index >= 3; DELETE FROM ledger_checkpoints WHERE size > 3');
  expect(await until(async () => (await state()).fault ?? undefined)).toContain('do not extend');
  expect((await get(`/verifications/${approval.verificationCode}`)).status).toBe(503);
  expect(await witness()).toEqual([1, expect.stringContaining('ALARM: the ledger had')]);
  expect(await witness('--file', join(folder, 'new.json'), '--receipt', receiptFile)).toEqual([
    1,
    expect.stringContaining('ALARM'),
  ]);
});

import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { exportStore, importStore, PRIVATE_TABLES, verifyStore } from '@lintel/audit';
import { createTestDatabase } from '@lintel/database/testing';
import { ENTITIES, READ_MODEL_TABLES, Records } from '@lintel/read-models';
import fc from 'fast-check';
import { ACTING_SUBSCRIPTIONS } from '../apps/cli/src/services/store';
import { base64, example } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { cleanups, emptyDatabase, KEY_FOLDER, ROOT, serve, temporaryFolder } from './testing/processes';
import { lintelJsonOn, rowsIn } from './testing/store';
import { until } from './testing/until';

const folder = temporaryFolder();
const FILE = join(folder, 'backup.jsonl.gz');
const HOUSE = example('victoria-heat-pump');
let source: InProcess;
let approved: string, waiting: string, text: string;

// One approved house whose upload was erased, and one that the engine never saw.
beforeAll(async () => {
  source = await startInProcess();
  const { designer, official, administrator, useEngine, records, databaseUrl } = source;
  await useEngine(readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'));
  await records.database.pool.query(`INSERT INTO webhooks (id, jurisdiction_id, url, secret, after_position, created_by)
    VALUES ('hook', 'south', 'http://127.0.0.1:9/', 'whsec_secret', '9', 'administrator')`);
  approved = await designer.open(HOUSE, 'north');
  await designer.endedRun(approved);
  await designer.must('submitForReview', { submissionId: approved, revision: 1, certified: true });
  expect((await official.review(approved)).status).toBe('APPROVED');
  await administrator.must('eraseUpload', { submissionId: approved, reason: 'The owner asked.' });
  await useEngine();
  waiting = await designer.open(example('kamloops-two-storey'), 'north');
  await until(async () => {
    const { events, signedLeaves } = await verifyStore(records, { readModels: false });
    return events === signedLeaves;
  });
  expect(await lintelJsonOn(databaseUrl, 'store', 'export', FILE)).toMatchObject({ status: 0, verified: true });
  text = gunzipSync(readFileSync(FILE)).toString();
});

async function emptyStore() {
  const records = new Records(await createTestDatabase({ entities: ENTITIES }));
  cleanups.push(() => records.close());
  return records;
}
const load = (records: Records, content: string) =>
  importStore(records, Readable.from([Buffer.from(content)]), async () => undefined);

it('restores the record to the byte, and finishes the unfinished work alone', async () => {
  const restored = await emptyDatabase();
  expect(await lintelJsonOn(restored, 'store', 'import', FILE)).toMatchObject({ status: 0, secrets: true });
  const same = ['events', 'blobs', 'ledger_leaves', 'ledger_keys', 'people', 'api_tokens', 'submissions', 'history'];
  for (const table of same) {
    const sql = `SELECT md5((to_jsonb(t) - 'position')::text) FROM ${table} t ORDER BY 1`;
    expect(await rowsIn(restored, sql)).toEqual(await rowsIn(source.databaseUrl, sql));
  }
  expect(await rowsIn(restored, 'SELECT FROM blobs WHERE bytes IS NULL')).toHaveLength(1);
  expect(await rowsIn(restored, 'SELECT FROM own_calculators')).toEqual([]);
  expect(await rowsIn(restored, 'SELECT secret, after_position FROM webhooks')).toEqual([
    { secret: 'whsec_secret', after_position: '' },
  ]);
  expect(await rowsIn(restored, "SELECT name, data->>'submissionId' AS id FROM pgboss.job")).toEqual([
    { name: 'request-run', id: waiting },
  ]);

  // Had the old events been announced again, this would now hear of them.
  await rowsIn(restored, "UPDATE webhooks SET jurisdiction_id = 'north'");
  const keys = temporaryFolder();
  cpSync(KEY_FOLDER, keys, { recursive: true });
  const { api, stop } = await serve([], { DATABASE_URL: restored, LINTEL_LEDGER_KEYS: keys });
  const designer = api.as('secret-designer');
  expect(await designer.endedRun(waiting)).toMatchObject({ number: 1, status: 'COMPLETED' });
  expect(await designer.history(approved)).toEqual(await source.designer.history(approved));
  await until(async () => {
    const behind = 'SELECT FROM subscriptions WHERE coalesce(position::bigint, 0) < (SELECT max(position) FROM events)';
    return (await rowsIn(restored, behind)).length === 0;
  });
  await stop();
  expect(await rowsIn(restored, 'SELECT * FROM deliveries')).toEqual([]);
  const after = await lintelJsonOn(restored, 'audit', 'verify');
  expect(after).toMatchObject({ status: 0, signedLeaves: after.events });
  expect(await lintelJsonOn(restored, 'store', 'import', FILE)).toMatchObject({
    status: 2,
    problems: [{ code: 'store-not-empty' }],
  });
});

it('knows what to do with every table and subscription', async () => {
  const record = ['events', 'blobs', 'ledger_leaves', 'ledger_checkpoints', 'ledger_keys'];
  const staying = `migrations subscriptions own_calculators replays impact_studies impact_items deliveries rate_limits
    verification_codes password_resets oidc_attempts sign_in_attempts event_store kurrent_commands`.split(/\s+/);
  const names = async (sql: string) => (await rowsIn(source.databaseUrl, sql)).map(({ name }) => name).sort();
  expect(await names('SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()')).toEqual(
    [...record, ...PRIVATE_TABLES, ...Object.keys(READ_MODEL_TABLES), ...staying].sort(),
  );
  expect(await names('SELECT name FROM subscriptions')).toEqual(
    [...ACTING_SUBSCRIPTIONS, 'ledger', 'read-models', 'verification-codes'].sort(),
  );
});

it('keeps the file to its owner, never replaces one, and can leave the secrets out', async () => {
  expect(statSync(FILE).mode & 0o777).toBe(0o600);
  const exportTo = (...args: string[]) => lintelJsonOn(source.databaseUrl, 'store', 'export', ...args);
  expect(await exportTo(FILE)).toMatchObject({ status: 2, problems: [{ code: 'export-exists' }] });
  await exportTo(join(folder, 'plain.jsonl'), '--no-secrets');
  expect(readdirSync(folder).sort()).toEqual(['backup.jsonl.gz', 'plain.jsonl']);
  const plain = readFileSync(join(folder, 'plain.jsonl'), 'utf8');
  expect(text).toContain('whsec_secret');
  expect(plain).not.toMatch(/whsec_secret|^\{"row"/m);
  expect(text).not.toContain(base64(HOUSE));

  const asWindowsSavesIt = `\ufeff${plain.replaceAll('\n', '\r\n')}\r\n`;
  expect(await load(await emptyStore(), asWindowsSavesIt)).toMatchObject({ findingCount: 0, secrets: false });
});

it('refuses a file that is cut, altered or of another kind, and keeps none of it', async () => {
  const records = await emptyStore();
  const refusal = (content: string) =>
    load(records, content).then(
      () => undefined,
      ({ problems }) => problems?.[0],
    );
  const lines = text.split(/(?<=\n)/);
  const cuts = fc.oneof(
    fc.integer({ min: lines[0].length, max: text.length - 2 }),
    fc.integer({ min: 1, max: lines.length - 1 }).map((count) => lines.slice(0, count).join('').length),
  );
  await fc.assert(
    fc.asyncProperty(cuts, async (end) => expect((await refusal(text.slice(0, end))).code).toBe('export-truncated')),
    { seed: 1, numRuns: 12, examples: [[text.length - lines.at(-1)!.length], [text.length - 2]] },
  );
  const event = lines.find((line) => line.includes('"SubmissionApproved"'))!;
  for (const [content, expected] of [
    ['', { code: 'export-not-one' }],
    [HOUSE.toString(), { code: 'export-not-one' }],
    [text.replace('"version":1', '"version":2'), { code: 'export-version-unknown' }],
    [
      text.replace('A test house', 'A best house'),
      { code: 'event-payload-altered', figures: { stream: `submission-${approved}`, version: 1 } },
    ],
    [text.replace(/"base64":"..../, '"base64":"AAAA'), { code: 'blob-altered' }],
    [text.replace(event, ''), { code: 'events-missing' }],
    [text.replace(event, event + event), { code: 'export-damaged' }],
    [text.replace(event, '{"event":{}}\n'), { code: 'export-damaged', line: lines.indexOf(event) + 1 }],
    [text.replace('whsec_secret', 'whsec_other'), { code: 'export-checksum' }],
    [text + lines[1], { code: 'export-damaged' }],
  ] as const) {
    expect(await refusal(content)).toMatchObject(expected);
  }
  writeFileSync(join(folder, 'cut.gz'), readFileSync(FILE).subarray(0, -4));
  expect(await lintelJsonOn(records.database.url, 'store', 'import', join(folder, 'cut.gz'))).toMatchObject({
    status: 2,
    problems: [{ code: 'gzip-truncated' }],
  });
  expect((await records.database.pool.query('SELECT FROM events UNION SELECT FROM blobs')).rowCount).toBe(0);
  expect(await load(records, text)).toMatchObject({ findingCount: 0 });
});

it('exports and verifies without a false alarm while files are uploaded and erased', async () => {
  const { designer, administrator, records } = source;
  let [writing, written] = [true, 0];
  const writers = [1, 2].map(async () => {
    while (writing) {
      const submissionId = await designer.open(`${HOUSE}\n# ${++written}`, 'north');
      await designer.must('submitForReview', { submissionId, revision: 1, certified: true }).catch(() => undefined);
      await administrator.send('eraseUpload', { submissionId, reason: 'The owner asked.' });
    }
  });
  let copy = '';
  try {
    for (let round = 0; round < 3 || written < 6; round++) {
      expect((await verifyStore(records)).findings).toEqual([]);
      copy = '';
      expect((await exportStore(records, async (part) => void (copy += part), { secrets: true })).findings).toEqual([]);
    }
  } finally {
    writing = false;
    await Promise.all(writers);
  }
  expect((await rowsIn(source.databaseUrl, 'SELECT FROM blobs WHERE bytes IS NULL')).length).toBeGreaterThan(2);
  expect(await load(await emptyStore(), copy)).toMatchObject({ findingCount: 0 });
});

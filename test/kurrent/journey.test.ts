import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { sampleEpw } from '../../libs/formats/src/testing/sample-epw';
import { sampleHot2000 } from '../../libs/formats/src/testing/sample-hot2000';
import { playMainJob } from '../testing/main-job';
import { cleanups, emptyDatabase, launch, ROOT, serve, temporaryFolder } from '../testing/processes';
import { rowsIn } from '../testing/store';
import { until } from '../testing/until';
import { REAL_SERVER, StandIn } from './stand-in';

type Env = { DATABASE_URL: string; KURRENTDB_URL: string };

const folder = temporaryFolder();
const [FIRST, SECOND, THIRD] = ['first', 'second', 'third'].map((name) => join(folder, `${name}.jsonl`));
let original: Env;
let submissionId: string;

async function lintel(env: Env, ...args: string[]) {
  const command = [join(ROOT, 'dist/lintel.js'), ...args, '--json'];
  const running = promisify(execFile)(process.execPath, command, { env: { ...process.env, ...env } });
  const { code = 0, stdout } = await running.catch((error) => error);
  return { status: code, ...JSON.parse(stdout) };
}
/** Everything but the header and the checksum, which cover the time of the export. */
const recordIn = (file: string) => readFileSync(file, 'utf8').trim().split('\n').slice(1, -1);

beforeAll(async () => {
  const standIn = REAL_SERVER ? undefined : await new StandIn().start();
  cleanups.push(() => standIn?.stop());
  original = { DATABASE_URL: await emptyDatabase(), KURRENTDB_URL: REAL_SERVER ?? standIn!.url };
});

it('takes a house from its HOT2000 file to an approval, and is backed up while it serves', async () => {
  const { api, stop, output } = await serve(['--demo'], original);
  submissionId = await playMainJob(api, Buffer.from(sampleHot2000()), Buffer.from(sampleEpw()));
  const unsigned = 'SELECT FROM subscriptions HAVING count(DISTINCT position) > 1';
  await until(async () => (await rowsIn(original.DATABASE_URL, unsigned)).length === 0);
  expect(await lintel(original, 'store', 'export', FIRST)).toMatchObject({ status: 0, verified: true });
  expect(await stop()).toBe(0);
  expect(output()).not.toMatch(/ERROR|WARN/);
  expect(await rowsIn(original.DATABASE_URL, 'SELECT FROM events')).toEqual([]);
}, 180_000);

it('does not start without the variable', async () => {
  const { exited, output } = launch(['lintel.js', 'serve', '--port', '0'], { ...original, KURRENTDB_URL: '' });
  expect(await exited).not.toBe(0);
  expect(output()).toContain('KURRENTDB_URL is not set');
  expect(await rowsIn(original.DATABASE_URL, 'SELECT FROM subscriptions WHERE failure IS NOT NULL')).toEqual([]);
});

it('moves to PostgreSQL and back with every hash and proof, and goes on working', async () => {
  const postgres = { DATABASE_URL: await emptyDatabase(), KURRENTDB_URL: '' };
  expect(await lintel(postgres, 'store', 'import', FIRST)).toMatchObject({ status: 0 });
  expect(await lintel(postgres, 'store', 'export', SECOND)).toMatchObject({ status: 0, verified: true });
  expect(recordIn(SECOND)).toEqual(recordIn(FIRST));

  const kurrent = { ...original, DATABASE_URL: await emptyDatabase() };
  // Refused only at its last line, when all its events are in KurrentDB.
  const cut = join(folder, 'cut.jsonl');
  writeFileSync(cut, readFileSync(SECOND, 'utf8').slice(0, -10));
  expect(await lintel(kurrent, 'store', 'import', cut)).toMatchObject({
    status: 2,
    problems: [{ code: 'export-truncated' }],
  });
  expect(await lintel(kurrent, 'store', 'import', SECOND)).toMatchObject({ status: 0 });
  expect(await lintel(kurrent, 'store', 'export', THIRD)).toMatchObject({ status: 0, verified: true });
  expect(recordIn(THIRD)).toEqual(recordIn(FIRST));

  const { api, stop } = await serve(['--demo'], kurrent);
  expect((await api.as('demo-auditor').replay(submissionId)).status).toBe('IDENTICAL');
  const designer = api.as('demo-designer');
  expect(await designer.endedRun(await designer.open(Buffer.from(sampleHot2000())))).toMatchObject({
    status: 'COMPLETED',
  });
  await stop();
  expect(await lintel(kurrent, 'audit', 'verify')).toMatchObject({ status: 0, verified: true });
}, 180_000);

import { sha256 } from '@lintel/event-store';
import { Pool } from 'pg';
import { Api, example } from './testing/api';
import { cleanups, emptyDatabase, launch, serve } from './testing/processes';
import { until } from './testing/until';

let env: Record<string, string>;
let database: Pool;
let api: Api;

beforeAll(async () => {
  env = { DATABASE_URL: await emptyDatabase(), PORT: '0' };
  await (await serve(['--demo'], env)).stop();
  database = new Pool({ connectionString: env.DATABASE_URL });
  cleanups.push(() => database.end());
  await database.query("INSERT INTO api_tokens VALUES ($1, 'person-designer', false)", [sha256('private-token')]);
  api = new Api(await launch(['apps/api/src/main.js'], env).printed(/http:\S+(?=\/graphql)/));
});

async function startEngine() {
  const engine = launch(['apps/engine/src/main.js'], env);
  await engine.printed(/is running/);
  return engine;
}

it('refuses the demo’s tokens once the server is no demo', async () => {
  expect((await api.as('demo-designer').post({ query: '{ me { person { id } } }' })).status).toBe(401);
  expect((await api.as('private-token').post({ query: '{ me { person { id } } }' })).status).toBe(200);
});

it('ends a run exactly once when its engine is killed in the middle of it', async () => {
  const designer = api.as('private-token');
  const submissionId = await designer.open(example('victoria-heat-pump'));
  const engine = await startEngine();
  await designer.endedRun(submissionId);

  // The engine has calculated and is held just short of storing the result.
  const holder = await database.connect();
  await holder.query('BEGIN; LOCK TABLE blobs IN EXCLUSIVE MODE');
  await designer.must('reviseDesign', {
    submissionId,
    patch: [{ op: 'add', path: '/airtightness/ach50', value: 1.1 }],
  });
  const waiting = "SELECT FROM pg_locks WHERE relation = 'blobs'::regclass AND NOT granted AND pg_backend_pid() <> pid";
  await until(
    async () =>
      (
        await database.query(
          `${waiting} AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
        )
      ).rowCount,
  );
  await engine.stop('SIGKILL');
  await holder.query('COMMIT');
  holder.release();
  expect((await designer.submission(submissionId)).run).toMatchObject({ number: 2, status: 'PENDING' });

  const successors = await Promise.all([startEngine(), startEngine()]);
  expect(await designer.endedRun(submissionId)).toMatchObject({ number: 2, status: 'COMPLETED' });
  expect(await Promise.all(successors.map(({ stop }) => stop()))).toEqual([0, 0]);
  const ofRuns = (await designer.history(submissionId)).filter(({ type }) => type.startsWith('Run'));
  expect(ofRuns.map(({ type, data }) => `${type} ${data.run}`)).toEqual([
    'RunRequested 1',
    'RunCompleted 1',
    'RunRequested 2',
    'RunCompleted 2',
  ]);
});

it('has no account without --demo', async () => {
  const url = await emptyDatabase();
  await serve([], { DATABASE_URL: url });
  const fresh = new Pool({ connectionString: url });
  const { rows } = await fresh.query(
    'SELECT FROM people UNION ALL SELECT FROM api_tokens UNION ALL SELECT FROM events',
  );
  await fresh.end();
  expect(rows).toEqual([]);
});

it('says so plainly when its port is taken', async () => {
  const second = launch(['lintel.js', 'serve', '--port', new URL(api.url).port], env);
  expect(await second.exited).toBe(2);
  expect(second.output()).toMatch(/^lintel: Cannot listen on 127.0.0.1, port \d+: it is in use[^\n]*\n$/);
});

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { Api, base64, example } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { launch } from './testing/processes';
import { until } from './testing/until';

const REQUEST_ID = randomUUID();

let world: InProcess;
let api: Awaited<ReturnType<typeof start>>;
let engine: typeof api;
let url: string;
let submissionId: string;

async function start(service: string, env = {}) {
  const settings = { DATABASE_URL: world.databaseUrl, PORT: '0', LINTEL_MONITOR_PORT: '0', ...env };
  const process = launch([`apps/${service}/src/main.js`], settings);
  const monitor = `http://127.0.0.1:${await process.printed(/(?<="monitorPort":)\d+/)}`;
  const lines = () => (process.output().match(/^\{.*\n/gm) ?? []).map((line) => JSON.parse(line));
  const status = async (path: string) => (await fetch(monitor + path)).status;
  async function metric(series: string) {
    const lines = (await (await fetch(`${monitor}/metrics`)).text()).split('\n');
    return Number(lines.find((line) => line.startsWith(`lintel_${series} `))?.split(' ')[1]);
  }
  return { ...process, lines, status, metric };
}

const post = (path: string, body: object, headers = {}) =>
  fetch(url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });

beforeAll(async () => {
  world = await startInProcess();
  [api, engine] = await Promise.all([start('api', { LINTEL_LOG_LEVEL: 'debug' }), start('engine')]);
  url = await api.printed(/(?<=API is at )\S+(?=\/graphql)/);
  submissionId = (await world.designer.must('openSubmission', { jurisdictionId: 'north', title: 'A house' })).id;
});

it('is live and ready, and keeps its metrics off the public port', async () => {
  for (const path of ['/health/live', '/health/ready']) {
    expect([await api.status(path), await engine.status(path), (await fetch(url + path)).status]).toEqual([
      200, 200, 200,
    ]);
  }
  expect((await fetch(`${url}/metrics`)).status).toBe(404);
});

it('follows a request into its events and jobs, and measures both', async () => {
  const designer = new Api(url).as('secret-designer', { 'x-request-id': REQUEST_ID });
  await designer.must('reviseDesign', { submissionId, fileBase64: base64(example('victoria-heat-pump')) });
  await world.designer.endedRun(submissionId);
  const [opened, ...caused] = await world.designer.history(submissionId);
  expect(opened.correlationId).toBe(opened.commandId);
  expect(caused.at(-1).type).toBe('RunCompleted');
  expect(new Set(caused.map(({ correlationId }) => correlationId))).toEqual(new Set([REQUEST_ID]));

  await engine.printed(/"queue":"execute-run".*\n/);
  const [ofApi, ofEngine] = [api, engine].map(({ lines }) =>
    lines().filter((line) => line.correlationId === REQUEST_ID),
  );
  expect(ofApi).toMatchObject([{ msg: 'Command' }, { route: '/graphql', status: 200, personId: 'designer' }]);
  expect(ofEngine.flatMap(({ queue }) => queue ?? []).sort()).toEqual(['execute-run', 'request-run']);
  expect(await api.metric('request_duration_seconds_count{method="POST",route="/graphql",status="200"}')).toBe(1);
  expect(await engine.metric('job_duration_seconds_count{queue="execute-run",outcome="done"}')).toBe(1);
});

it('answers with the id, and takes no free text for one', async () => {
  const commandId = randomUUID();
  const query = `mutation { openSubmission(input: { jurisdictionId: "north", title: "B", commandId: "${commandId}" }) { __typename } }`;
  const answer = await post('/graphql', { query }, { authorization: 'Bearer secret-designer', 'x-request-id': 'Zoe' });
  expect(answer.headers.get('x-request-id')).toBe(commandId);
});

it('logs no password, token, link or database URL', async () => {
  await post('/auth/sign-in', { email: 'a@example.ca', password: 'hunter2 is my password' });
  await post('/auth/reset/confirm', { token: 'hunter2', password: 'hunter2 is my password' });
  await post('/graphql', { query: '{ hunter2' }, { authorization: 'Bearer hunter2', cookie: 'session=hunter2' });
  await fetch(`${url}/auth/oidc/callback?code=hunter2`);
  await fetch(`${url}/hunter2`);
  await fetch(`${url}/verifications/hunter2`);
  await api.printed(/"route":"[^"]*verifications\/:code"/);
  for (const secret of ['hunter2', 'secret-designer', world.databaseUrl]) {
    expect(api.output() + engine.output()).not.toContain(secret);
  }
});

it('finishes a run on SIGTERM, unready meanwhile, and then shows its backlog', async () => {
  const { pool } = world.records.database;
  const revise = (value: number) =>
    world.designer.must('reviseDesign', { submissionId, patch: [{ op: 'add', path: '/airtightness/ach50', value }] });
  // The run cannot store its result until this lock is released.
  const holder = await pool.connect();
  await holder.query('BEGIN; LOCK TABLE blobs IN EXCLUSIVE MODE');
  let exited;
  try {
    await revise(1.1);
    await until(async () => (await api.metric('queue_depth{queue="execute-run",state="active"}')) === 1);
    exited = engine.stop();
    await engine.printed(/"Stopping"/);
    expect([await engine.status('/health/ready'), await engine.status('/health/live')]).toEqual([503, 200]);
  } finally {
    await holder.query('COMMIT');
    holder.release();
  }
  expect(await exited).toBe(0);
  expect(await world.designer.endedRun(submissionId)).toMatchObject({ number: 2, status: 'COMPLETED' });

  const before = await api.metric('subscription_lag_events{subscription="engine"}');
  await revise(1.2);
  expect(await api.metric('subscription_lag_events{subscription="engine"}')).toBe(before + 1);
  expect(await api.metric('subscription_lag_seconds{subscription="engine"}')).toBeGreaterThan(0);
});

it('finishes a request in flight on SIGTERM, and takes no other', async () => {
  const headers = {
    'content-type': 'application/json',
    authorization: 'Bearer secret-designer',
    expect: '100-continue',
  };
  const slow = request(`${url}/graphql`, { method: 'POST', headers });
  await once(slow, 'continue');
  const exited = api.stop();
  await until(() => fetch(`${url}/health/live`).then(() => false, Boolean));
  expect(await api.status('/health/ready')).toBe(503);

  const [response] = await once(slow.end(JSON.stringify({ query: '{ me { person { id } } }' })), 'response');
  expect(JSON.parse(await text(response))).toEqual({ data: { me: { person: { id: 'designer' } } } });
  expect(await exited).toBe(0);
  expect(api.lines().filter(({ level }) => level === 'WARN' || level === 'ERROR')).toEqual([]);
});

import { verifyStore } from '@lintel/audit';
import { openDatabase } from '@lintel/database';
import { sha256 } from '@lintel/event-store';
import { ENTITIES, ORGANIZATIONS, READ_MODEL_TABLES, rebuildReadModels, Records } from '@lintel/read-models';
import { record } from '@lintel/review';
import { Directory } from '../apps/api/src/access/directory';
import { Workflow } from '../apps/api/src/workflow';
import { Api, example } from './testing/api';
import { cleanups, emptyDatabase, launch } from './testing/processes';
import { openSocket } from './testing/socket';
import { until } from './testing/until';

const HOUSE = example('victoria-heat-pump');
let env: Record<string, string>;
let records: Records;
let directory: Directory;
let apis: ReturnType<typeof launch>[];
let engines: ReturnType<typeof launch>[];
let urls: string[];
let designer: Api;
let submissionId: string;

const sql = (text: string, values?: unknown[]) => records.database.pool.query(text, values);
const findings = async () => (await verifyStore(records)).findings;

/** Which of the two processes holds a checkpoint while it waits for a table. */
async function heldLeader(kind: string) {
  const query = `SELECT application_name FROM pg_stat_activity JOIN pg_locks USING (pid)
    WHERE datname = current_database() AND relation = 'subscriptions'::regclass AND mode = 'RowShareLock'
      AND wait_event = 'relation' AND application_name ^@ $1`;
  return Number((await until(async () => (await sql(query, [kind])).rows[0])).application_name.at(-1));
}

beforeAll(async () => {
  env = { DATABASE_URL: await emptyDatabase(), PORT: '0' };
  const named = (name: string) => ({ ...env, DATABASE_URL: `${env.DATABASE_URL}?application_name=${name}` });
  apis = [0, 1].map((i) => launch(['apps/api/src/main.js'], named(`api${i}`)));
  engines = [0, 1].map((i) => launch(['apps/engine/src/main.js'], named(`engine${i}`)));
  urls = await Promise.all(apis.map(({ printed }) => printed(/http:\S+(?=\/graphql)/)));
  await Promise.all(engines.map(({ printed }) => printed(/is running/)));

  records = new Records(await openDatabase(env.DATABASE_URL, { entities: ENTITIES }));
  cleanups.push(() => records.close());
  directory = new Directory(new Workflow(records), records, undefined as never);
  const settings = { code: 'bcbc-9.36', step: 3, allowEstimatedWeather: true };
  await directory.register('north', { kind: 'jurisdiction', name: 'North', settings });
  await directory.register('alder', { kind: 'firm', name: 'Alder' });
  for (const id of ['designer', 'leaver']) {
    await sql('INSERT INTO people (id, name) VALUES ($1, $1)', [id]);
    await sql('INSERT INTO api_tokens (hash, person_id, demo) VALUES ($1, $2, false)', [sha256(id), id]);
    await directory.grant(id, { role: 'designer', organizationId: 'alder' });
  }
  designer = new Api(urls[1]).as('designer');
});

it('works as one, and goes on when an API and an engine die as they lead', async () => {
  const { subscribe, post } = await openSocket(urls[1], 'designer');
  const { updates } = subscribe('subscription { update: submissionsUpdated { event } }');
  await post({ query: '{ me { __typename } }' });
  const first = new Api(urls[0]).as('designer');
  submissionId = await first.open(HOUSE, 'north');
  await until(() => updates().some((update) => update.event === 'RunCompleted'));

  // The leaders of the read models and of the engine's subscription are held in the middle of a batch.
  await records.subscriptions.waitFor('read-models', (await records.store.lastPosition())!);
  await until(async () => (await sql("SELECT FROM pgboss.job WHERE state <> 'completed'")).rowCount === 0);
  const holder = await records.database.pool.connect();
  await holder.query('BEGIN; LOCK history, pgboss.job IN EXCLUSIVE MODE');
  const patch = [{ op: 'add', path: '/airtightness/ach50', value: 1.1 }];
  const revision = { submissionId, patch, commandId: crypto.randomUUID() };
  const firstTry = first.must('reviseDesign', revision).catch(() => undefined);
  const [api, engine] = await Promise.all([heldLeader('api'), heldLeader('engine')]);
  await Promise.all([apis[api].stop('SIGKILL'), engines[engine].stop('SIGKILL')]);
  await holder.query('COMMIT');
  holder.release();
  await firstTry;

  designer = new Api(urls[1 - api]).as('designer');
  expect(await designer.must('reviseDesign', revision)).toMatchObject({ revision: 2 });
  expect(await designer.endedRun(submissionId, 1)).toMatchObject({ number: 2, status: 'COMPLETED' });
  const types = (await designer.history(submissionId)).map(({ type }) => type).filter((type) => !/Warning/.test(type));
  const oneRevision = ['DesignRevised', 'RunRequested', 'RunCompleted'];
  expect(types).toEqual(['SubmissionOpened', ...oneRevision, ...oneRevision]);
  expect(await findings()).toEqual([]);
});

describe('a rebuild', () => {
  it('mends every table while the system serves, and keeps their indexes and privileges', async () => {
    const shape = async () => [
      (await sql("SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' ORDER BY 1")).rows,
      (await sql("SELECT has_table_privilege('public', 'queue', 'SELECT')")).rows,
      (await sql('SELECT nspname FROM pg_namespace WHERE nspname !~ $1 ORDER BY 1', ['^pg_'])).rows,
    ];
    const identities = async () =>
      (await sql('SELECT unnest($1::regclass[])::oid AS id', [Object.keys(READ_MODEL_TABLES)])).rows.map(
        ({ id }) => id,
      );
    await sql("GRANT SELECT ON queue TO PUBLIC; UPDATE queue SET location = 'Wrong'; DELETE FROM designs");
    const [before, old] = [await shape(), await identities()];
    await sql('CREATE SCHEMA lintel_rebuild_0123456789abcdef');

    // A long reader keeps the rebuild from ending until the test has done its part.
    const reader = await records.database.pool.connect();
    await reader.query('BEGIN; SELECT FROM history');
    const rebuild = launch(['lintel.js', 'projections', 'rebuild'], env);
    await rebuild.printed(/Waiting/);
    await expect(rebuildReadModels(records)).rejects.toMatchObject({ reason: 'under-way' });
    const leaver = designer.as('leaver');
    expect(await leaver.submission(submissionId, 'id')).toEqual({ id: submissionId });
    await directory.revoke('leaver', { role: 'designer', organizationId: 'alder' });
    await reader.query('COMMIT');
    reader.release();

    let status: number | null | undefined;
    void rebuild.exited.then((code) => (status = code));
    do {
      const { id } = await designer.must('openSubmission', { jurisdictionId: 'north', title: 'Meanwhile' });
      for (const each of [id, submissionId]) expect(await designer.submission(each, 'id')).toEqual({ id: each });
      const { data } = await leaver.post({ query: `{ submission(id: "${submissionId}") { id } }` });
      expect(data?.submission).toBeFalsy();
    } while (status === undefined);

    expect([status, rebuild.output()]).toEqual([0, expect.stringMatching(/of about \d+[^]*are rebuilt/)]);
    expect(await findings()).toEqual([]);
    expect(await shape()).toEqual(before);
    expect((await identities()).filter((id) => old.includes(id))).toEqual([]);
  });

  it('sets going again the projections that a damaged row had stopped', async () => {
    const failed = async () => (await records.subscriptions.statuses()).some(({ failure }) => failure);
    await sql('DELETE FROM submissions WHERE id = $1', [submissionId]);
    await expect(designer.must('withdrawSubmission', { submissionId })).rejects.toThrow();
    expect(await failed()).toBe(true);
    await rebuildReadModels(records);
    await until(async () => !(await failed()));
    expect((await designer.submission(submissionId)).status).toBe('WITHDRAWN');
    await designer.must('openSubmission', { jurisdictionId: 'north', title: 'Afterwards' });
  });

  it('names an event that it cannot take, and leaves the read models as they were', async () => {
    await records.execute(ORGANIZATIONS, 'unregistered', {
      commandId: 'impossible',
      content: null,
      authorize: () => ({ id: 'operator', role: 'system' }),
      decide: () => record({ type: 'OrganizationRenamed', data: { name: 'Nobody' } }),
    });
    await expect(rebuildReadModels(records)).rejects.toThrow('organization-unregistered, 1');
    expect(await designer.submission(submissionId, 'id')).toEqual({ id: submissionId });
  });
});

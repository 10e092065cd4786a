import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { READ_MODELS, rebuildReadModels } from '@lintel/read-models';
import { sampleEpw } from '../libs/formats/src/testing/sample-epw';
import { base64, example, type Api } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { ROOT } from './testing/processes';

const HOUSE = example('victoria-heat-pump');
const rename = (name: string) => [{ op: 'add', path: '/name', value: name }];
let lintel: InProcess;
let designer: Api;
let official: Api;

beforeAll(async () => {
  lintel = await startInProcess();
  ({ designer, official } = lintel);
  await lintel.useEngine(readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'));
});

async function submitted(file = HOUSE, jurisdiction = 'north', by = designer) {
  const submissionId = await by.open(file, jurisdiction);
  await by.must('submitForReview', { submissionId, revision: 1, certified: true });
  await by.endedRun(submissionId);
  return submissionId;
}

it('refuses a failing design, and approves it once its windows are better', async () => {
  const bungalow = example('prince-george-bungalow');
  const submissionId = await submitted(bungalow);
  expect((await official.review(submissionId)).code).toBe('requirements-unmet');
  const fileBase64 = base64(bungalow.toString().replace(/(?<=&glazing \{ uValue: )[\d.]+/, '1.1'));
  expect((await designer.must('reviseDesign', { submissionId, fileBase64 })).status).toBe('DRAFT');
  await designer.must('submitForReview', { submissionId, revision: 2, certified: true });
  expect((await official.review(submissionId)).status).toBe('APPROVED');
});

describe('scope', () => {
  const sees = async (who: Api, id: string) => {
    const { submissions } = await who.query('{ submissions(first: 100) { nodes { id } } }');
    const listed = submissions.nodes.some((node: any) => node.id === id);
    expect((await who.submission(id, 'id')) !== null).toBe(listed);
    return listed;
  };

  it('shows a draft to its firm alone, and a submitted design to its jurisdiction too', async () => {
    const rival = await lintel.person('rival', 'designer@birch');
    const elsewhere = await lintel.person('elsewhere', 'official@south', 'auditor@south', 'administrator@birch');
    const people = [await lintel.person('colleague', 'designer@alder'), official, lintel.auditor, rival, elsewhere];
    const submissionId = await designer.open(HOUSE, 'north');
    const seen = () => Promise.all(people.map((who) => sees(who, submissionId)));
    expect(await seen()).toEqual([true, false, false, false, false]);
    await designer.must('submitForReview', { submissionId, revision: 1, certified: true });
    expect(await seen()).toEqual([true, true, true, false, false]);

    expect((await rival.send('reviseDesign', { submissionId, patch: rename('Ours') })).code).toBe('not-found');
    expect((await rival.send('openSubmission', { jurisdictionId: 'north', firmId: 'alder', title: 'x' })).code).toBe(
      'forbidden',
    );
    expect((await elsewhere.send('approveSubmission', { submissionId, revision: 1, run: 1 })).code).toBe('not-found');
    expect((await elsewhere.send('replayDecision', { submissionId })).code).toBe('not-found');
    expect((await elsewhere.send('changeSettings', { jurisdictionId: 'north', step: 5 })).code).toBe('forbidden');
  });

  it('lets no role held in one place count in another, and nobody approve their own work', async () => {
    const both = await lintel.person('both', 'designer@alder', 'official@south');
    const approval = { revision: 1, run: 1 };
    const north = await submitted(HOUSE, 'north', both);
    expect((await both.send('approveSubmission', { submissionId: north, ...approval })).code).toBe('forbidden');
    const south = await submitted(HOUSE, 'south', both);
    expect((await both.send('approveSubmission', { submissionId: south, ...approval })).code).toBe(
      'official-is-author',
    );
  });
});

describe('commands', () => {
  it('have one effect however often they are sent, and refuse an id used for something else', async () => {
    const opening = { commandId: randomUUID(), jurisdictionId: 'north', title: 'Once' };
    const opened = await Promise.all([1, 2, 3].map(() => designer.must('openSubmission', opening)));
    expect(new Set(opened.map(({ id }) => id)).size).toBe(1);
    expect((await designer.send('openSubmission', { ...opening, title: 'Twice' })).code).toBe('command-id-reused');

    const revision = {
      commandId: randomUUID(),
      submissionId: opened[0].id,
      baseRevision: 0,
      fileBase64: base64(HOUSE),
    };
    const revised = await Promise.all([1, 2, 3].map(() => designer.must('reviseDesign', revision)));
    expect(revised.map((answer) => answer.revision)).toEqual([1, 1, 1]);
  });

  it('let one of two colliding edits win, and lose none that name no base', async () => {
    const submissionId = await designer.open(HOUSE, 'north');
    const edit = (patch: object, baseRevision?: number) =>
      designer.send('reviseDesign', { submissionId, patch, baseRevision });
    const colliding = await Promise.all([edit(rename('A'), 1), edit(rename('B'), 1)]);
    expect(colliding.map(({ code }) => code).sort()).toEqual(['revision-superseded', undefined]);

    await Promise.all([edit(rename('C')), edit([{ op: 'add', path: '/site/soil', value: 'moist' }])]);
    expect(await designer.submission(submissionId, 'revision design')).toMatchObject({
      revision: 4,
      design: { name: 'C', site: { soil: 'moist' } },
    });
  });

  it('let one of two officials deciding at once win', async () => {
    const submissionId = await submitted();
    const other = await lintel.person('other', 'official@north');
    for (const { fingerprint } of (await official.endedRun(submissionId)).warnings) {
      await official.must('acceptWarning', { submissionId, fingerprint, reason: 'Seen.' });
    }
    const approval = { submissionId, revision: 1, run: 1 };
    const answers = await Promise.all([official, other].map((who) => who.send('approveSubmission', approval)));
    expect(answers.map(({ status, code }) => status ?? code).sort()).toEqual(['APPROVED', 'submission-decided']);
  });

  it('keep a big change in a blob', async () => {
    const submissionId = await designer.open(HOUSE, 'north');
    const { design } = await designer.submission(submissionId, 'design');
    for (let i = 0; i < 200; i++) design.walls.push({ id: `panel-${i}`, areaM2: 0.01, rsi: 5 });
    await designer.must('reviseDesign', { submissionId, design });
    const { data } = (await designer.history(submissionId)).findLast(({ type }) => type === 'DesignRevised');
    expect(Object.keys(data.change)).toEqual(['patchBlob']);
    expect(await designer.submission(submissionId, 'design')).toEqual({ design });
    expect((await designer.endedRun(submissionId)).status).toBe('COMPLETED');
  });
});

it('follows a jurisdiction’s settings and weather', async () => {
  const clerk = await lintel.person('clerk', 'official@south');
  const manager = await lintel.person('manager', 'administrator@south');
  const change = (settings: object) => manager.send('changeSettings', { jurisdictionId: 'south', ...settings });
  const filed = await submitted(HOUSE, 'south');
  const draft = await designer.open(HOUSE, 'south');
  await designer.endedRun(draft);

  expect((await change({ step: 9, hdd: 30 })).problems).toHaveLength(2);
  await change({ step: 4, allowEstimatedWeather: false });
  expect((await designer.endedRun(draft, 1)).step).toBe(4);
  expect((await clerk.review(filed)).code).toBe('measured-weather-needed');

  await manager.must('installWeather', { jurisdictionId: 'south', fileBase64: base64(sampleEpw('Victoria, BC')) });
  expect(await clerk.endedRun(filed, 1)).toMatchObject({ number: 2, step: 3, weather: { kind: 'MEASURED' } });
  expect((await clerk.review(filed)).status).toBe('APPROVED');
});

it('rebuilds the same read models from the events, none of which holds a token', async () => {
  await submitted();
  await lintel.useEngine();
  const { database, store, subscriptions } = lintel.records;
  const snapshot = async () => {
    await subscriptions.waitFor(READ_MODELS, (await store.lastPosition())!, 60_000);
    const tables = ['submissions', 'designs', 'history', 'organizations', 'grants'];
    return Promise.all(
      tables.map(async (table) => (await database.pool.query(`SELECT t::text FROM ${table} t ORDER BY 1`)).rows),
    );
  };
  const before = await snapshot();
  await rebuildReadModels(lintel.records);
  expect(await snapshot()).toEqual(before);
  const stored = await database.pool.query('SELECT e::text FROM events e UNION ALL SELECT t::text FROM api_tokens t');
  expect(JSON.stringify(stored.rows)).not.toContain('secret-');
});

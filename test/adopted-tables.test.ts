import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { canonicalJson } from '@lintel/design';
import { sha256 } from '@lintel/event-store';
import { readTables } from '@lintel/formats';
import { sampleEpw } from '../libs/formats/src/testing/sample-epw';
import { base64, example } from './testing/api';
import { filesOf, saved, textOf } from './testing/bundles';
import { startInProcess, type InProcess } from './testing/in-process';
import { launch, ROOT } from './testing/processes';

const EXAMPLE = readFileSync(join(ROOT, 'examples/tables/mnech-1997-fictitious.json'));
const FICTITIOUS = (readTables(EXAMPLE) as any).value;
/** The same made-up figures without their mark, as a stand-in for real ones. */
const UNMARKED = { ...FICTITIOUS, fictitious: false };
const HOUSE = example('kamloops-two-storey');

let lintel: InProcess;
beforeAll(async () => {
  lintel = await startInProcess();
  await lintel.useEngine(readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'));
});

async function adopt(file: string | Uint8Array, source?: string) {
  const { adoptTables } = await lintel.administrator.query(
    `mutation ($input: AdoptTablesInput!) { adoptTables(input: $input) {
      ... on Jurisdiction { tables { code hash source fictitious } } ... on Refusal { problems { code } } } }`,
    { input: { jurisdictionId: 'north', fileBase64: base64(file), source } },
  );
  return adoptTables;
}

async function command(who: string, ...args: string[]) {
  const { exited, output } = launch(['lintel.js', ...args], {
    LINTEL_SERVER: lintel.url,
    LINTEL_TOKEN: `secret-${who}`,
  });
  return { status: await exited, output: output() };
}

const get = (path: string) => fetch(lintel.url + path, { headers: { authorization: 'Bearer secret-designer' } });
const download = async (path: string) => Buffer.from(await (await get(path)).arrayBuffer());
const setRequirements = (input: object) =>
  lintel.administrator.must('changeSettings', { jurisdictionId: 'north', ...input });

async function submitted(house: string | Uint8Array) {
  const submissionId = await lintel.designer.open(house, 'north');
  await lintel.designer.endedRun(submissionId);
  await lintel.designer.must('submitForReview', { submissionId, revision: 1, certified: true });
  return submissionId;
}

it('approves only on real tables, and keeps the ones that the decision used', async () => {
  const { official, auditor } = lintel;
  await setRequirements({ code: 'mnech-1997' });
  const id = await submitted(HOUSE);
  expect(await official.endedRun(id)).toMatchObject({ outcome: 'UNDETERMINED', step: null, pins: { tables: null } });
  expect((await official.review(id)).code).toBe('tables-unfit');

  expect((await adopt(EXAMPLE)).tables).toMatchObject([{ source: FICTITIOUS.source, fictitious: true }]);
  expect((await official.endedRun(id, 1)).outcome).toBe('COMPLIES');
  expect((await official.review(id)).code).toBe('tables-unfit');

  const hash = sha256(canonicalJson(UNMARKED));
  const adopted = { tables: [{ code: 'mnech-1997', hash, source: 'Bylaw 12', fictitious: false }] };
  expect(await adopt(JSON.stringify(UNMARKED), 'Bylaw 12')).toEqual(adopted);
  const { version } = await lintel.records.jurisdiction('north');
  expect(await adopt(JSON.stringify(UNMARKED, null, 1), 'Bylaw 12')).toEqual(adopted);
  expect((await lintel.records.jurisdiction('north')).version).toBe(version);
  expect((await official.endedRun(id, 2)).pins.tables).toBe(hash);
  expect((await official.review(id)).status).toBe('APPROVED');

  const { run } = await official.submission(id, 'run { assessment figures grades { element value grade } }');
  expect(run.figures).toEqual(run.assessment.figures);
  expect(run.grades[0]).toMatchObject({ grade: run.assessment.grades[0].grade.toUpperCase() });

  await adopt(EXAMPLE);
  expect((await auditor.replay(id)).status).toBe('IDENTICAL');
  expect(JSON.parse(textOf(await filesOf(await download(`/bundles/${id}/1`)), 'tables.json'))).toEqual(UNMARKED);

  const partial = JSON.stringify({ ...UNMARKED, tables: { ventilation: UNMARKED.tables.ventilation } });
  const study = await command('auditor', 'audit', 'impact', id, '--tables', saved(partial));
  expect(study).toMatchObject({ status: 1, output: expect.stringContaining('COMPLIES → UNDETERMINED') });
  const asFile = (file: string) => auditor.send('studyImpact', { submissionId: id, tablesFileBase64: base64(file) });
  expect([(await asFile(partial)).total, (await asFile('{}')).code]).toEqual([1, 'input-invalid']);
});

it('adopts nothing from a bad file, a blank one or without a source', async () => {
  const before = await lintel.records.jurisdiction('north');
  expect((await adopt('')).problems).toEqual([{ code: 'file-empty' }]);
  expect((await adopt(JSON.stringify({ ...UNMARKED, tables: {} }))).problems).toEqual([{ code: 'tables-all-blank' }]);
  expect((await adopt(EXAMPLE, ' ')).problems).toEqual([{ code: 'text-too-small' }]);
  expect((await adopt(await download('/templates/tables-mnech-1997.xlsx'))).problems).not.toEqual([]);
  expect(await lintel.records.jurisdiction('north')).toEqual(before);
  expect((await get('/templates/tables-bcbc-9.36.xlsx')).status).toBe(404);
});

it('runs several files as one building, under the Zero Carbon level in force', async () => {
  const { designer } = lintel;
  await setRequirements({ code: 'bcbc-9.36', zeroCarbonLevel: 4 });
  const { id } = await designer.must('openSubmission', { jurisdictionId: 'north', title: 'Duplex' });
  const half = example('kamloops-two-storey');
  const send = (...files: (string | Buffer)[]) =>
    designer.send('reviseDesign', { submissionId: id, filesBase64: files.map(base64) });
  expect((await send(half, '')).problems).toMatchObject([{ code: 'file-empty', path: ['filesBase64', 1] }]);
  expect((await send()).problems).toMatchObject([{ code: 'uploads-count' }]);
  await send(half, half);
  await designer.endedRun(id);
  const { run, upload } = await designer.submission(
    id,
    'upload { url } run { zeroCarbonLevel assessment pins { tables } }',
  );
  expect(run).toMatchObject({
    zeroCarbonLevel: 4,
    pins: { tables: null },
    assessment: { proposed: { floorAreaM2: 2 * 225 } },
  });
  expect(Object.fromEntries(await filesOf(await download(upload.url)))).toEqual({
    'part-1.yaml': half,
    'part-2.yaml': half,
  });
});

it('needs measured weather on the prescriptive path only for a Zero Carbon level', async () => {
  const blockersUnder = async (zeroCarbonLevel: number | null) => {
    await setRequirements({ code: 'bcbc-9.36', path: 'prescriptive', zeroCarbonLevel, allowEstimatedWeather: false });
    const id = await submitted(example('nelson-prescriptive'));
    const { approvalBlockers } = await lintel.official.submission(id, 'approvalBlockers { code }');
    return { id, codes: approvalBlockers.map(({ code }: any) => code) };
  };
  expect((await blockersUnder(1)).codes).toContain('measured-weather-needed');
  const { id } = await blockersUnder(null);
  const { run } = await lintel.official.submission(id, 'run { path step findings { element } }');
  expect(run).toMatchObject({
    path: 'prescriptive',
    step: null,
    findings: expect.arrayContaining([{ element: expect.any(String) }]),
  });
  expect((await lintel.official.review(id)).status).toBe('APPROVED');
  expect((await lintel.auditor.replay(id)).status).toBe('IDENTICAL');
});

it('installs weather in a jurisdiction from the command line, for its administrator only', async () => {
  const add = ['weather', 'add', saved(sampleEpw()), '--jurisdiction', 'north'];
  expect((await command('designer', ...add)).status).toBe(2);
  expect((await command('administrator', ...add)).status).toBe(0);
  expect((await command('designer', 'weather', 'list', '--jurisdiction', 'north')).output).toMatch(/BC +Synthetic/);
});

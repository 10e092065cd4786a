import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@lintel/event-store';
import { parse } from 'csv-parse/sync';
import { base64, example, type Api } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { launch, ROOT, temporaryFolder } from './testing/processes';
import { until } from './testing/until';

const CALCULATOR = readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8');
// Step 3 allows 2.5 air changes an hour. The next build allows 0.75, and 0.01 for each measure that could stand in.
const UPGRADED = CALCULATOR.replace('ach50:2.5,nla10:1.2,nlr50:.89', 'ach50:.75,nla10:.01,nlr50:.01');
const around = (body: string) =>
  `${CALCULATOR}\n;{ const real = LintelCalculator.assess;
  LintelCalculator = { assess(design, weather, options, tables) { ${body}; return real(design, weather, options); } }; }`;
const LEAKY_TITLE = '=1+1;@Érable, "Lot 9"';

let lintel: InProcess;
let auditor: Api;
let leaky: string, tight: string, refused: string;

async function submitted(title: string, ach50: number, location = 'Victoria, BC') {
  const { designer } = lintel;
  const { id: submissionId } = await designer.must('openSubmission', { jurisdictionId: 'north', title });
  const house = example('victoria-heat-pump')
    .toString()
    .replace(/ach50: [\d.]+/, `ach50: ${ach50}`)
    .replace('Victoria, BC', location);
  await designer.must('reviseDesign', { submissionId, fileBase64: base64(house) });
  await designer.endedRun(submissionId);
  await designer.must('submitForReview', { submissionId, revision: 1, certified: true });
  return submissionId;
}

const STUDY = `query ($id: ID!) { impactStudy(id: $id) { status calculator total done flipped moved unchanged notCompared
  impacts { nodes { submissionId change before { outcome } after { outcome } problems { code }
    findings { rule marginChange before { limit margin outcome } after { limit margin outcome } } } } } }`;
const look = async (id: string, wanted = (study: any) => study.status === 'COMPLETED') =>
  until(async () => [(await auditor.query(STUDY, { id })).impactStudy].find(wanted));
const study = async (input: object) => look((await auditor.must('studyImpact', input)).id);

async function audit(...args: string[]) {
  const { exited, output } = launch(['lintel.js', 'audit', ...args], {
    LINTEL_SERVER: auditor.url,
    LINTEL_TOKEN: 'secret-auditor',
  });
  return { status: await exited, output: output() };
}

beforeAll(async () => {
  lintel = await startInProcess();
  ({ auditor } = lintel);
  await lintel.useEngine(CALCULATOR);
  await lintel.official.review((leaky = await submitted(LEAKY_TITLE, 1)));
  await lintel.official.review((tight = await submitted('A tight house', 0.5)));
  refused = await submitted('Nowhere', 1, 'Victorria, BC');
  await lintel.official.must('refuseSubmission', { submissionId: refused, revision: 1, reasons: 'No such place' });
});

it('finds nothing on the same calculator, and nothing to compare in a refusal without a result', async () => {
  const found = await study({ jurisdictionId: 'north' });
  expect(found).toMatchObject({ total: 3, done: 3, unchanged: 2, notCompared: 1, calculator: sha256(CALCULATOR) });
  expect(found.impacts.nodes[2].problems).toEqual([{ code: 'impact-no-run' }]);
  expect(await auditor.replay(refused)).toMatchObject({ status: 'IDENTICAL', replayedResultHash: null });
});

it('searches decisions by kind, outcome, time and text, in pages', async () => {
  const page = async (args: string) =>
    (
      await auditor.query(
        `{ decisions(${args}) { endCursor hasNextPage nodes { submission { id } decision { at verificationCode } } } }`,
      )
    ).decisions;
  const ids = async (args: string) => (await page(args)).nodes.map(({ submission }: any) => submission.id);
  const first = await page('first: 2');
  const { at, verificationCode } = first.nodes[1].decision;
  expect(first.hasNextPage).toBe(true);
  expect(await ids(`after: "${first.endCursor}"`)).toEqual([leaky]);
  expect(await ids('kind: REFUSAL')).toEqual([refused]);
  expect(await ids('outcome: COMPLIES')).toEqual([tight, leaky]);
  expect(await ids(`from: "${at}"`)).toEqual([refused, tight]);
  expect(await ids(`before: "${at}"`)).toEqual([leaky]);
  expect(await ids('search: "erab"')).toEqual([leaky]);
  expect(await ids(`search: "${verificationCode.toLowerCase()}"`)).toEqual([tight]);
  expect(await ids('jurisdictionId: "south"')).toEqual([]);
  await expect(page('from: "2026-02-30T00:00:00Z"')).rejects.toThrow('from must be a time');
});

describe('after an upgrade that changes a table', () => {
  beforeAll(() => lintel.useEngine(UPGRADED));

  it('replays identically, while a verdict would flip and a margin move, and records nothing', async () => {
    expect(UPGRADED).not.toBe(CALCULATOR);
    const position = await lintel.records.store.lastPosition();
    expect(await auditor.replay(leaky, 1)).toMatchObject({
      status: 'IDENTICAL',
      pins: { calculator: sha256(CALCULATOR) },
    });

    const found = await study({ jurisdictionId: 'north' });
    expect(found).toMatchObject({ flipped: 1, moved: 1, unchanged: 0, calculator: sha256(UPGRADED) });
    const airtightness = (before: number, after: number) => [
      {
        rule: 'airtightness',
        before: { limit: 2.5, margin: before },
        after: { limit: 0.75, margin: after },
        marginChange: -1.75,
      },
    ];
    expect(found.impacts.nodes.slice(0, 2)).toMatchObject([
      {
        submissionId: leaky,
        change: 'FLIPPED',
        after: { outcome: 'DOES_NOT_COMPLY' },
        findings: airtightness(1.5, -0.25),
      },
      { submissionId: tight, change: 'MOVED', after: { outcome: 'COMPLIES' }, findings: airtightness(2, 0.25) },
    ]);
    expect(await study({ submissionId: leaky, keepCalculator: true })).toMatchObject({ total: 1, unchanged: 1 });
    expect(await lintel.records.store.lastPosition()).toBe(position);
  });

  it('says the same on the command line, and in a CSV where no title is a formula', async () => {
    expect(await audit('replay', leaky, '--lang', 'fr')).toEqual({
      status: 0,
      output: expect.stringContaining('IDENTIQUE'),
    });
    expect((await audit('replay', leaky, '--decision', '2')).status).toBe(2);
    const csv = join(temporaryFolder(), 'impact.csv');
    expect(await audit('impact', '--jurisdiction', 'north', '--csv', csv)).toEqual({
      status: 1,
      output: expect.stringMatching(/COMPLIES → DOES NOT COMPLY\n.*\(1\.50\) → .*\(-0\.25\)/),
    });
    expect(parse(readFileSync(csv), { bom: true, columns: true })).toMatchObject([
      { title: `'=1+1;'@Érable, "Lot 9"`, change: 'flipped', margin_after: '-0.25', margin_change: '-1.75' },
      { submission_id: tight, change: 'moved' },
      { change: 'not-compared', problems: expect.stringContaining('no result') },
    ]);
  });
});

const TABLES = {
  lintel: 1,
  kind: 'tables',
  code: 'mnech-1997',
  source: 'A test',
  fictitious: true,
  tables: { ventilation: [{ room: 'other', principalLps: 5 }] },
};

it('hands corrected tables to the calculator', async () => {
  await lintel.useEngine(around('options = { ...options, step: tables.tables.ventilation[0].principalLps }'));
  const file = join(temporaryFolder(), 'tables.json');
  writeFileSync(file, `\ufeff${JSON.stringify(TABLES)}`, 'utf16le');
  // Step 5 allows 1.0, where the tight house has 0.5.
  expect((await audit('impact', tight, '--tables', file)).output).toMatch(/\(2\.00\) → .*\(0\.50\)/);
  expect((await auditor.send('studyImpact', { submissionId: tight, tables: [] })).code).toBe('input-invalid');
  expect((await auditor.send('studyImpact', {})).code).toBe('input-invalid');
});

it('holds up no run, and carries on after a restart with the calculator that it began with', async () => {
  const gate = join(temporaryFolder(), 'open');
  const slow = around(`while (tables && !require('node:fs').existsSync(${JSON.stringify(gate)}))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)`);
  await lintel.useEngine(slow);
  const { id } = await auditor.must('studyImpact', { jurisdictionId: 'north', tables: TABLES });
  await look(id, ({ status }) => status === 'RUNNING');
  await submitted('Meanwhile', 1);
  const stopped = lintel.useEngine();
  writeFileSync(gate, '');
  await stopped;
  expect(await look(id, Boolean)).toMatchObject({ status: 'RUNNING', done: 1, total: 3 });

  const cancelled = await auditor.must('studyImpact', { jurisdictionId: 'north' });
  expect((await auditor.must('cancelImpactStudy', { id: cancelled.id })).status).toBe('CANCELLED');
  await lintel.useEngine(UPGRADED);
  expect(await look(id)).toMatchObject({ done: 3, unchanged: 2, calculator: sha256(slow) });
  expect(await look(cancelled.id, Boolean)).toMatchObject({ status: 'CANCELLED', done: 0 });
});

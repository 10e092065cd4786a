import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Client } from 'pg';
import { Api, base64, example } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { ROOT } from './testing/processes';

const [QUEUE, DIFFERENCE] = [
  ...readFileSync(join(ROOT, 'docs/reviewing.md'), 'utf8').matchAll(/```graphql\n(.*?)```/gs),
].map(([, query]) => query);
const FIRST = gzipSync(example('kamloops-two-storey'));
const DRAWING = Buffer.from('%PDF-1.7\n\xff\0', 'latin1');
let lintel: InProcess;
let submissionId: string;

async function revise(edit: (design: any) => void) {
  const { design, revision } = await lintel.designer.submission(submissionId, 'design revision');
  edit(design);
  await lintel.designer.must('reviseDesign', { submissionId, fileBase64: base64(JSON.stringify(design)) });
  return lintel.designer.endedRun(submissionId, revision);
}
const difference = async (who: Api, args: string) =>
  (await who.submission(submissionId, `difference${args} { from to changes { kind element } }`)).difference;
const download = (person: string | undefined, path: string) =>
  fetch(`${lintel.designer.url}/files/${submissionId}/${path}`, {
    headers: person ? { authorization: `Bearer secret-${person}` } : {},
  });
const statusOf = async (person: string | undefined, path: string) => (await download(person, path)).status;

let runs: any[];
beforeAll(async () => {
  lintel = await startInProcess();
  await lintel.useEngine(readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'));
  const { designer, official } = lintel;
  submissionId = await designer.open(FIRST, 'north');
  runs = [
    await designer.endedRun(submissionId),
    await revise((design) => {
      design.walls[0].rsi += 2;
      design.airtightness.ach50 += 0.5;
      design.windows.reverse();
    }),
  ];
  await designer.must('submitForReview', { submissionId, revision: 2, certified: true });
  await official.must('assignSubmission', { submissionId, officialId: 'official' });
});

it('lists the queue as documented, with a running clock', async () => {
  const { submissions, submissionCounts } = await lintel.official.query(QUEUE);
  expect(submissions.nodes).toMatchObject([
    { id: submissionId, location: 'Kamloops, BC', firmName: 'alder', clock: { runningSince: expect.any(String) } },
  ]);
  expect(submissionCounts.filter(({ count }: any) => count > 0)).toEqual([]);
  const found = async (args: string) =>
    (await lintel.official.query(`{ submissions(${args}) { nodes { id } } }`)).submissions.nodes.length;
  expect(await found(`assigneeId: "official", search: "KÂML ${submissionId}", outcome: ${runs[1].outcome}`)).toBe(1);
  expect(await found('outcome: NONE')).toBe(0);
});

it.each([
  ['first: 101', /from 1 to 100/],
  ['after: "nonsense"', /endCursor/],
  [`search: "${'a'.repeat(201)}"`, /at most 200/],
  ['firmId: "a\\u0000"', /firmId must be an id/],
  ['assigneeId: "official", unassigned: true', /not both/],
])('explains a fault in the arguments (%#)', async (args, message) => {
  const { errors } = await lintel.official.post({ query: `{ submissions(${args}) { hasNextPage } }` });
  expect(errors?.[0].message).toMatch(message);
});

it('explains how the margins moved between the two runs of record, and calculates it once', async () => {
  const { changes, effects } = (await lintel.official.query(DIFFERENCE, { id: submissionId })).submission.difference;
  expect(changes.map(({ section, fields }: any) => [section, fields[0].field])).toEqual([
    ['airtightness', 'ach50'],
    ['walls', 'rsi'],
  ]);
  const tedi = (margins: any[]) => margins.find(({ rule }) => rule === 'tedi');
  const [before, after] = runs.map(({ findings }) => tedi(findings).limit - tedi(findings).actual);
  expect(tedi(effects.total)).toMatchObject({ before, after });
  const [leaks, wall] = effects.steps.map(({ margins }: any) => tedi(margins).change);
  expect([wall > 0, leaks < 0, wall + leaks]).toEqual([true, true, expect.closeTo(after - before, 9)]);

  const read = jest.spyOn(lintel.records, 'readText');
  expect((await lintel.auditor.query(DIFFERENCE, { id: submissionId })).submission.difference.effects).toEqual(effects);
  expect(read).not.toHaveBeenCalled();
  read.mockRestore();
});

describe('once the firm has the file again', () => {
  let attachment: string;
  beforeAll(async () => {
    const { designer, official } = lintel;
    await official.must('postComment', { submissionId, text: 'Where is the door?', request: true });
    await official.must('requestRevisions', { submissionId, revision: 2 });
    await revise((design) => design.doors.push({ ...design.doors[0], id: 'new-door' }));
    const file = { kind: 'DRAWING', name: 'Élévation.pdf', fileBase64: base64(DRAWING) };
    await designer.must('addAttachment', { submissionId, ...file });
    attachment = `attachments/${(await designer.submission(submissionId, 'attachments { id }')).attachments[0].id}`;
  });

  it('stops the clock', async () => {
    expect((await lintel.official.submission(submissionId, 'clock { runningSince }')).clock.runningSince).toBeNull();
  });

  it('compares only revisions that the caller may see, in either direction', async () => {
    const { designer, official } = lintel;
    expect(await difference(designer, '')).toEqual({
      from: 2,
      to: 3,
      changes: [{ kind: 'ADDED', element: 'new-door' }],
    });
    expect((await difference(designer, '(from: 3, to: 2)')).changes[0].kind).toBe('REMOVED');
    expect(await difference(official, '')).toMatchObject({ from: 1, to: 2 });
    for (const args of ['(to: 3)', '(from: 3, to: 1)', '(from: 0)'])
      expect(await difference(official, args)).toBeNull();
  });

  it('serves files as they were sent', async () => {
    const drawing = await download('official', attachment);
    expect(Buffer.from(await drawing.arrayBuffer())).toEqual(DRAWING);
    expect(Object.fromEntries(drawing.headers)).toMatchObject({
      'content-type': 'application/pdf',
      'content-disposition': expect.stringContaining('attachment; filename="Elevation.pdf"'),
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
    const upload = await download('auditor', 'uploads/1');
    expect(Buffer.from(await upload.arrayBuffer())).toEqual(FIRST);
    expect(upload.headers.get('content-disposition')).toContain('"revision-1.yaml.gz"');
  });

  it('serves them to nobody else', async () => {
    await lintel.person('rival', 'designer@birch');
    await lintel.person('neighbour', 'official@south');
    for (const path of [attachment, 'uploads/1']) {
      const people = ['designer', 'rival', 'neighbour', 'administrator', undefined];
      expect(await Promise.all(people.map((person) => statusOf(person, path)))).toEqual([200, 404, 404, 403, 401]);
    }
    expect([await statusOf('designer', 'uploads/3'), await statusOf('official', 'uploads/3')]).toEqual([200, 404]);
    expect(await statusOf('designer', 'uploads/4')).toBe(404);
  });

  it('says that an erased file is gone, to those who could see it', async () => {
    await lintel.administrator.query(
      'mutation ($input: EraseUploadInput!) { eraseUpload(input: $input) { __typename } }',
      { input: { submissionId, revision: 1, reason: 'The owner asked.' } },
    );
    expect([await statusOf('official', 'uploads/1'), await statusOf('rival', 'uploads/1')]).toEqual([410, 404]);
    expect(await statusOf('official', 'uploads/2')).toBe(200);
  });
});

it('reads a long page with as many statements as a short one', async () => {
  const { designer, useEngine } = lintel;
  await useEngine();
  for (let i = 0; i < 6; i++) await designer.open(FIRST, i % 2 ? 'north' : 'south');
  const statements = async (first: number) => {
    const spy = jest.spyOn(Client.prototype, 'query');
    await designer.query(`{ submissions(first: ${first}, order: OLDEST) { nodes {
      location firmName jurisdictionName assignee { name } run { findings { rule } } difference { to } } } }`);
    const texts = spy.mock.calls.map(([query]: any[]) => String(query.text ?? query));
    spy.mockRestore();
    return texts.filter((text) => /FROM (queue|unnest|blobs|people|"organizations"|"history")/.test(text)).length;
  };
  const short = await statements(1);
  expect(short).toBeGreaterThan(3);
  expect(await statements(7)).toBe(short);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, type Api } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { ROOT } from './testing/processes';

const FIELDS = `status revision design run { number resultHash warnings { code acceptance { reason } } }
  threads { comments { text } } internalNotes { text } decisions { number standing } history { id type version }`;

let lintel: InProcess;
let submissionId: string;
/** What each side was shown at the time. */
const moments: { who: Api; at: string; shown: any }[] = [];

const asOf = async (who: Api, args: string, fields = FIELDS) =>
  (await who.query(`{ submissionAsOf(id: "${submissionId}", ${args}) { ${fields} } }`)).submissionAsOf;

async function step(who: Api, name: string, input: object) {
  await who.must(name, { submissionId, ...input });
  await remember();
}

async function remember() {
  await lintel.designer.endedRun(submissionId);
  const at = new Date().toISOString();
  for (const who of [lintel.designer, lintel.official])
    moments.push({ who, at, shown: await who.submission(submissionId, FIELDS) });
}

beforeAll(async () => {
  lintel = await startInProcess();
  const { designer, official, administrator } = lintel;
  await lintel.useEngine(readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'));
  submissionId = await designer.open(example('victoria-heat-pump'), 'north');
  await designer.endedRun(submissionId);
  await step(designer, 'submitForReview', { revision: 1, certified: true });
  await step(official, 'addInternalNote', { text: 'Between us' });
  await step(official, 'postComment', { text: 'Why so?' });
  const revise = (baseRevision: number, value: number) =>
    step(designer, 'reviseDesign', { baseRevision, patch: [{ op: 'replace', path: '/windows/0/uValue', value }] });
  await revise(1, 0.71);
  await step(designer, 'submitForReview', { revision: 2, certified: true });
  await official.review(submissionId);
  await remember();
  await step(designer, 'amendSubmission', { reason: 'Other windows' });
  await revise(2, 0.72);
  await administrator.must('changeSettings', { jurisdictionId: 'north', secondSignature: true });
  await administrator.must('eraseUpload', { submissionId, reason: 'The owner asked.' });
  await lintel.useEngine();
  await lintel.records.database.pool.query('TRUNCATE submissions, designs, history, decisions');
});

it('shows each side what it saw at each moment, with the read models gone', async () => {
  expect(moments).toHaveLength(16);
  for (const { who, at, shown } of moments) {
    const { history, ...state } = shown;
    const past = await asOf(who, `at: "${at}"`);
    expect(past).toMatchObject(state);
    // A revision that was then the firm's alone joins the official's history once it is submitted.
    expect(past.history).toEqual(expect.arrayContaining(history));
  }
});

it('gives the settings and the decider’s role at a decision', async () => {
  const fields = 'status settings { step secondSignature } decider { person { id } role heldRole }';
  expect(await asOf(lintel.auditor, 'decision: 1', fields)).toEqual({
    status: 'APPROVED',
    settings: { step: 3, secondSignature: false },
    decider: { person: { id: 'official' }, role: 'OFFICIAL', heldRole: true },
  });
  expect((await asOf(lintel.auditor, 'at: "2999-01-01T00:00-08:00"', fields)).settings.secondSignature).toBe(true);
});

it('stops at any event that the reader may see, and at no other', async () => {
  const events = async (who: Api) => (await asOf(who, 'at: "2999-01-01T00:00Z"', 'history { id type }')).history;
  const seen = await events(lintel.auditor);
  for (const [index, { id }] of seen.entries()) {
    expect((await asOf(lintel.auditor, `event: "${id}"`, 'history { id type }')).history).toEqual(
      seen.slice(0, index + 1),
    );
  }
  const note = seen.find(({ type }: any) => type === 'InternalNoteAdded');
  const draft = (await events(lintel.designer)).findLast(({ type }: any) => type === 'DesignRevised');
  expect(await asOf(lintel.designer, `event: "${note.id}"`)).toBeNull();
  expect(await asOf(lintel.auditor, `event: "${draft.id}"`)).toBeNull();
});

it('does not bring back an erased upload', async () => {
  expect(await asOf(lintel.auditor, `at: "${moments[0].at}"`, 'upload { base64 url }')).toEqual({
    upload: { base64: null, url: null },
  });
});

it('has nothing before the beginning, and refuses a vague moment', async () => {
  expect(await asOf(lintel.auditor, 'at: "2000-01-01T00:00:00Z"')).toBeNull();
  expect(await asOf(lintel.auditor, 'decision: 2')).toBeNull();
  await expect(asOf(lintel.auditor, 'at: "2026-03-02T17:00"')).rejects.toThrow('with its zone');
  await expect(asOf(lintel.auditor, 'decision: 1, event: "x"')).rejects.toThrow('exactly one');
});

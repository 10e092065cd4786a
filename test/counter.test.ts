import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@lintel/event-store';
import { Client } from 'pg';
import { sampleHot2000 } from '../libs/formats/src/testing/sample-hot2000';
import { base64, example, type Api } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { ROOT } from './testing/processes';

const HOUSE = example('victoria-heat-pump');
const change = (path: string, value: unknown) => [{ op: 'add', path, value }];
let lintel: InProcess;
let designer: Api;
let official: Api;

beforeAll(async () => {
  lintel = await startInProcess();
  ({ designer, official } = lintel);
  await lintel.useEngine(readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'));
});

async function submitted(file: string | Buffer = HOUSE, jurisdiction = 'north') {
  const submissionId = await designer.open(file, jurisdiction);
  await designer.must('submitForReview', { submissionId, revision: 1, certified: true });
  await designer.endedRun(submissionId);
  return submissionId;
}

async function resubmit(submissionId: string, patch: object) {
  const { revision } = await designer.must('reviseDesign', { submissionId, patch });
  return designer.must('submitForReview', { submissionId, revision, certified: true });
}

const replay = async (submissionId: string, decision?: number) =>
  (await lintel.auditor.replay(submissionId, decision)).status;

it('tests the approved design as built, not a refused amendment, and replays every decision', async () => {
  const submissionId = await submitted();
  await official.review(submissionId);
  await designer.must('amendSubmission', { submissionId, reason: 'Worse windows' });
  await resubmit(submissionId, change('/windows/0/uValue', 3));
  await official.endedRun(submissionId);
  await official.must('refuseSubmission', { submissionId, revision: 2, reasons: 'Keep the windows.' });

  await designer.must('recordAsBuilt', { submissionId, ach50: 9, certified: true });
  expect((await official.review(submissionId)).code).toBe('requirements-unmet');
  await designer.must('recordAsBuilt', { submissionId, ach50: 1.2, certified: true });
  expect((await official.review(submissionId)).status).toBe('SIGNED_OFF');
  const { design, approved } = await official.submission(submissionId, 'design approved: design(revision: 1)');
  expect(design).toEqual({ ...approved, airtightness: { ...approved.airtightness, ach50: 1.2, basis: 'tested' } });

  await official.must('revokeApproval', { submissionId, reason: 'The test was of another house.' });
  const { decisions } = await designer.submission(
    submissionId,
    'decisions { kind revision standing verificationCode }',
  );
  expect(decisions).toMatchObject([
    { kind: 'APPROVAL', revision: 1, standing: 'REVOKED' },
    { kind: 'REFUSAL', revision: 2 },
    { kind: 'AS_BUILT_SIGN_OFF', revision: 4, standing: 'REVOKED' },
  ]);
  const codes = decisions.map(({ verificationCode }: any) => verificationCode);
  expect(new Set(codes.filter((code: string) => /^([\dA-F]{4}-?){8}$/.test(code))).size).toBe(3);
  for (const decision of [1, 2, 3]) expect(await replay(submissionId, decision)).toBe('IDENTICAL');
});

it('approves a failing house on an alternative solution, with two signatures', async () => {
  const [first, second] = [
    await lintel.person('first', 'official@south'),
    await lintel.person('next', 'official@south'),
  ];
  const manager = await lintel.person('manager', 'administrator@south');
  await manager.must('changeSettings', { jurisdictionId: 'south', secondSignature: true });
  const submissionId = await submitted(example('prince-george-bungalow'), 'south');
  await designer.must('addAttachment', { submissionId, kind: 'OTHER', name: 'Étude.pdf', fileBase64: base64('%PDF') });
  const { run, attachments, approvalBlockers } = await first.submission(
    submissionId,
    'run { blockingFindings { fingerprint } findings { fingerprint } } attachments { id } approvalBlockers { code }',
  );
  expect(approvalBlockers).toEqual([{ code: 'requirements-unmet' }, { code: 'warnings-open' }]);
  expect(run.findings).toEqual(expect.arrayContaining(run.blockingFindings));
  const relief = {
    submissionId,
    kind: 'ALTERNATIVE_SOLUTION',
    reasons: 'See the study.',
    attachmentIds: [attachments[0].id],
  };
  for (const { fingerprint } of run.blockingFindings) await first.must('grantRelief', { ...relief, fingerprint });

  expect((await first.review(submissionId)).status).toBe('IN_REVIEW');
  expect((await first.review(submissionId)).code).toBe('second-official-needed');
  expect(await second.review(submissionId)).toMatchObject({ status: 'APPROVED', run: { outcome: 'DOES_NOT_COMPLY' } });
  const { decision } = await designer.submission(
    submissionId,
    'decision { firstSignedBy { id } reliefs { kind finding { outcome } } }',
  );
  expect(decision.firstSignedBy.id).toBe('first');
  expect(decision.reliefs).toContainEqual({ kind: 'ALTERNATIVE_SOLUTION', finding: { outcome: 'FAIL' } });
});

it('lets one win of an approval and a refusal at once', async () => {
  const submissionId = await submitted();
  const other = await lintel.person('other', 'official@north');
  for (const { fingerprint } of (await official.endedRun(submissionId)).warnings) {
    await official.must('acceptWarning', { submissionId, fingerprint, reason: 'Seen.' });
  }
  const answers = await Promise.all([
    official.send('approveSubmission', { submissionId, revision: 1, run: 1 }),
    other.send('refuseSubmission', { submissionId, revision: 1, reasons: 'No.' }),
  ]);
  expect(answers.map(({ code }) => code).sort()).toEqual(['submission-decided', undefined]);
});

const EVERYTHING = `status revision designHash design first: design(revision: 1) second: design(revision: 2)
  upload { url } run { number assessment findings { rule } } approvalBlockers { code figures }
  assignee { name } decisions { by { name } } attachments { by { name } }
  threads { comments { text by { name } } } drafts { text } internalNotes { text by { name } }
  history { version type data hash previousHash actor { name } }`;

it('shows a designer no trace of drafts and notes, not even a gap', async () => {
  const submissionId = await submitted();
  const twoHats = await lintel.person('two-hats', 'official@north', 'designer@alder');
  const before = await designer.submission(submissionId, EVERYTHING);
  await official.must('draftComment', { submissionId, text: 'SECRET draft', element: 'airtightness', request: true });
  await official.must('addInternalNote', { submissionId, text: 'SECRET note', rule: 'tedi' });
  expect(await designer.submission(submissionId, EVERYTHING)).toEqual(before);
  expect(JSON.stringify(await twoHats.submission(submissionId, EVERYTHING))).not.toContain('SECRET');
  expect((await lintel.auditor.submission(submissionId, EVERYTHING)).internalNotes).toMatchObject([
    { text: 'SECRET note' },
  ]);

  await official.must('postComment', { submissionId, text: 'In the open' });
  const history = await designer.history(submissionId);
  expect(history.at(-1)).toMatchObject({
    type: 'CommentPosted',
    version: before.history.length + 1,
    previousHash: null,
  });
});

it('shows the jurisdiction no revision until it is submitted', async () => {
  const submissionId = await submitted();
  await official.must('requestRevisions', { submissionId, revision: 1, requests: [{ text: 'Name it.' }] });
  const before = await official.submission(submissionId, EVERYTHING);
  await designer.must('reviseDesign', { submissionId, patch: change('/name', 'Unsent') });
  await designer.endedRun(submissionId, 1);
  expect(await official.submission(submissionId, EVERYTHING)).toEqual(before);
  await designer.must('submitForReview', { submissionId, revision: 2, certified: true });
  expect(await official.submission(submissionId, 'status design')).toMatchObject({
    status: 'RESUBMITTED',
    design: { name: 'Unsent' },
  });
});

it('warns of HOT2000 results far from ours, through later edits, and replays after the file is erased', async () => {
  const results = '<Results><Annual><HeatLoss total="900" /><Load auxiliaryEnergy="800000" /></Annual></Results>';
  const file = sampleHot2000([/<Results>.*<\/Results>/, results]);
  const [submissionId, twin] = [await submitted(file), await designer.open(file, 'north')];
  const { design } = await designer.submission(submissionId, 'design');
  await resubmit(
    submissionId,
    design.windows.flatMap((_: unknown, i: number) => change(`/windows/${i}/uValue`, 0.7)),
  );
  const { warnings } = await official.endedRun(submissionId);
  expect(warnings.map(({ code }: any) => code)).toContain('hot2000-results-differ');
  const { run } = await official.submission(submissionId, 'run { hot2000 { revision rows { quantity hot2000GJ } } }');
  expect(run.hot2000).toMatchObject({
    revision: 1,
    rows: [{ quantity: 'heatingDelivered', hot2000GJ: 800 }, { hot2000GJ: 900 }],
  });
  expect((await official.review(submissionId)).status).toBe('APPROVED');

  const firmManager = await lintel.person('firm-manager', 'administrator@alder');
  const erase = (who: Api, id: string) => who.send('eraseUpload', { submissionId: id, reason: 'The owner asked.' });
  const original = async (id: string) =>
    (await designer.submission(id, 'upload(revision: 1) { base64 }')).upload.base64;
  expect([(await erase(firmManager, submissionId)).code, (await erase(lintel.administrator, twin)).code]).toEqual([
    'not-found',
    'not-found',
  ]);
  await erase(lintel.administrator, submissionId);
  expect([await original(submissionId), await original(twin)]).toEqual([null, base64(file)]);
  await erase(firmManager, twin);
  expect(await lintel.records.blobs.status(sha256(file))).toBe('erased');
  expect(await replay(submissionId)).toBe('IDENTICAL');
});

it('reads a page of six in as many queries as a page of one', async () => {
  const solo = await lintel.person('solo', 'designer@birch');
  for (let i = 0; i < 6; i++) {
    const submissionId = await solo.open(`${HOUSE}\n# ${i}`, 'north');
    await solo.must('reviseDesign', { submissionId, patch: change('/airtightness/ach50', 1 + i / 10) });
    await solo.endedRun(submissionId);
  }
  await lintel.useEngine();
  const fields = EVERYTHING.replace('upload { url }', 'upload(revision: 1) { base64 }');
  const queriesFor = async (first: number) => {
    const spy = jest.spyOn(Client.prototype, 'query');
    const { submissions } = await solo.query(`{ submissions(first: ${first}) { nodes { ${fields} } } }`);
    const texts = spy.mock.calls.map(([query]: any[]) => query.text ?? query);
    spy.mockRestore();
    expect(submissions.nodes).toHaveLength(first);
    // Subscriptions poll other tables in the background.
    return texts.filter((text) => /FROM "?(submissions|designs|history|blobs|people|organizations)\b/.test(text))
      .length;
  };
  const forOne = await queriesFor(1);
  expect(forOne).toBeGreaterThan(3);
  expect(await queriesFor(6)).toBe(forOne);
});

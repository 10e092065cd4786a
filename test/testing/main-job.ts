import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { base64, type Api } from './api';
import { ROOT, temporaryFolder } from './processes';

/** A house goes from its HOT2000 file to an approval that replays. Returns the submission's id. */
export async function playMainJob(api: Api, h2k: Buffer, epw: Buffer) {
  const [designer, official, auditor, administrator] = ['designer', 'official', 'auditor', 'administrator'].map(
    (role) => api.as(`demo-${role}`),
  );
  const jurisdictionId = 'demo-town';
  await administrator.must('changeSettings', { jurisdictionId, allowEstimatedWeather: false });
  const { weather } = await administrator.must('installWeather', { jurisdictionId, fileBase64: base64(epw) });

  const submissionId = await designer.open(h2k);
  const first = await designer.endedRun(submissionId);
  const calculator = createHash('sha256')
    .update(readFileSync(join(ROOT, 'dist/calculator.js')))
    .digest('hex');
  expect(first).toMatchObject({
    status: 'COMPLETED',
    weather: { kind: 'MEASURED' },
    pins: { weather: weather[0].hash, calculator },
  });
  expect(first.resultHash).toBe(checkedOffline(h2k, epw).resultHash);

  const { design } = await designer.submission(submissionId, 'design');
  const patch = design.windows.map((_: unknown, i: number) => ({
    op: 'replace',
    path: `/windows/${i}/uValue`,
    value: 0.7,
  }));
  await designer.must('reviseDesign', { submissionId, baseRevision: 1, patch, note: 'Better windows' });
  const revised = await designer.submission(
    submissionId,
    'design before: design(revision: 1) upload(revision: 1) { base64 }',
  );
  expect(revised.design).toEqual({
    ...design,
    windows: design.windows.map((item: object) => ({ ...item, uValue: 0.7 })),
  });
  expect(revised.before).toEqual(design);
  expect(revised.upload.base64).toBe(base64(h2k));

  const second = await designer.endedRun(submissionId);
  const tedi = (run: any) => run.findings.find(({ rule }: any) => rule === 'tedi').actual;
  expect(second).toMatchObject({ number: 2, revision: 2, outcome: 'COMPLIES' });
  expect(tedi(second)).toBeLessThan(tedi(first));

  await designer.must('submitForReview', { submissionId, revision: 2, certified: true });
  const approve = (revision: number, run: number) =>
    official.send('approveSubmission', { submissionId, revision, run });
  expect((await approve(1, 1)).code).toBe('revision-superseded');
  expect((await approve(2, 2)).code).toBe('warnings-open');
  expect(await official.review(submissionId)).toMatchObject({
    status: 'APPROVED',
    decision: { revision: 2, run: 2, resultHash: second.resultHash, guardsVersion: 1 },
  });

  const history = await auditor.history(submissionId);
  const run = ({ warnings }: any) => [
    'system RunRequested',
    ...warnings.map(() => 'system WarningRaised'),
    'system RunCompleted',
  ];
  expect(history.map(({ role, type }) => `${role.toLowerCase()} ${type}`)).toEqual([
    'designer SubmissionOpened',
    'designer DesignRevised',
    ...run(first),
    'designer DesignRevised',
    ...run(second),
    'designer SubmittedForReview',
    ...second.warnings.map(() => 'official WarningAccepted'),
    'official SubmissionApproved',
  ]);
  expect(history.slice(1).map(({ previousHash }) => previousHash)).toEqual(
    history.slice(0, -1).map(({ hash }) => hash),
  );
  expect(history[2].correlationId).toBe(history[1].commandId);

  expect(await auditor.replay(submissionId)).toMatchObject({
    status: 'IDENTICAL',
    replayedResultHash: second.resultHash,
    differences: [],
  });
  return submissionId;
}

function checkedOffline(h2k: Buffer, epw: Buffer) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'house'), h2k);
  writeFileSync(join(cwd, 'weather'), epw);
  const check = ['check', 'house', '--code', 'bcbc-9.36', '--weather', 'weather', '--json'];
  return JSON.parse(
    spawnSync(process.execPath, [join(ROOT, 'dist/lintel.js'), ...check], { cwd, encoding: 'utf8' }).stdout,
  );
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReportSources } from '../apps/api/src/reports/report-sources';
import { reportDate } from '../apps/cli/src/services/report';
import { lintel } from '../apps/cli/src/testing/lintel';
import { printed } from '../libs/reports/src/pdf/testing/sample';
import { startWorld, type Who, type World } from './testing/access-world';
import { base64, example } from './testing/api';
import { filesOf } from './testing/bundles';
import { ROOT, temporaryFolder } from './testing/processes';

const ODD = `中文 😀 \u202e xʷməθkʷəy̓əm ${'W'.repeat(900)}`;
let world: World;
let submissionId: string;

const get = (who: Who, path: string) => fetch(world.url + path, { headers: { authorization: `Bearer ${who}` } });
async function pdf(who: Who, path: string) {
  const response = await get(who, `/reports/${submissionId}/${path}`);
  expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/pdf']);
  return Buffer.from(await response.arrayBuffer());
}

beforeAll(async () => {
  world = await startWorld();
  ({ submissionId } = world);
  const official = world.as('official');
  await official.must('addInternalNote', { submissionId, text: 'A private doubt' });
  await official.must('draftComment', { submissionId, text: 'An unsent remark' });
  const run = await official.endedRun(submissionId);
  for (const { fingerprint } of run.warnings)
    await official.must('acceptWarning', { submissionId, fingerprint, reason: 'Seen on A-3' });
  await official.must('approveSubmission', {
    submissionId,
    revision: 1,
    run: run.number,
    conditions: ['Test before drywall', ODD],
  });
});

it('shows a decision’s code, resolutions and conditions, and no private remark', async () => {
  const sources = world.app.get(ReportSources);
  const source = await sources.named((await sources.ofDecision(submissionId, 1, { withRevocation: true }))!);
  const { verificationCode } = (await world.as('designer').submission(submissionId, 'decision { verificationCode }'))
    .decision;
  const { cover, all } = printed({ ...source, language: 'en' });
  expect(cover).toContain(`${world.url}/verify/${verificationCode}`);
  expect(all).toMatch(/Test before drywall[^]*Accepted on \S+ by official \| Seen on A-3/);
  expect(all).not.toMatch(/OPEN|A private doubt|An unsent remark/);
});

it('gives every reader the same bytes, after later work too, and keeps a draft’s run from the authority', async () => {
  const first = await pdf('official', 'decisions/1');
  const designer = world.as('designer');
  await designer.must('amendSubmission', { submissionId, reason: 'A later change' });
  await designer.must('reviseDesign', { submissionId, fileBase64: base64(example('victoria-heat-pump')) });
  const { number } = await designer.endedRun(submissionId, 1);
  expect((await pdf('designer', 'decisions/1?lang=en')).equals(first)).toBe(true);
  expect((await pdf('designer', `runs/${number}?lang=fr`)).toString('latin1')).toContain('/Lang (fr-CA)');
  expect((await get('official', `/reports/${submissionId}/runs/${number}`)).status).toBe(404);

  const earlier: any = await world.app.get(ReportSources).ofRun(submissionId, 1, 'official');
  expect(printed({ ...earlier, language: 'en' }).all).toMatch(/Kamloops[^]*Seen on A-3/);
});

it.each([
  ['runs/99', 404],
  ['runs/1.0', 404],
  ['decisions/0', 404],
  ['decisions/2', 404],
  ['runs/1?lang=de', 400],
])('answers %s with %i', async (path, status) => {
  expect((await get('designer', `/reports/${submissionId}/${path}`)).status).toBe(status);
});

it('puts both languages in the bundle', async () => {
  const files = await filesOf(Buffer.from(await (await get('auditor', `/bundles/${submissionId}/1`)).arrayBuffer()));
  for (const language of ['en', 'fr'])
    expect(files.get(`report-${language}.pdf`)!.toString('latin1')).toContain(`/Lang (${language}-CA)`);
});

it('marks a revoked approval, but not in its bundle', async () => {
  await world.as('official').must('revokeApproval', { submissionId, reason: 'Wrong lot' });
  const header = async (withRevocation: boolean) =>
    printed({
      ...(await world.app.get(ReportSources).ofDecision(submissionId, 1, { withRevocation }))!,
      language: 'en',
    }).header;
  expect(await header(true)).toContain('approval revoked');
  expect(await header(false)).not.toContain('revoked');
});

describe('on the command line', () => {
  it('is dated by SOURCE_DATE_EPOCH, or else by the day', () => {
    const now = new Date(2026, 2, 2, 23, 59);
    expect([reportDate('86400', now), reportDate(undefined, now)]).toEqual([
      '1970-01-02T00:00:00.000Z',
      '2026-03-02T00:00:00.000Z',
    ]);
  });

  it('is the same from one process to the next', async () => {
    const house = join(ROOT, 'examples/houses/kamloops-two-storey.yaml');
    const write = async () => {
      const file = join(temporaryFolder(), 'report.pdf');
      await lintel('check', house, '--code', 'bcbc-9.36', '--report', file);
      return readFileSync(file);
    };
    expect((await write()).equals(await write())).toBe(true);
  });
});

import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, type Api } from './testing/api';
import { emptyDatabase, launch, ROOT, serve, temporaryFolder } from './testing/processes';
import { startReceiver } from './testing/receivers';

const [PASSING, FAILING] = ['kamloops-two-storey', 'prince-george-bungalow'].map((name) =>
  join(ROOT, `examples/houses/${name}.yaml`),
);
const folder = temporaryFolder();
let server: Awaited<ReturnType<typeof serve>>;
let designer: Api;

beforeAll(async () => {
  server = await serve(['--demo'], { DATABASE_URL: await emptyDatabase() });
  designer = server.api.as('demo-designer');
});

function lintel(...args: string[]): Promise<{ status: number | null; stdout: string; stderr: string; json?: any }> {
  const env = { ...process.env, LINTEL_SERVER: server.api.url, LINTEL_TOKEN: 'demo-designer' };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [join(ROOT, 'dist/lintel.js'), ...args], { env }, (_, stdout, stderr) =>
      resolve({
        status: child.exitCode,
        stdout,
        stderr,
        json: args.includes('--json') ? JSON.parse(stdout) : undefined,
      }),
    );
  });
}

function file(name: string, content: string) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

it('saves a draft, revises and submits it, and shows its status and history', async () => {
  const draft = await lintel('submit', FAILING, '--draft', '--title', 'Lot 9', '--json');
  expect(draft).toMatchObject({
    status: 1,
    json: { title: 'Lot 9', status: 'DRAFT', run: { outcome: 'DOES_NOT_COMPLY' } },
  });
  const { id } = draft.json;
  for (let time = 0; time < 2; time++) {
    const submitted = await lintel('submit', PASSING, '--submission', id, '--certify', '--json');
    expect(submitted).toMatchObject({
      status: 0,
      json: { status: 'SUBMITTED', revision: 2, run: { outcome: 'COMPLIES' } },
    });
  }
  expect(await lintel('status', id, '--token', 'demo-official', '--lang', 'fr')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Lot 9\n.*soumis, révision 2\nCONFORME/),
  });
  expect((await lintel('history', id)).stdout).toMatch(/^\S+Z +SubmissionOpened +designer [^]*SubmittedForReview/);
  expect((await lintel('history', id, '--json')).json[0]).toMatchObject({ role: 'DESIGNER', data: { title: 'Lot 9' } });
});

it('exits 3 without a verdict, and does not submit a design that cannot be assessed', async () => {
  const { id } = await designer.must('openSubmission', { jurisdictionId: 'demo-town', title: 'Empty' });
  expect(await lintel('status', id, '--wait')).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('No verdict'),
  });
  const nowhere = file('nowhere.yaml', example('kamloops-two-storey').toString().replaceAll('Kamloops', 'Nowhere'));
  expect(await lintel('submit', nowhere, '--submission', id, '--certify', '--json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('NOT submitted'),
    json: { status: 'DRAFT', run: { status: 'BAD_INPUT' } },
  });
});

it.each([
  [/--certify/, ['submit', PASSING]],
  [/absent: There is no such file/, ['submit', 'absent', '--draft']],
  [/empty: The file is empty/, ['submit', file('empty', ''), '--draft']],
  [/one of these ids: demo-town/, ['submit', PASSING, '--draft', '--jurisdiction', 'x']],
  [/needs the role designer/, ['submit', PASSING, '--draft', '--token', 'demo-auditor']],
  [/no such record/, ['history', 'x']],
  [/does not accept this token/, ['status', 'x', '--token', 'wrong']],
  [/LINTEL_TOKEN/, ['status', 'x', '--token', '']],
  [/such as https/, ['status', 'x', '--server', 'permits']],
])('exits 2 with %s, and opens nothing', async (cause, args) => {
  const list = () => designer.query('{ submissions { nodes { id } } }');
  const before = await list();
  expect(await lintel(...args, '--json')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
    json: { error: 'bad-input' },
  });
  expect(await list()).toEqual(before);
});

it('tells a wrong server, a failing one and a stopped one apart', async () => {
  const other = await startReceiver();
  const ask = (url: string) => lintel('status', 'x', '--server', url);
  expect(await ask(other.url)).toMatchObject({ status: 2, stderr: expect.stringContaining('not as Lintel does') });
  other.status = 502;
  expect(await ask(other.url)).toMatchObject({ status: 70, stderr: expect.stringContaining('502') });
  await server.stop();
  expect(await ask(server.api.url)).toMatchObject({ status: 2, stderr: expect.stringContaining('Cannot reach') });
});

it('does not serve with a faulty setting', async () => {
  const { exited, output } = launch(['lintel.js', 'serve', '--data', folder], { LINTEL_RATE_LIMIT: 'many' });
  expect([await exited, output()]).toEqual([2, expect.stringContaining('LINTEL_RATE_LIMIT is not valid')]);
});

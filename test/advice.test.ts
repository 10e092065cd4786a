import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { example } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { ROOT } from './testing/processes';

const [ADVICE, APPLY] = [...readFileSync(join(ROOT, 'docs/advice.md'), 'utf8').matchAll(/```graphql\n(.*?)```/gs)].map(
  ([, query]) => query!,
);
let lintel: InProcess;
let id: string;

beforeAll(async () => {
  lintel = await startInProcess();
  await lintel.useEngine(readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8'));
  id = await lintel.designer.open(example('kamloops-two-storey'), 'north');
  await lintel.designer.endedRun(id);
});

it('says why it cannot advise', async () => {
  const { advice } = await lintel.designer.submission(id, 'advice(step: 9) { status problems { code } }');
  expect(advice).toEqual({ status: 'UNAVAILABLE', problems: [{ code: 'step-unknown' }] });
});

it('advises on the next step, and applies a package as a revision once', async () => {
  const { designer } = lintel;
  const { advice } = (await designer.query(ADVICE!, { id })).submission;
  expect(advice).toMatchObject({ revision: 1, status: 'FOUND', targetStep: 4 });
  expect(advice.energyGap.parts.reduce((sum: number, { share }: any) => sum + share, 0)).toBeCloseTo(1, 9);

  const input = { submissionId: id, revision: 1, packageId: advice.packages[0].id };
  const unknown = await designer.send('applyAdvice', { ...input, packageId: 'none' });
  expect(unknown.problems).toMatchObject([{ code: 'advice-package-unknown' }]);
  expect(await designer.query(APPLY!, { input })).toEqual({ applyAdvice: { revision: 2 } });
  expect(await designer.endedRun(id, 1)).toMatchObject({ revision: 2, highestStep: 4 });
  expect(await designer.send('applyAdvice', input)).toMatchObject({ code: 'revision-superseded' });
});

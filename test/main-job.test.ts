import { sampleEpw } from '../libs/formats/src/testing/sample-epw';
import { sampleHot2000 } from '../libs/formats/src/testing/sample-hot2000';
import { playMainJob } from './testing/main-job';
import { serve, temporaryFolder } from './testing/processes';

const LIST = '{ submissions { nodes { title status run { outcome } } } }';

it('takes a house from its HOT2000 file to an approval that still replays after kill -9', async () => {
  const args = ['--demo', '--data', temporaryFolder()];
  const first = await serve(args);
  expect((await first.api.as('demo-designer').query(LIST)).submissions.nodes).toMatchObject([
    { status: 'DRAFT', run: { outcome: 'DOES_NOT_COMPLY' } },
    { status: 'SUBMITTED', run: { outcome: 'COMPLIES' } },
    { status: 'APPROVED', run: { outcome: 'COMPLIES' } },
  ]);
  expect((await fetch(`${first.api.url}/health/ready`)).status).toBe(200);

  const h2k = sampleHot2000();
  const submissionId = await playMainJob(first.api, Buffer.from(h2k), Buffer.from(sampleEpw()));
  const record = await first.api
    .as('demo-auditor')
    .submission(submissionId, 'design history { data hash } run { assessment }');
  expect(h2k).toMatch(/Owner.*555-0100/);
  expect(JSON.stringify(record)).not.toMatch(/Owner|555-0100/);

  await first.stop('SIGKILL');
  const second = await serve(args);
  const auditor = second.api.as('demo-auditor');
  expect(await auditor.submission(submissionId, 'design history { data hash } run { assessment }')).toEqual(record);
  expect((await auditor.replay(submissionId)).status).toBe('IDENTICAL');

  // The demo was not loaded twice, and did not undo the administrator's change.
  expect((await second.api.as('demo-designer').query(LIST)).submissions.nodes).toHaveLength(4);
  const { jurisdictions } = await auditor.query('{ jurisdictions { settings { allowEstimatedWeather } } }');
  expect(jurisdictions).toEqual([{ settings: { allowEstimatedWeather: false } }]);
  expect(await second.stop()).toBe(0);
  expect(second.output()).not.toMatch(/ERROR|WARN/);
});

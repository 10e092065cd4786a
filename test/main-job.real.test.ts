import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { playMainJob } from './testing/main-job';
import { emptyDatabase, serve } from './testing/processes';

const data = (file: string) => readFileSync(join(process.env.LINTEL_DATA ?? '../shared/data', file));

it.each([
  ['new-1691-kamloops.h2k.gz', 'CAN_BC_Kamloops.718870_CWEC.epw.gz'],
  ['bc-portal-side-1-pitt-meadows.h2k.gz', 'CAN_BC_Vancouver.Intl.AP.718920_CWEC2016.epw.gz'],
])('takes %s to an approval that replays', async (h2k, epw) => {
  const { api } = await serve(['--demo'], { DATABASE_URL: await emptyDatabase() });
  await playMainJob(api, data(`h2k/${h2k}`), data(`weather/${epw}`));
});

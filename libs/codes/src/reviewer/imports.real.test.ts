import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDesign } from '@lintel/design';
import { readDesign } from '@lintel/formats';
import { describeNotice } from '@lintel/messages';
import { buildingDoubts } from '.';

const FOLDER = join(process.env.LINTEL_DATA ?? '../shared/data', 'gbxml');

it.each(readdirSync(FOLDER).filter((file) => file.includes('.xml')))('raises few doubts about %s', (file) => {
  const { design } = (readDesign(readFileSync(join(FOLDER, file))) as any).value;
  const doubts = buildingDoubts((parseDesign(design) as any).value.building, { zone: '6', findings: [], notices: [] });
  expect(doubts.length).toBeLessThanOrEqual(5);
  for (const doubt of doubts) expect(describeNotice(doubt, 'en') + describeNotice(doubt, 'fr')).not.toContain('{');
});

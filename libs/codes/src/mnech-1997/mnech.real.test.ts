import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDesign } from '@lintel/design';
import { readDesign, readWeather } from '@lintel/formats';
import { describeNotice } from '@lintel/messages';
import { assess } from '..';
import { TABLES, value } from './testing/cases';

const DATA = process.env.LINTEL_DATA ?? '../shared/data';
const INDEX = readFileSync(join(DATA, 'h2k', 'expected.csv'), 'utf8').split('\n');
const FILES = readdirSync(join(DATA, 'h2k')).filter((name) => name.endsWith('.h2k.gz'));

it.each(FILES)('gives %s a verdict or a reason with tables, and no verdict without', (file) => {
  const { design } = value(readDesign(readFileSync(join(DATA, 'h2k', file))));
  const { house } = value(parseDesign(design));
  const epw = INDEX.find((row) => row.startsWith(file))!
    .split(',')
    .find((cell) => cell.endsWith('.epw.gz'))!;
  const weather = value(readWeather(readFileSync(join(DATA, 'weather', epw))));
  const result = value(assess(design, weather, { code: 'mnech-1997' }, TABLES));
  if (house.building.dwellingUnits > 1) expect(result.findings[0]?.missing).toBe('design-of-one-dwelling-unit');
  else expect(['complies', 'does-not-comply']).toContain(result.outcome);
  for (const warning of result.warnings) expect(describeNotice(warning, 'fr')).not.toContain('{');

  const without = value(assess(design, weather, { code: 'mnech-1997' }));
  expect(without.outcome).toBe('undetermined');
  expect(without.findings.map(({ missing }) => missing)).toContain('tables.above-ground');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Checked } from '@lintel/design';
import { readDesign, readWeather } from '@lintel/formats';
import { describeNotice } from '@lintel/messages';
import { assess } from '.';

const DATA = process.env.LINTEL_DATA ?? '../shared/data';
const read = (...path: string[]) => readFileSync(join(DATA, ...path));
const HOUSES = read('h2k', 'expected.csv')
  .toString()
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => [row.split(',')[0]!, /[^,]+\.epw\.gz/.exec(row)![0]]);

function value<Value>(checked: Checked<Value>): Value {
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return checked.value;
}

it.each(HOUSES)('gives %s a verdict, with warnings that read in both languages', (file, epw) => {
  const { design } = value(readDesign(read('h2k', file)));
  const result = value(assess(design, value(readWeather(read('weather', epw))), { code: 'bcbc-9.36' }));
  expect(['complies', 'does-not-comply']).toContain(result.outcome);
  expect(result.findings.map(({ actual }) => Number.isFinite(actual))).toEqual(Array(5).fill(true));
  for (const warning of result.warnings) {
    expect(describeNotice(warning, 'en') + describeNotice(warning, 'fr')).not.toContain('{');
  }
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CODE, lintelJson } from './testing/lintel';

const DATA = process.env.LINTEL_DATA ?? '../shared/data';
const HOUSES = readFileSync(join(DATA, 'h2k/expected.csv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','))
  .map(([file, , , , epw]) => [file!, epw!] as const);

it('has all 40 houses to check', () => {
  expect(HOUSES).toHaveLength(40);
});

it.each(HOUSES)('gives %s a verdict', (file, epw) => {
  const { status, json } = lintelJson(
    'check',
    join(DATA, 'h2k', file),
    ...CODE,
    '--weather',
    join(DATA, 'weather', epw),
  );
  expect([
    [0, 'complies'],
    [1, 'does-not-comply'],
  ]).toContainEqual([status, json.outcome ?? json]);
  // A warning without a text of its own shows its code, and one without a figure shows its braces.
  expect(json.warnings.filter(({ message }: any) => /\{["\w}]/.test(message))).toEqual([]);
});

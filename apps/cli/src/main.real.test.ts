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

// One command for each weather file, since starting costs more than checking a house.
it.each([...new Set(HOUSES.map(([, epw]) => epw))])('gives a verdict to each house under %s', (weather) => {
  const files = HOUSES.filter(([, epw]) => epw === weather).map(([file]) => join(DATA, 'h2k', file));
  const { status, json } = lintelJson('check', ...files, ...CODE, '--weather', join(DATA, 'weather', weather));
  const results = [json].flat();
  expect(results).toMatchObject(files.map(() => ({ outcome: expect.stringMatching(/^(complies|does-not-comply)$/) })));
  expect(status).toBe(results.every(({ outcome }) => outcome === 'complies') ? 0 : 1);
  // A warning without a text of its own shows its code, and one without a figure shows its braces.
  expect(results.flatMap(({ warnings }) => warnings).filter(({ message }) => /\{["\w}]/.test(message))).toEqual([]);
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CODE, lintelJson, ROOT } from './testing/lintel';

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

it('estimates the heating of a real year within 5 %, at the median of the stations', () => {
  const house = join(ROOT, 'examples/houses/kamloops-two-storey.yaml');
  const errors = readdirSync(join(DATA, 'weather'))
    .filter((name) => name.endsWith('.epw.gz'))
    .map((name) => {
      const [, province, city] = /^CAN_(\w\w)_(.+?)(-|\.Intl|\.AP|\.\d)/.exec(name)!;
      const heatingGJ = (...flags: string[]) =>
        lintelJson('simulate', house, '--location', `${city}, ${province}`, ...flags).json.heatingDeliveredGJ;
      return Math.abs(heatingGJ() / heatingGJ('--weather', join(DATA, 'weather', name)) - 1);
    });
  expect(errors).toHaveLength(15);
  expect(errors.sort((a, b) => a - b)[7]).toBeLessThan(0.05);
});

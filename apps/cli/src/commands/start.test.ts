import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lintel, lintelJson } from '../testing/lintel';

const folder = mkdtempSync(join(tmpdir(), 'lintel-start-'));
const file = join(folder, 'office.yaml');
const FACTS = ['--type', 'office', '--location', 'Ottawa, ON', '--length', '9', '--width', '8', '--storeys', '1'];
afterAll(() => rmSync(folder, { recursive: true }));

it('writes a building that check reads, and never over a file by accident', () => {
  expect(lintel('start', ...FACTS, '--lighting', '8', '-o', file).stdout).toContain('72 m²');
  const written = readFileSync(file, 'utf8');
  expect(written).toMatch(/outline: \[ \[ 0, 0, 0 \], .* \]\n/);
  expect(lintel('start', ...FACTS, '-o', file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(readFileSync(file, 'utf8')).toBe(written);

  const { stdout } = lintel('check', file, '--code', 'necb-2011', '--estimated-weather');
  expect(stdout).toMatch(/Proposed +Reference\n +Space heating +\d/);
  expect(stdout.split('\n').length).toBeLessThan(100);
  const template = lintel('template', 'house', '--from', file, '-o', join(folder, 'office.csv'));
  expect(template).toMatchObject({ status: 2, stderr: expect.stringContaining('are for houses') });
});

it('names the flag of a bad fact', () => {
  const { status, json } = lintelJson('start', ...FACTS, '--glazing', '40');
  expect([status, json.problems[0].path]).toEqual([2, ['--glazing']]);
});

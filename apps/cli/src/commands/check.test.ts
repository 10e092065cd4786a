import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lintel, lintelJson, ROOT } from '../testing/lintel';
import { reportNames } from './check-outputs';

const HOUSE = join(ROOT, 'examples/houses/kamloops-two-storey.yaml');
const TABLES = ['--tables', join(ROOT, 'examples/tables/mnech-1997-fictitious.json')];
const BOTH = [HOUSE, '--estimated-weather', '--code', 'mnech-1997, bcbc-9.36'];

it('gives each edition’s own result in the order asked, a report of each, and the gravest status', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-'));
  const both = lintelJson('check', ...BOTH, ...TABLES, '--step', '5', '--report', join(folder, 'out.pdf'));
  const written = readdirSync(folder).sort();
  rmSync(folder, { recursive: true });
  const alone = lintelJson('check', HOUSE, '--estimated-weather', '--code', 'bcbc-9.36', '--step', '5');
  expect(both.json).toEqual([expect.objectContaining({ code: 'mnech-1997', outcome: 'complies' }), alone.json]);
  expect([both.status, alone.status]).toEqual([1, 1]);
  expect(both.stderr).toContain('mnech-1997 has no step or tier 5');
  expect(written).toEqual(['out-bcbc-9.36.pdf', 'out-mnech-1997.pdf']);
});

it('prints one table, and what blocks each edition', () => {
  const { status, stdout } = lintel('check', ...BOTH);
  expect(status).toBe(3);
  expect(stdout).toMatch(/mnech-1997 +bcbc-9.36\nVerdict +UNDETERMINED +COMPLIES\n/);
  expect(stdout.match(/What blocks .*/g)).toEqual(['What blocks mnech-1997']);
});

it('refuses two files of tables for one edition', () => {
  expect(lintelJson('check', ...BOTH, ...TABLES, ...TABLES)).toMatchObject({
    status: 2,
    json: { problems: [{ code: 'tables-repeated' }] },
  });
});

it('names a report for each design and edition', () => {
  expect(reportNames('r.pdf', ['a.h2k', 'b.yaml'], ['x', 'y']).flat()).toEqual([
    'r-a-x.pdf',
    'r-a-y.pdf',
    'r-b-x.pdf',
    'r-b-y.pdf',
  ]);
});

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CODE, lintel, lintelJson, ROOT } from '../testing/lintel';

const HOUSE = join(ROOT, 'examples/houses/kamloops-two-storey.yaml');
const folder = mkdtempSync(join(tmpdir(), 'lintel-sheets-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('gives a house the same result from a workbook, exports it, and overwrites no work', () => {
  const [workbook, results] = [join(folder, 'house.xlsx'), join(folder, 'results.csv')];
  expect(lintel('template', 'house', '--from', HOUSE, '-o', workbook).status).toBe(0);
  expect(lintelJson('check', HOUSE, ...CODE, '--export', workbook).json.problems[0].code).toBe('results-over-input');
  expect(lintel('template', 'house', '-o', workbook)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--force/),
  });

  const { resultHash } = lintelJson('check', HOUSE, ...CODE).json;
  expect(lintel('check', workbook, ...CODE, '--export', results).status).toBe(0);
  expect(readFileSync(results, 'utf8')).toContain(resultHash);
});

it('writes tables to fill in, and names the cell that they lack', () => {
  const file = join(folder, 'tables.xlsx');
  expect(lintel('tables', 'template', '--code', 'mnech-1997', '-o', file).status).toBe(0);
  expect(lintel('tables', 'check', file)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/About!B7, source/),
  });
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CODE, lintel, lintelJson, ROOT } from '../testing/lintel';

const HOUSE = join(ROOT, 'examples/houses/kamloops-two-storey.yaml');
const folder = mkdtempSync(join(tmpdir(), 'lintel-advise-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('writes a revised design that checks as promised', () => {
  const revised = join(folder, 'revised.yaml');
  const { status, json } = lintelJson('advise', HOUSE, ...CODE, '--apply', '1', '-o', revised);
  expect([status, json.status, json.targetStep]).toEqual([0, 'found', 4]);
  const checked = lintelJson('check', revised, ...CODE, '--step', '4').json;
  expect(checked).toMatchObject({ outcome: 'complies', resultHash: json.packages[0].resultHash });
});

it('refuses --apply with nowhere to write', () => {
  expect(lintel('advise', HOUSE, ...CODE, '--apply', '1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--apply and --output together'),
  });
});

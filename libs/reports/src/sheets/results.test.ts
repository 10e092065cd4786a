import type { Assessment } from '@lintel/codes';
import { findingRows, resultSheets } from './results';

const finding = { rule: 'tedi', requirement: 'envelope', citation: { edition: 'BCBC 2024', clause: '9.36.6.3.' } };
const assessment: Assessment = {
  outcome: 'does-not-comply',
  resultHash: 'abc',
  code: 'bcbc-9.36',
  path: 'performance',
  site: { location: 'Hope', province: 'BC', hdd: 3000, zone: '5' },
  weather: { kind: 'estimated', station: 'Hope', source: 'normals' },
  findings: [
    { ...finding, outcome: 'fail', actual: 52.5, limit: 50, bound: 'max' },
    { ...finding, outcome: 'pass', actual: 24, limit: 20, bound: 'min' },
    { ...finding, outcome: 'undetermined', limit: 20, bound: 'min', missing: 'ach50' },
  ],
  warnings: [],
};

it('gives a margin that is negative for a failure, and keeps a design without findings', () => {
  const results = [
    { name: 'a', assessment },
    { name: 'b', assessment: { ...assessment, findings: [] } },
  ];
  const [headings, ...rows] = findingRows(results, 'en');
  const column = (name: string) => rows.map((row) => row[headings!.indexOf(name)]);
  expect(column('Design')).toEqual(['a', 'a', 'a', 'b']);
  expect(column('Margin')).toEqual([-2.5, 4, undefined, undefined]);
  expect(column('Weather')[0]).toBe('estimated (Hope)');
});

it('names its sheets in French, and leaves out empty ones', () => {
  const sheets = resultSheets([{ name: 'a', assessment }], 'fr');
  expect(sheets.map(({ name }) => name)).toEqual(['Sommaire', 'Constats']);
  expect(sheets[0]!.rows[1]!.slice(0, 2)).toEqual(['a', 'NON CONFORME']);
});

it('shows a fuel without a tariff as missing, never as free', () => {
  const cost = {
    proposed: { missing: ['oil'], bills: [] },
    reference: { total: 0, missing: [], bills: [] },
    notes: [],
  };
  const sheet = resultSheets([{ name: 'a', assessment: { ...assessment, cost } as Assessment }], 'en').at(-1)!;
  expect(sheet.rows.slice(1)).toEqual([
    ['a', 'Oil', '$', undefined, 0],
    ['a', 'Total', '$', undefined, 0],
    ['a', expect.stringContaining('No tariff is given for: oil.')],
    ['a', expect.stringContaining('no forecast of bills')],
  ]);
});

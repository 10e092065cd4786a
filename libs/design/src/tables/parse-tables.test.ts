import { parseTables } from '.';

const stored = (tables: object, more = {}) => ({
  lintel: 1,
  kind: 'tables',
  code: 'mnech-1997',
  source: 'Bylaw 1',
  fictitious: true,
  tables,
  ...more,
});
const ROW = { region: 'SK-A', source: 'oil' };

it('puts rows in order and drops the blank ones', () => {
  const [bedroom, kitchen] = ['bedroom', 'kitchen'].map((room) => ({ room, principalLps: 2 }));
  expect(parseTables(stored({ ventilation: [kitchen, { room: 'other' }, bedroom], windows: [ROW] }))).toEqual({
    ok: true,
    value: stored({ ventilation: [bedroom, kitchen] }),
  });
});

it.each<[object, string, string]>([
  [stored({ 'below-ground': [{ ...ROW, wallRsi: 20 }] }), 'number-too-large', 'tables.below-ground.0.wallRsi'],
  [stored({ 'below-ground': [{ ...ROW, wallRsi: 'full' }] }), 'choice-or-number', 'tables.below-ground.0.wallRsi'],
  [stored({ windows: [{ ...ROW, region: 'SK-B' }] }), 'choice-unknown', 'tables.windows.0.region'],
  [stored({ windows: [ROW, ROW] }), 'table-row-repeated', 'tables.windows.1'],
  [stored({ doors: [] }), 'field-unknown', 'tables.doors'],
  [stored({}, { source: ' ' }), 'text-too-small', 'source'],
  [stored({}, { fictitious: undefined }), 'field-missing', 'fictitious'],
])('names the place of fault %#', (input, code, place) => {
  const parsed = parseTables(input);
  expect(parsed.ok || parsed.problems.map((problem) => [problem.code, problem.path?.join('.')])).toEqual([
    [code, place],
  ]);
});

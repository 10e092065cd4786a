import type { Worksheet } from '@lintel/codes';
import fc from 'fast-check';
import { tableOfWorksheet } from '../tables/table';
import { Wording } from '../wording';
import { grid } from './grid';
import { WIDTH } from './layout';
import { textOf } from './testing/sample';

const [en, fr] = [new Wording('en', true), new Wording('fr', true)];
const shown = (sheet: Omit<Worksheet, 'id'>, words = en): any[] =>
  grid(tableOfWorksheet({ id: 'new', ...sheet }, words), words);
const spaced = (content: unknown) => textOf(content).replaceAll('\u00a0', ' ');

it('words a sheet that it has never seen, in French', () => {
  const columns = [{ id: 'name' }, { id: 'fuel', coded: true }, { id: 'proposed', unit: 'kW' }, { id: 'on' }] as const;
  const rows = [
    ['oil', 'oil', 1234567.8, true],
    ['1.5', null, 0.0123, false],
  ];
  expect(spaced(shown({ columns, rows }, fr))).toContain(
    'kW | on | oil | mazout | 1 234 568 | oui | 1.5 | – | 0,0123 | non',
  );
});

it('keeps every cell of a table of any width, within the page', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 40, size: 'max' }), (lengths) => {
      const cells = lengths.map((length, i) => `<${i}${'w'.repeat(length)}>`);
      const parts = shown({ columns: lengths.map((_, i) => ({ id: `c${i}` })), rows: [cells] });
      expect(parts.flatMap((part) => part.table.body.at(-1).slice(1))).toEqual(cells.slice(1));
      for (const { table } of parts) {
        expect(table.body.at(-1)[0]).toBe(cells[0]);
        expect(table.widths.reduce((sum: number, width: number) => sum + width + 8, 0)).toBeCloseTo(WIDTH);
        expect(Math.min(...table.widths)).toBeGreaterThan(15);
      }
    }),
    { seed: 9, numRuns: 60 },
  );
});

it.each([
  [11, 11],
  [12, 2],
  [200, 8],
])('shows %i blocks, all alike but one, in %i rows that name each', (count, lines) => {
  const rows = Array.from({ length: count }, (_, i) => [`<b${i}>`, i === 5 ? 120 : 0]);
  const [part] = shown({ columns: [{ id: 'block' }, { id: 'hours', unit: 'h' }], rows });
  expect(part.table.body.length - part.table.headerRows).toBe(lines);
  expect(textOf(part)).toContain('| <b5> | 120');
  expect(textOf(part).match(/<b\d+>/g)).toHaveLength(count);
});

it.each([
  [999.96, '1 000', '1 000'],
  [-12345.678, '−12 346', '−12 346'],
  [0.00012345, '0.0001234', '0,0001234'],
  [2.5, '2.5', '2,5'],
  [1000, '1 000', '1 000'],
  [0, '0', '0'],
])('writes %d as %s', (value, english, french) => {
  expect([spaced(en.figure(value)), spaced(fr.figure(value))]).toEqual([english, french]);
});

import { QUANTITIES } from '@lintel/design';
import { measureOf } from './units';

it.each([
  ['m', 3.048, '10'],
  ['celsius', 20, '68'],
  ['kelvins', 5, '9'],
  ['resistance', 1, '5,6783'],
] as const)('shows %s of %d as %s in imperial French', (quantity, stored, shown) => {
  expect(measureOf(QUANTITIES[quantity], 'imperial', 'fr').write(stored)).toBe(shown);
});

it.each(Object.entries(QUANTITIES))('reads back what it shows of %s', (_, quantity) => {
  for (const language of ['en', 'fr'] as const) {
    const { read, write } = measureOf(quantity, 'imperial', language);
    expect(read(write(1.234))).toEqual({ ok: true, value: expect.closeTo(1.234, 3) });
  }
});

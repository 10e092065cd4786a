import { median, percentile } from './timing';

it('takes a percentile by nearest rank, in numeric order', () => {
  const descending = (count: number) => Array.from({ length: count }, (_, i) => count - i);
  expect([19, 20, 21, 100].map((count) => percentile(descending(count), 95))).toEqual([19, 19, 20, 95]);
  expect(median([100, 9, 10])).toBe(10);
});

it('gives no figure for no samples', () => {
  expect(() => median([])).toThrow('Nothing was measured.');
});

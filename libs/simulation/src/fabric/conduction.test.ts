import fc from 'fast-check';
import { conductionOf } from './conduction';
import { eigenmodes } from './eigenmodes';

it('finds the known modes of a uniform chain: 2 − 2·cos(kπ/(n + 1))', () => {
  const modes = eigenmodes([2, 2, 2, 2, 2], [-1, -1, -1, -1]).sort((a, b) => a.value - b.value);
  modes.forEach(({ value, first }, i) => {
    expect(value).toBeCloseTo(2 - 2 * Math.cos(((i + 1) * Math.PI) / 6), 12);
    expect(Math.abs(first)).toBeCloseTo(Math.sqrt(1 / 3) * Math.sin(((i + 1) * Math.PI) / 6), 12);
  });
});

it('stores the heat capacity of its layers when both faces rise by a kelvin', () => {
  const layer = fc.record({
    resistanceM2KW: fc.double({ min: 0.003, max: 5, noNaN: true }),
    capacityJM2K: fc.oneof(fc.constant(0), fc.double({ min: 100, max: 5e5, noNaN: true })),
  });
  fc.assert(
    fc.property(fc.array(layer, { minLength: 1, maxLength: 5 }), (layers) => {
      const { modes } = conductionOf(layers);
      const stored = modes.reduce((sum, m) => sum + (3600 * (m.inner + m.outer) ** 2) / (1 - m.decay), 0);
      const capacity = layers.reduce((sum, { capacityJM2K }) => sum + capacityJM2K, 0);
      expect(Math.abs(stored - capacity)).toBeLessThanOrEqual(0.002 * capacity);
    }),
    { seed: 1, numRuns: 60 },
  );
});

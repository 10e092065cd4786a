import fc from 'fast-check';
import { arbitraryBuilding } from '../necb/testing/arbitrary-building';
import { assessed } from './testing/designs';

it('assesses any valid building in finite figures, and gives a tier only to one that complies', () => {
  fc.assert(
    fc.property(arbitraryBuilding, (written) => {
      const result = assessed(written);
      JSON.stringify(result, (key, value) => {
        if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
        return value;
      });
      expect(result.highestStep !== undefined).toBe(result.outcome === 'complies');
    }),
    { seed: 2020, numRuns: 3 },
  );
});

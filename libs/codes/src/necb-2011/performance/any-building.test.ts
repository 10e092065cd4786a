import fc from 'fast-check';
import { arbitraryBuilding } from '../../necb/testing/arbitrary-building';
import { assessed } from './testing/designs';

it('assesses any valid building, in finite figures, and conditions the same blocks in both models', () => {
  const service = (model) => model?.building.blocks.map(({ heated, cooled }) => [heated, cooled]);
  fc.assert(
    fc.property(arbitraryBuilding, (written) => {
      const result = assessed(written);
      JSON.stringify(result, (key, value) => {
        if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
        return value;
      });
      expect(service(result.reference)).toEqual(service(result.proposed));
      if (!result.proposed) expect(result.outcome).not.toBe('complies');
    }),
    { seed: 2011, numRuns: 5 },
  );
});

import fc from 'fast-check';
import { outcomeOf } from '../verdict';
import { withLevel, type Levels } from './forecast';
import { MAX_ASSESSMENTS, search } from './search';

const ladder = (levels: number): any => Array.from({ length: levels }, (_, i) => ({ effort: 2 + i }));

/** Each level takes its share off a demand of 100, so that changes together save less than they do apart. */
function world(savings: number[], limit: number, more: any[] = [], height = 3) {
  const judge = (levels: Levels): any => {
    const actual = levels.reduce((left, level, i) => left * (1 - level * savings[i]!), 100);
    const outcome = actual <= limit ? 'pass' : 'fail';
    const findings = [{ rule: 'demand', requirement: 'demand', actual, limit, bound: 'max', outcome }, ...more];
    return { findings, outcome: outcomeOf(findings) };
  };
  const measures = savings.map(() => ladder(height));
  return { judge, ...search(measures, judge(savings.map(() => 0)), judge) };
}

it('offers different packages that pass, none of which can be eased, whenever any passes', () => {
  const savings = fc.array(fc.double({ min: 0.01, max: 0.2, noNaN: true }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(savings, fc.integer({ min: 20, max: 99 }), (shares, limit) => {
      const { judge, found } = world(shares, limit);
      expect(found.length > 0).toBe(judge(shares.map(() => 3)).outcome === 'complies');
      expect(new Set(found.map(({ levels }) => levels.map(Boolean).join())).size).toBe(found.length);
      for (const { levels } of found) {
        expect(judge(levels).outcome).toBe('complies');
        const eased = levels.flatMap((level, i) => (level > 0 ? judge(withLevel(levels, i, level - 1)).outcome : []));
        expect(eased).not.toContain('complies');
      }
    }),
    { seed: 6, numRuns: 200 },
  );
});

it('offers three ways where there are more', () => {
  expect(world([0.1, 0.1, 0.1, 0.1], 95).found.map(({ levels }) => levels.join(''))).toEqual(['1000', '0100', '0010']);
});

it('clears the failures of a design that also lacks data, and does not call that compliance', () => {
  const missing = { rule: 'declared', requirement: 'details', outcome: 'undetermined' };
  expect(world([0.1], 85, [missing]).found).toMatchObject([{ levels: [2], assessment: { outcome: 'undetermined' } }]);
  expect(world([0.1], 100, [missing]).found).toEqual([]);
});

it('stops at its limit of assessments', () => {
  expect(world(Array(40).fill(0.001), 1, [], 5)).toMatchObject({ assessments: MAX_ASSESSMENTS, found: [] });
});

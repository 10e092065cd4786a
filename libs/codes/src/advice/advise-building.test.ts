import { startingBuilding } from '@lintel/design';
import { declared } from '../../../design/src/testing/declared-building';
import { assess } from '../assess';
import { advise } from './advise';
import { withAdvice } from './patch';
import { tryEverything } from './search';

const valueOf = (checked: any) => checked.value ?? checked.problems;

it('finds changes that a full assessment of a large building confirms, and accounts for its gap', () => {
  const facts = { type: 'office', location: 'Ottawa, ON', lengthM: 9, widthM: 8, storeys: 1, lightingWPerM2: 9 };
  const design = declared(valueOf(startingBuilding({ ...facts, wallUValue: 1.5 })));
  const options = { code: 'necb-2011' };
  const { status, outcome, gap, packages, assessments } = valueOf(advise(design, undefined, options));
  expect([status, outcome, gap.energy.parts[0].component]).toEqual(['found', 'does-not-comply', 'walls']);
  expect(gap.energy.parts.reduce((sum: number, part: any) => sum + part.gapGJ, 0)).toBeCloseTo(gap.energy.gapGJ, 6);
  expect(assessments).toBeLessThanOrEqual(32);
  const [{ patch, resultHash, changes }] = packages;
  expect(changes).toContainEqual(expect.objectContaining({ code: 'advice-building-walls' }));
  expect(valueOf(assess(withAdvice(design, patch), undefined, options))).toMatchObject({
    outcome: 'complies',
    resultHash,
  });
}, 120_000);

it.each([
  ['complies', 1],
  ['does-not-comply', 0],
])('assesses a very large one once, with every top level: %s', (outcome, count) => {
  const judge = jest.fn((_levels) => ({ outcome }) as any);
  const { found } = tryEverything([[{}, {}], [{}]] as any, { outcome: 'does-not-comply' } as any, judge);
  expect([judge.mock.calls, found.length]).toEqual([[[[2, 1]]], count]);
});

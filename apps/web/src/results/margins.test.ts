import fc from 'fast-check';
import { leadingRequirements, marginOf, placesFor, requirementsOf, type Judged } from './margins';

const finding = (requirement: string, outcome: Judged['outcome'], more = {}): Judged => ({
  rule: 'tedi',
  clause: '9.36.',
  requirement,
  outcome,
  ...more,
});

it.each([
  ['MAX', 29, 1],
  ['MAX', 30, 0],
  ['MAX', 31, -1],
  ['MIN', 29, -1],
  ['MIN', 31, 1],
])('against a %s of 30, %d leaves %d', (bound, actual, margin) => {
  expect(marginOf(finding('a', 'PASS', { bound, actual, limit: 30 }))).toBe(margin);
});

it('never shows a near miss as equal to its limit', () => {
  expect([placesFor(30, 30), placesFor(30.004, 30)]).toEqual([1, 3]);
});

it('leaves no unmet requirement out of the summary', () => {
  const outcomes = fc.constantFrom('PASS', 'FAIL', 'UNDETERMINED', 'NOT_APPLICABLE');
  const findings = fc.array(
    fc.tuple(fc.nat(15), outcomes).map(([id, outcome]) => finding(`r${id}`, outcome)),
    { size: 'medium' },
  );
  fc.assert(
    fc.property(findings, (all) => {
      const shown = leadingRequirements(requirementsOf(all)).filter(({ outcome }) => outcome !== 'PASS');
      const passes = (id: string) => all.some(({ requirement, outcome }) => requirement === id && outcome === 'PASS');
      const unmet = all.filter(({ requirement, outcome }) => outcome !== 'NOT_APPLICABLE' && !passes(requirement));
      expect(new Set(shown.map(({ id }) => id))).toEqual(new Set(unmet.map(({ requirement }) => requirement)));
    }),
    { seed: 7 },
  );
});

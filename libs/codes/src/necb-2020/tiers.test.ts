import { stepName } from '@lintel/messages';
import fc from 'fast-check';
import { EDITIONS } from '../editions';
import { design } from '../necb/testing/designs';
import { choose } from '../options';
import { outcomeOf } from '../verdict';
import { assessed } from './testing/designs';
import { withTier } from './tiers';

function tiered(proposedGJ: number, asked = 1, others = 'pass') {
  const findings = [
    { requirement: 'energy', outcome: proposedGJ <= 1000 ? 'pass' : 'fail' },
    { requirement: 'others', outcome: others },
  ];
  const [proposed, reference] = [proposedGJ, 1000].map((total) => ({ energyGJ: { total } }));
  return withTier({ proposed, reference, findings, notices: [] } as any, asked);
}

it('worked example 11: the tiers of five designs with a target of 1000 GJ', () => {
  expect([1010, 900, 700, 450, 350].map((gj) => tiered(gj).highestStep)).toEqual([undefined, 1, 2, 3, 4]);
});

it.each([
  [2, 750],
  [3, 500],
  [4, 400],
])('gives Tier %i up to %i GJ', (tier, gj) => {
  const around = [gj - 0.01, gj, gj + 0.01].map((each) => tiered(each, tier));
  expect(around.map(({ findings }) => outcomeOf(findings))).toEqual(['complies', 'complies', 'does-not-comply']);
  expect(around.map(({ highestStep }) => highestStep)).toEqual([tier, tier, tier - 1]);
});

it('complies exactly when the tier asked for is reached, which needs every check of Part 8', () => {
  const others = fc.constantFrom('pass', 'fail', 'undetermined');
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1200 }), fc.integer({ min: 1, max: 4 }), others, (gj, asked, other) => {
      const { findings, highestStep = 0 } = tiered(gj, asked, other);
      expect(outcomeOf(findings) === 'complies').toBe(highestStep >= asked);
      expect(other === 'pass' || highestStep === 0).toBe(true);
    }),
    { seed: 2020 },
  );
});

it('calls them tiers', () => {
  expect(EDITIONS.map(({ id }) => stepName(id))).toEqual(EDITIONS.map((edition) => edition.stepName ?? 'step'));
  expect(choose({ code: 'necb-2020', step: 5 })).toMatchObject({ problems: [{ code: 'tier-unknown' }] });
});

it('credits airtightness to the design alone, warns of it, and cites only its own edition', () => {
  const plain = assessed(design());
  const tight = assessed(design({ envelope: { airtightness: { lpsPerM2At75Pa: 0.5 } } }), { step: 2 });
  expect(tight.proposed.energyGJ.total).toBeLessThan(0.95 * plain.proposed.energyGJ.total);
  expect(tight.reference.inputs).toContainEqual(
    expect.objectContaining({ field: 'leakageLpsPerM2', clause: '8.4.4.3.(6), 8.4.2.9.(2)' }),
  );
  expect(tight.warnings.map(({ code }) => code)).toContain('necb-leakage-to-be-tested');
  expect(tight.findings).toContainEqual(expect.objectContaining({ rule: 'necb-tier', limit: 75 }));
  const cited = [...tight.findings, ...tight.grades, ...tight.worksheets].flatMap(({ citation }) => citation ?? []);
  expect(new Set(cited.map(({ edition }) => edition))).toEqual(new Set(['NECB 2020']));
});

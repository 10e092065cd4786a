import { block, design } from '../../necb/testing/designs';
import { outcomeOf } from '../../verdict';
import { assessed, inputOf } from '../testing/designs';
import { leakageDocuments, leakageNotices, leakageOf } from './leakage';
import { survey } from './survey';
import { envelopeRules } from './tables';

const DECLARED = { insulationProtection: true, airBarrier: true, loadingDocks: true, fireplaceDoors: true };

function cube(airtightness?: object) {
  const surfaces = [
    { id: 'walls', kind: 'wall', facing: 'S' },
    { id: 'roof', kind: 'roof' },
    { id: 'slab', kind: 'floor', beyond: 'ground', exposedPerimeterM: 130 },
  ].map((surface) => ({ ...surface, assembly: 'shell', areaM2: 1000 }));
  return inputOf(design({ blocks: [block('a', 1000, {}, { surfaces })], envelope: { airtightness } })).building;
}

it('worked example 1: 886.3 L/s leak through 1000 m² of wall', () => {
  expect(leakageOf(cube(), 'proposed')).toMatchObject({
    leakageLpsPerM2: expect.closeTo(0.8863, 4),
    leakageThrough: 'walls',
  });
});

it('takes an exponent only from a test, and neither figure into the reference', () => {
  const rate = (basis: string, side) =>
    leakageOf(cube({ lpsPerM2At75Pa: 0.75, flowExponent: 1, basis }), side).leakageLpsPerM2;
  expect(rate('design', 'proposed')).toBeCloseTo(0.8863 / 2, 4);
  expect(rate('tested', 'proposed')).toBeCloseTo((3 * 0.75) / 15, 6);
  expect(rate('tested', 'reference')).toBeCloseTo(0.8863, 4);
});

it('worked example 2: the envelope at 4500 degree-days', () => {
  const { aboveGround, openings, fdwr } = envelopeRules(4500);
  const limits = [aboveGround.wall, aboveGround.roof, openings.window, openings.door];
  expect(limits.map(({ uValue }) => uValue)).toEqual([0.24, 0.138, 1.73, 1.9]);
  expect(fdwr).toBeCloseTo(0.36667, 5);
});

it.each([
  [1.49, 0.3, 'complies'],
  [1.5, 0.3, 'complies'],
  [1.51, 0.3, 'does-not-comply'],
  [1.51, 0.2, 'complies'],
  [undefined, 0.2, 'complies'],
  [undefined, 0.21, 'does-not-comply'],
  [undefined, undefined, 'undetermined'],
])('3.2.4.: with %s for the whole and %s for its windows, a building %s', (lpsPerM2At75Pa, windows, outcome) => {
  const written = design({
    openingTypes: [{ id: 'glass', uValue: 2, shgc: 0.4, airLeakageLpsPerM2: windows }],
    envelope: { declarations: DECLARED, airtightness: lpsPerM2At75Pa && { lpsPerM2At75Pa } },
  });
  expect(outcomeOf(survey(inputOf(written)).limits)).toBe(outcome);
});

it('warns until the U-values are declared to hold every thermal bridge', () => {
  const warns = (envelope: object) =>
    survey(inputOf(design({ envelope }))).notices.some(({ code }) => code === 'necb-thermal-bridges');
  const declarations = { thermalBridges: true };
  expect([{}, { declarations }, { declarations, penetrationsM2: 3 }].map(warns)).toEqual([true, false, true]);
});

it('warns of any target, and asks for the report of a test', () => {
  const airtight = (basis: string) => cube({ lpsPerM2At75Pa: 2, basis });
  expect(leakageNotices(airtight('design'))).toMatchObject([{ code: 'necb-leakage-to-be-tested' }]);
  expect([cube(), airtight('design')].map(leakageDocuments)).toEqual([{}, {}]);
  const { documents } = assessed(design({ envelope: airtight('tested').envelope }));
  expect(documents).toMatchObject([{ id: 'air-leakage-test', permission: false }]);
});

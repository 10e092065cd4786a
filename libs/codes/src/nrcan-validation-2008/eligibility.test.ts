import { outcomeOf } from '../verdict';
import { eligibility, residentialOf, storeysOf } from './eligibility';
import { block, garage, MURB, parsed, suite } from './testing/designs';

const FACTS = { permitDate: '2008-05-01', footprintM2: 500, mandatoryProvisionsMet: true, commonEntrance: true };
const outcome = (facts: object, more = {}) =>
  outcomeOf(eligibility(parsed({ building: { ...FACTS, ...facts }, ...more })));
const [YES, NO, OPEN] = ['complies', 'does-not-comply', 'undetermined'];

it.each([
  [{ permitDate: '2005-12-31' }, NO],
  [{ permitDate: '2006-01-01' }, YES],
  [{ permitDate: undefined }, OPEN],
  [{ footprintM2: 9.9 }, NO],
  [{ footprintM2: 10 }, NO],
  [{ footprintM2: 10.1 }, YES],
  [{ footprintM2: undefined }, OPEN],
  [{ type: 'manufacturing' }, NO],
  [{ farm: true }, NO],
  [{ mandatoryProvisionsMet: false }, NO],
  [{ mandatoryProvisionsMet: undefined }, OPEN],
  [{ renovated: ['architecture', 'ventilation', 'space-conditioning', 'lighting'] }, YES],
  [{ renovated: ['architecture', 'ventilation', 'lighting', 'lighting'] }, NO],
  [{ addition: 'alone' }, YES],
])('G1, G5, G6: %j', (facts, expected) => expect(outcome(facts)).toBe(expected));

it('G6: wants an addition by itself', () => {
  const blocks = [block('new'), block('old', 500, {}, { existing: true })];
  expect(outcome({ addition: 'with-existing' }, { blocks })).toBe(OPEN);
});

it.each([
  [{ storeys: 4 }, YES],
  [{ storeys: 3 }, NO],
  [{ storeys: 3, footprintM2: 600 }, NO],
  [{ storeys: 3, footprintM2: 600.1 }, YES],
  [{ commonEntrance: false }, NO],
  [{ commonEntrance: undefined }, OPEN],
])('G2: %j', (facts, expected) => expect(outcome({ ...MURB, ...facts }, { blocks: [suite('a')] })).toBe(expected));

it.each([
  [749, 3],
  [750, 4],
  [751, 4],
])('G2: a basement of 1000 m² with %d m² of dwellings makes %d storeys', (areaM2, storeys) => {
  const cold = { storey: 0, conditioning: 'unconditioned', hvac: {} };
  const blocks = [suite('up'), suite('down', areaM2, {}, { storey: 0 }), garage('cars', 1000 - areaM2, {}, cold)];
  expect(storeysOf(parsed({ building: { ...MURB, storeys: 3 }, blocks }))).toBe(storeys);
});

it.each([
  [499, false],
  [500, false],
  [501, true],
])('G3, G4: %d m² of dwellings in 1000, beside a garage', (areaM2, credited) => {
  const blocks = [suite('a', areaM2), block('shop', 1000 - areaM2, { type: 'sales' }), garage('cars', 3000)];
  const found = residentialOf(parsed({ building: MURB, blocks }));
  expect(found.credited).toBe(credited);
  expect(found.notices.map(({ code }) => code)).toEqual(credited ? ['nrcan-mixed-use'] : []);
});

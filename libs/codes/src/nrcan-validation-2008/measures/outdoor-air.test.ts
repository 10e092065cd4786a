import fc from 'fast-check';
import { block, codesOf, garage, loadsOf, modelled, MURB, near, rowsOf, suite } from '../testing/designs';
import { outdoorAirOf } from './outdoor-air';
import { constant } from './schedules';

const aired = (more: object) => outdoorAirOf(modelled(more), ({ areaM2 }) => 0.5 * areaM2);
function allDay(more: object) {
  const model = modelled(more);
  const schedules = model.schedules.map((schedule) => ({ ...schedule, fans: constant(true) }));
  return outdoorAirOf({ ...model, schedules }, () => 0);
}
const room = (id: string, areaM2: number, flowLps: number, designOutdoorAirLps?: number, more = {}) => ({
  id,
  areaM2,
  outdoorAir: { flowLps },
  designOutdoorAirLps,
  ...more,
});
const flows = ({ blocks }: any) => blocks.flatMap(({ spaces }) => spaces.map(({ loads }) => loads.outdoorAirLps));

it.each([
  [599, undefined],
  [600, undefined],
  [601, 500],
])('V2: %d L/s against a standard of 500', (designOutdoorAirLps, referenceLps) => {
  const air = aired({ blocks: [block('a', 1000, { designOutdoorAirLps })] });
  expect(flows(air.building)).toEqual([designOutdoorAirLps]);
  expect(air.atStandard && loadsOf(air.atStandard).outdoorAirLps).toBe(referenceLps);
  expect(codesOf(air)).toEqual(referenceLps ? ['nrcan-air-excessive'] : []);
});

it('stairwell: borrows its air from the office', () => {
  const spaces = [room('office', 100, 40, 50), room('stair', 10, 2.5, 0)];
  expect(flows(aired({ blocks: [block('a', 110, {}, { spaces })] }).building)).toEqual([47.5, 2.5]);
});

it('transfer air: a shop and its kitchen need 115 L/s, and less earns nothing', () => {
  const spaces = [room('shop', 100, 100, 100), room('kitchen', 10, 15, 0)];
  const air = aired({ blocks: [block('a', 110, {}, { spaces })] });
  expect(air.designLps).toBe(115);
  expect(codesOf(air)).toContain('nrcan-air-short');
});

it('school air: 11.1 % over, so the reference follows the design', () => {
  const hall = (id: string, flowLps: number) => block(id, 900, {}, { spaces: [room(`${id}-room`, 900, flowLps, 500)] });
  const air = aired({ blocks: [hall('gym', 500), hall('auditorium', 400)] });
  expect(rowsOf(air)).toEqual([[900, 1000, near(11.1), 1000]]);
});

it('warehouse air: two hours of 20,000 L/s are spread over the day', () => {
  const intermittentAir = { flowLps: 20_000, dailyHours: 2 };
  const spaces = [room('floor', 5000, 2500, 2500, { intermittentAir, occupants: 250 })];
  const air = allDay({ blocks: [block('a', 5000, {}, { spaces })] });
  expect([air.designLps, rowsOf(air, 1)[0].at(-1)]).toEqual([near(4167, 0), near(16.7)]);
});

it.each([
  { dryerLps: 0, supplyAirLps: 400, suiteLps: 37.3, standardLps: 392.1, perPerson: 19, over: 2 },
  { dryerLps: 50, supplyAirLps: 500, suiteLps: 44.5, standardLps: 463.75, perPerson: 24, over: 7.8 },
])('MURB air, with dryers of $dryerLps L/s', ({ dryerLps, supplyAirLps, suiteLps, standardLps, perPerson, over }) => {
  const hvac = { system: 'unit', ventilation: 'make-up' };
  const requiredExhaust = { bathrooms: 1, kitchens: 1, intermittentLps: dryerLps };
  const air = aired({
    building: MURB,
    blocks: [
      suite('suite', 160, { heightM: 2.4, occupants: 2, requiredExhaust }, { multiplier: 10, hvac }),
      block('hall', 75, { type: 'corridor-narrow', outdoorAir: { lpsPerM2: 0.25 } }, { hvac }),
    ],
    airSystems: [
      { id: 'unit', type: 'packaged-terminal', heating: { source: 'electric' } },
      { id: 'make-up', type: 'dedicated-outdoor-air', supplyAirLps },
    ],
  });
  expect(rowsOf(air)).toEqual([[near(standardLps), supplyAirLps, near(over), supplyAirLps]]);
  const [, , , standard, , , , each] = rowsOf(air, 1)[0];
  expect([standard, each]).toEqual([near(suiteLps), near(perPerson, 0)]);
});

it('runs a garage on carbon monoxide sensors for six hours of 24', () => {
  const space = { outdoorAir: { lpsPerM2: 3.9 }, ventilationSensor: 'carbon-monoxide' };
  const air = allDay({ blocks: [garage('cars', 1000, space)] });
  expect([air.standardLps, air.designLps]).toEqual([975, 975]);
});

it.each([
  [0.24, true],
  [0.25, false],
  [0.6, false],
  [0.61, true],
])('doubts a standard of %d L/s·m² where the table has 0.5: %s', (lpsPerM2, doubted) => {
  const air = aired({ blocks: [block('a', 1000, { outdoorAir: { lpsPerM2 } })] });
  expect(codesOf(air)).toEqual([...(doubted ? ['nrcan-air-standard-unusual'] : []), 'nrcan-air-not-drawn']);
});

it('loses none of the air that is drawn, and gives no space less than its standard', () => {
  const flow = fc.integer({ min: 0, max: 900 });
  fc.assert(
    fc.property(fc.array(fc.tuple(flow, flow), { minLength: 1, maxLength: 4 }), (rates) => {
      const blocks = rates.map((rate, i) => block(`b${i}`, 100, {}, { spaces: [room(`s${i}`, 100, ...rate)] }));
      const found = flows(aired({ blocks, airSystems: [{ id: 'unit', type: 'variable-volume' }] }).building);
      const sum = (values: number[]) => values.reduce((a, b) => a + b);
      expect(sum(found)).toBeCloseTo(Math.max(sum(rates.map(([a]) => a)), sum(rates.map(([, b]) => b))));
      rates.forEach(([standard], i) => expect(found[i]).toBeGreaterThan(standard - 1e-6));
    }),
    { seed: 2008, numRuns: 40 },
  );
});

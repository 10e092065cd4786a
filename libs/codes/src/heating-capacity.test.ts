import { FURNACE, house } from './bcbc-9.36/testing/houses';
import { capacityNotices } from './heating-capacity';

const codes = (heating: object, loadW: number, hours: number) =>
  capacityNotices(house({ heating }), loadW, hours).map(({ code }) => code);

it('warns when the stated capacity is below the design load', () => {
  expect([11_999, 12_000, 12_001].map((w) => codes({ system: FURNACE }, w, 0))).toEqual([
    [],
    [],
    ['heating-undersized'],
  ]);
});

it('warns when the heating falls short for more than 2.5 % of January', () => {
  expect([18, 19].map((hours) => codes({ system: FURNACE }, 1, hours))).toEqual([[], ['heating-undersized']]);
  expect(codes({ heatPump: { id: 'pump', source: 'air', cop: 3 } }, 1, 19)).toEqual(['back-up-needed']);
});

it('does not blame the design for a heater that Lintel sized', () => {
  expect(codes({ system: { ...FURNACE, capacityKw: undefined } }, 50_000, 100)).toEqual([]);
});

import fc from 'fast-check';
import { parseDesign } from '../parse-design';
import { smallHouse } from '../testing/small-house';
import { effectiveRsi, layer } from './layers';
import { USES } from './library';

const parse = (fields: object): any =>
  parseDesign({ ...smallHouse(), walls: [{ id: 'south', facing: 'S', areaM2: 100, ...fields }] });
const rsiOf = (fields: object) => parse(fields).value.house.walls[0].rsi;
const steel = (spacingMm?: number) => ({
  rsi: 3.52,
  thicknessMm: 152,
  framing: { material: 'steel', share: 0.0077, spacingMm },
});
const XPS = { material: 'xps', thicknessMm: 50 };

it('works out a wood wall by isothermal planes, with further layers outside it', () => {
  // 1 / (0.23 / 1.19 + 0.77 / 3.34) = 2.3595, with films 0.15, gypsum 0.08 and OSB 0.1078.
  expect(rsiOf({ assembly: '2x6-406-r20' })).toBeCloseTo(2.6973, 3);
  expect(rsiOf({ assembly: '2x6-406-r20', layers: [XPS] })).toBeCloseTo(2.6973 + 1.68, 3);
});

it('weights the two methods for steel by spacing and sheathing', () => {
  // The studs are RSI 0.002447 and their layer 0.2917. Bare: parallel 3.1164, isothermal 0.4417.
  expect(rsiOf({ layers: [steel(499)] })).toBeCloseTo(0.33 * 3.1164 + 0.67 * 0.4417, 2);
  expect(rsiOf({ layers: [steel(500)] })).toBeCloseTo(0.5 * 3.1164 + 0.5 * 0.4417, 2);
  // Under RSI 1.68 of board: 5.2721 and 2.1217. Board on the inside is no sheathing.
  expect(rsiOf({ layers: [steel(406), XPS] })).toBeCloseTo(0.4 * 5.2721 + 0.6 * 2.1217, 2);
  expect(rsiOf({ layers: [XPS, steel(406)] })).toBeCloseTo(0.33 * 5.2721 + 0.67 * 2.1217, 2);
});

it('gives a foundation no outside film, and leaves an unstated one bare', () => {
  const design = smallHouse();
  design.foundations[0].floor.assembly = 'slab-xps-50';
  const { floor, walls } = (parseDesign(design) as any).value.house.foundations[0];
  expect([floor.rsi, walls[0].rsi]).toEqual([expect.closeTo(0.16 + 0.04 + 1.68, 9), 0.236]);
});

it.each([
  ['field-missing', {}],
  ['rsi-given-twice', { rsi: 3, assembly: '2x6-406-r20' }],
  ['choice-unknown', { assembly: 'slab-100' }],
  ['one-of-two', { layers: [{ ...XPS, rsi: 1 }] }],
  ['field-missing', { layers: [{ material: 'xps' }] }],
  ['field-missing', { layers: [steel()] }],
  ['batt-compressed', { layers: [{ material: 'batt-r24', thicknessMm: 89 }] }],
  ['steel-layers-several', { layers: [steel(406), steel(406)] }],
  ['layers-out-of-range', { layers: [{ ...XPS, thicknessMm: 2000 }] }],
])('refuses with %s', (code, fields) => {
  expect(parse(fields).problems).toMatchObject([{ code, element: 'south' }]);
});

it('holds only valid layers in its library', () => {
  const layers = Object.values(USES).flatMap(({ assemblies }) => Object.values(assemblies).flat());
  expect(layers.filter((each) => !layer.safeParse(each).success)).toEqual([]);
});

it('keeps a framed layer between its framing and its fill', () => {
  const property = fc.property(fc.integer({ min: 1, max: 99 }), fc.integer({ min: 0, max: 100 }), (percent, tenths) => {
    const framing = { material: 'wood', share: percent / 100 } as const;
    const { rsi } = effectiveRsi([{ rsi: tenths / 10, thicknessMm: 100, framing }], 0);
    return rsi >= Math.min(0.85, tenths / 10) - 1e-9 && rsi <= Math.max(0.85, tenths / 10) + 1e-9;
  });
  expect(fc.check(property, { seed: 1 }).failed).toBe(false);
});

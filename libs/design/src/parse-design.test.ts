import fc from 'fast-check';
import { canonicalJson } from './hash';
import { parseDesign } from './parse-design';
import { smallHouse } from './testing/small-house';

type Changes = Record<string, unknown>;

/** Each key is a path with dots. */
function changed(changes: Changes) {
  const house = smallHouse();
  for (const [path, value] of Object.entries(changes)) {
    const steps = path.split('.');
    steps.slice(0, -1).reduce((parent, step) => parent[step], house)[steps.at(-1)!] = value;
  }
  return house;
}

function problemsOf(changes: Changes) {
  const parsed = parseDesign(changed(changes));
  return parsed.ok ? [] : parsed.problems;
}
const codesOf = (changes: Changes) => problemsOf(changes).map(({ code }) => code);
const heater = (id: string, share: number) => ({ ...smallHouse().hotWater.heaters[0], id, share });

it('keeps the design as written, and fills the defaults into the house', () => {
  const house = {
    site: { terrain: 'suburban' },
    doors: [{ count: 1 }],
    operation: { heatingC: 20 },
    exposedFloors: [],
  };
  const parsed = parseDesign(smallHouse());
  expect(parsed).toMatchObject({ ok: true, value: { house } });
  expect(parsed.ok && parsed.value.design).toEqual(smallHouse());
});

it('names the element and the field of every fault at once', () => {
  expect(problemsOf({ 'walls.0.rsi': 'R22', 'foundations.0.walls.0.depthM': 11 })).toEqual([
    { code: 'type-wrong', element: 'south', path: ['walls', 0, 'rsi'], figures: { expected: 'number', found: 'R22' } },
    {
      code: 'number-too-large',
      element: 'concrete',
      path: ['foundations', 0, 'walls', 0, 'depthM'],
      figures: { limit: 10, found: '11' },
    },
  ]);
});

it.each<[string, Changes]>([
  ['field-missing', { 'walls.0.rsi': undefined }],
  ['field-missing', { airtightness: { basis: 'tested' } }],
  ['field-unknown', { 'walls.0.colour': 'red' }],
  ['type-wrong', { 'walls.0.rsi': NaN }],
  ['type-wrong', { 'windows.0.count': 1.5 }],
  ['text-too-small', { 'site.location': '' }],
  ['text-unprintable', { name: 'a\0b' }],
  ['text-unprintable', { name: '\ud800' }],
  ['list-too-small', { walls: [] }],
  ['choice-unknown', { lintel: 2 }],
  ['choice-or-number', { 'walls.0.facing': 'south' }],
  ['id-malformed', { 'doors.0.id': 'front door' }],
  ['id-repeated', { 'heating.system.id': 'tank' }],
  ['door-host-unknown', { 'doors.0.in': 'attic' }],
  ['window-host-unknown', { 'windows.0.in': 'nowhere' }],
  ['facing-missing', { 'windows.0.in': 'concrete' }],
  ['facing-missing', { 'windows.0.in': 'attic' }],
  ['space-unknown', { 'walls.0.encloses': 'cellar' }],
  ['slab-has-walls', { 'foundations.0.kind': 'slab' }],
  [
    'slab-unheated',
    { foundations: [{ id: 's', kind: 'slab', conditioned: false, exposedPerimeterM: 9, floor: { areaM2: 9 } }] },
  ],
  ['perimeter-missing', { 'foundations.0.walls': [] }],
  ['heated-space-vented', { 'foundations.0.venting': 'open' }],
  ['heating-missing', { heating: {} }],
  ['one-of-two', { 'heating.heatPump': { id: 'pump', source: 'air', cop: 3, hspf: 8 } }],
  ['one-of-two', { cooling: { id: 'cooler' } }],
  ['must-be-electric', { 'heating.system.fuel': 'oil' }],
])('refuses with %s', (code, changes) => {
  expect(codesOf(changes)).toEqual([code]);
});

it.each<[string, (value: number) => Changes, number, number, number]>([
  ['number-too-small', (rsi) => ({ 'walls.0.rsi': rsi }), 0.151, 0.15, 0.149],
  ['number-too-large', (rsi) => ({ 'walls.0.rsi': rsi }), 39.9, 40, 40.1],
  ['text-too-large', (length) => ({ name: 'x'.repeat(length) }), 199, 200, 201],
  // 2 m² of door, and a window 4 m high, in 100 m² of wall and 1 % more.
  [
    'openings-exceed-host',
    (widthM) => ({ 'windows.0': { ...smallHouse().windows[0], widthM, heightM: 4, count: 1 } }),
    24.7,
    24.75,
    24.8,
  ],
  ['common-area-too-large', (m2) => ({ 'building.commonAreaM2': m2 }), 99, 100, 100.1],
  ['efficiency-over-one', (value) => ({ 'hotWater.heaters.0.efficiency': value }), 0.99, 1, 1.01],
  ['shares-not-whole', (share) => ({ 'hotWater.heaters': [heater('a', 0.5), heater('b', share)] }), 0.5, 0.504, 0.506],
  ['leak-shares-over-one', (floor) => ({ airtightness: { leakShares: { ceiling: 0.5, floor } } }), 0.49, 0.5, 0.51],
  [
    'list-too-large',
    (length) => ({ exposedFloors: Array.from({ length }, (_, i) => ({ id: `f${i}`, areaM2: 1, rsi: 5 })) }),
    1999,
    2000,
    2001,
  ],
])('raises %s only past the limit', (code, changes, inside, at, past) => {
  expect([inside, at, past].map((value) => codesOf(changes(value)))).toEqual([[], [], [code]]);
});

it('answers any value in any place with something that can be stored', () => {
  const places = ['name', 'site', 'walls', 'walls.0', 'walls.0.id', 'walls.0.facing', 'heating.system', 'origin'];
  const property = fc.property(fc.constantFrom(...places), fc.jsonValue({ stringUnit: 'binary' }), (place, value) => {
    expect(canonicalJson(problemsOf({ [place]: value }))).not.toContain('\\u0000');
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

import { parseDesign } from '@lintel/design';
import { designOf, lit, room } from './testing/lit-building';

const power = (spaces, options = {}) => lit(spaces, options).rule('lighting-power');
const at = (densityWPerM2) => ({ densityWPerM2 });

it.each([
  [9.69, 'pass'],
  [9.7, 'pass'],
  [9.71, 'fail'],
])('example 4: an office of 2000 m² at %d W/m² has 19.4 kW', (density, outcome) => {
  expect(power([room(undefined, 2000, at(density))])).toMatchObject({ limit: 19.4, outcome });
});

it('judges the total of all copies, without dwellings, existing or exempt spaces', () => {
  const spaces = [
    room('office-open', 100, at(14), { block: { multiplier: 2 } }),
    room('corridor-wide', 200, at(4)),
    room('dwelling-unit', 80, at(50)),
    room('sales', 80, at(50), { block: { existing: true } }),
    room('workshop', 80, { ...at(50), exemption: 'Inspection of paint' }),
  ];
  expect(power(spaces)).toMatchObject({ actual: 3.6, limit: 3.62, outcome: 'pass' });
  expect(lit(spaces).notice('lighting-exempt')?.figures).toEqual({ count: 1, areaM2: 80, spaces: 's4' });
  expect(lit(spaces).grades[0]).toMatchObject({ value: 9, prescriptive: 9.05, grade: 'better' });
});

it.each([
  [99, 9.7, false],
  [100, 11.71, true],
  [101, 11.7171, true],
])('with %d m² of shop in 1000 m² allows %d kW', (shopM2, limit, refused) => {
  const shop = room('sales', shopM2, at(9), { buildingType: 'retail' });
  const found = lit([room('office-open', 1000 - shopM2, at(9)), shop], { lighting: { method: 'building-area' } });
  expect(found.rule('lighting-power')?.limit).toBe(limit);
  expect(found.notice('lighting-method-refused') !== undefined).toBe(refused);
});

it('has no allowance on any path for a mixed building without space types', () => {
  const found = lit([room(undefined, 500, at(1)), room(undefined, 500, at(1), { buildingType: 'retail' })]);
  const gap = { outcome: 'undetermined', missing: 'spaces.type', element: 's0' };
  expect([found.rule('lighting-power'), found.energy(), ...found.limits]).toMatchObject([gap, gap, gap]);
});

it("prefers a building's own row, and measures an atrium by its height", () => {
  expect(power([room('corridor-wide', 1000, at(5))], { type: 'manufacturing' })).toMatchObject({
    limit: 4.4,
    outcome: 'fail',
  });
  expect(power([room('atrium', 1000, at(1), { heightM: 20 })])?.limit).toBe(1.79);
});

it('is undetermined for an unstated power, unless the rest is already too much', () => {
  const withRest = (density) => power([room('office-open', 100, at(density)), room('office-open', 100)]);
  expect(withRest(22)).toMatchObject({ outcome: 'undetermined', element: 's1', missing: 'lighting.densityWPerM2' });
  expect(withRest(22.1)?.outcome).toBe('fail');
});

const track = { kind: 'line-voltage-track', lengthM: 10 };
it.each([
  [[{ count: 10, inputW: 30 }], 0.3],
  [[{ ...track, inputW: 979 }], 0.98],
  [[{ ...track, inputW: 981 }], 0.981],
  [[{ ...track, inputW: 200, limiterW: 360 }], 0.36],
  [[{ ...track, inputW: 200, limiterW: 1800 }], 0.98],
  [[{ kind: 'line-voltage-track', inputW: 200, limiterW: 1800 }], 1.8],
  [[{ kind: 'low-voltage-track', inputW: 150, lengthM: 10 }], 0.15],
  [[{ inputW: 100 }, { inputW: 300, scene: 'a' }, { inputW: 200, scene: 'b' }, { inputW: 200, scene: 'b' }], 0.5],
  [[{ inputW: 100 }, { inputW: 900, excluded: 'theatrical' }], 0.1],
])('counts %j as %d kW', (list, kw) => {
  const luminaires = list.map((each, i) => ({ id: `l${i}`, ...each }));
  expect(power([room('sales', 100, { luminaires })])?.actual).toBe(kw);
});

it.each([
  [{ densityWPerM2: 5, luminaires: [{ id: 'l', inputW: 5 }] }, {}, 'lighting-given-twice', 'densityWPerM2'],
  [{ room: 'hall', roomAreaM2: 5 }, {}, 'lighting-given-twice', 'roomAreaM2'],
  [{ luminaires: [{ id: 'l', inputW: 5, kind: 'line-voltage-track' }] }, {}, 'field-missing', 'lengthM'],
  [{}, { exterior: { zone: 2, uses: [{ id: 'lot', use: 'parking' }] } }, 'field-missing', 'areaM2'],
  [{}, { exterior: { uses: [{ id: 'lane', use: 'drive-up' }] } }, 'field-missing', 'zone'],
])('refuses %j with %j', (ofSpace, lighting, code, field) => {
  const parsed = parseDesign(designOf([room('sales', 10, ofSpace)], { lighting }));
  expect(parsed.ok || parsed.problems.map((each) => [each.code, each.path?.at(-1)])).toEqual([[code, field]]);
});

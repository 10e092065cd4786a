import { glazed, lit, OFFICE_HOURS, room, SENSOR, WINDOW } from './testing/lit-building';

const OPEN = { lighting: { hours: OFFICE_HOURS } };
const inBlock = (windowsM2, skylightsM2 = 0) => ({ block: { surfaces: glazed(windowsM2, skylightsM2) } });

it.each([
  [0, 'daylight-beyond-openings'],
  [9.99, 'daylight-beyond-openings'],
  [10, undefined],
])('10.5 m² of daylight from %d m² of windows lacks %s', (windowsM2, missing) => {
  const daylight = { illuminanceLx: 500, windows: [{ ...WINDOW, widthM: 7 }] };
  const lighting = { densityWPerM2: 17, daylight, controls: { photocontrol: 'continuous' } };
  const found = lit([room('workshop', 100, lighting, inBlock(windowsM2))], OPEN);
  expect([found.energy()?.missing, found.proposed[0]!.lightingFactor === 1]).toEqual([missing, missing !== undefined]);
});

it.each([
  [1, 6, undefined],
  [1, 6.01, 'daylight-short-of-openings'],
  // Ten windows light 10 × 4.2 m × 2.4 m, which is over 100 m² already.
  [10, 200, 'fail'],
])('%d windows of 4.5 m² described, of %d m² in the wall: %s', (count, windowsM2, expected) => {
  const lighting = { daylight: { windows: [{ ...WINDOW, count }] }, controls: { photocontrol: 'none' } };
  const finding = lit([room('office-open', 500, lighting, inBlock(windowsM2))]).rule('lighting-sidelighting');
  expect(finding?.missing ?? finding?.outcome).toBe(expected);
});

it('does not take a roof with skylights for one without, on either path', () => {
  const found = lit([room('workshop', 900, { densityWPerM2: 9, daylight: {} }, inBlock(0, 40))], OPEN);
  expect([found.rule('lighting-toplighting')?.missing, found.energy()?.missing]).toEqual(
    Array(2).fill('daylight-short-of-openings'),
  );
});

it('lights no deeper than the ceiling is high', () => {
  const daylight = { windows: [{ ...WINDOW, headHeightM: 20 }] };
  expect(lit([room('workshop', 100, { daylight })]).rows('daylit')[0].sidelit).toBeCloseTo(4.2 * 3, 9);
});

it.each([
  [30, 1 - 0.6 * 0.67, 1 - 0.6 * 0.67],
  [31, 1 - 0.6 * 0.3, 1],
])('credits a sensor that waits %d minutes', (sensorDelayMinutes, traded, modelled) => {
  const found = lit([room('storage', 200, { densityWPerM2: 9, controls: { ...SENSOR, sensorDelayMinutes } })], OPEN);
  expect(found.rows('installed-energy')[0].occupancy).toBeCloseTo(traded, 9);
  expect(found.proposed[0]!.lightingFactor).toBeCloseTo(modelled, 9);
});

it('gives no credit for lighting that may be in dwellings', () => {
  const gaps = (...spaces) => lit(spaces, { type: 'multi-unit-residential' }).limits.map(({ missing }) => missing);
  const untyped = room(undefined, 100, { densityWPerM2: 2 });
  expect([gaps(untyped), gaps(untyped, room('dwelling-unit', 900)), gaps(room(undefined, 100))]).toEqual([
    ['spaces.type'],
    [],
    [],
  ]);
});

it.each([
  ['guestRooms', 'guest-room-lighting', 'hotel-guest-room', undefined],
  ['exitSigns', 'exit-signs', 'sales', 'exit-signs'],
  ['separateControls', 'lighting-separate-controls', 'sales', 'plant-growth'],
])('refuses not-applicable for %s where the design has them', (field, rule, type, excluded) => {
  const space = room(type, 50, { luminaires: [{ id: 'lamp', inputW: 9, excluded }] });
  expect(lit([space], { lighting: { declarations: { [field]: 'not-applicable' } } }).rule(rule)?.outcome).toBe(
    'undetermined',
  );
});

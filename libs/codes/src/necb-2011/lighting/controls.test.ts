import { GLAZED, lit, room, SENSOR, SKYLIGHT, WINDOW } from './testing/lit-building';

const outcome = (rule, space, options = {}) => lit([space], options).rule(`lighting-${rule}`)?.outcome;

it.each([
  ['office-enclosed', 24.9, {}, 'fail'],
  ['office-enclosed', 25, {}, 'fail'],
  ['office-enclosed', 25.1, {}, undefined],
  ['office-enclosed', 400, { roomAreaM2: 12 }, 'fail'],
  ['storage', 100, {}, 'fail'],
  ['storage', 100.1, {}, undefined],
  ['classroom', 900, {}, 'fail'],
  ['classroom', 90, { roomUse: 'shop-classroom' }, undefined],
  ['lounge', 90, { roomUse: 'break-room' }, 'fail'],
  ['washroom', 9, { controls: { ...SENSOR, sensorDelayMinutes: 30 } }, 'pass'],
  ['washroom', 9, { controls: { ...SENSOR, sensorDelayMinutes: 31 } }, 'fail'],
  ['washroom', 9, { controls: { ...SENSOR, occupantSensor: 'partial-off' } }, 'fail'],
  ['washroom', 9, { controls: { occupantSensor: 'manual-on' } }, 'undetermined'],
])('sensors: %s of %d m² with %j', (type, areaM2, lighting, expected) => {
  const options = { lighting: { controls: { occupantSensor: 'none' } } };
  expect(outcome('sensors', room(type, areaM2, lighting), options)).toBe(expected);
});

it.each([
  [SENSOR, 'pass'],
  [{ shutOff: 'signal' }, 'pass'],
  [{ shutOff: 'time-switch', overrideHours: 2 }, 'pass'],
  [{ shutOff: 'time-switch', overrideHours: 2.1, occupantSensor: 'none' }, 'fail'],
  [{ shutOff: 'time-switch' }, 'undetermined'],
  [{ shutOff: 'none', occupantSensor: 'none' }, 'fail'],
  [{ shutOff: 'none', ...SENSOR, sensorShare: 0.5 }, 'fail'],
  [{ shutOff: 'patient-care' }, undefined],
  [{}, 'undetermined'],
])('shut-off by %j', (controls, expected) => {
  expect(outcome('shut-off', room('sales', 50, { controls }))).toBe(expected);
});

it.each([
  [250, undefined, 'pass'],
  [251, undefined, 'undetermined'],
  [1000, 250, 'pass'],
  [1000, 251, 'fail'],
  [1001, 1000, 'pass'],
  [1001, 1001, 'fail'],
])('a room of %d m² with a control for %s m²', (areaM2, controlledAreaM2, expected) => {
  expect(outcome('control-area', room('sales', areaM2, { controls: { controlledAreaM2 } }))).toBe(expected);
});

const daylit = (daylight, areaM2 = 2000, more = {}, type = 'office-open') =>
  room(type, areaM2, { daylight, controls: { photocontrol: 'on-off' }, ...more }, { heightM: 5 });
const measured = (daylight) => lit([daylit(daylight)]).rows('daylit')[0];

it('example 5: a window 3 m wide lights 10.08 m², with an aperture of 0.268', () => {
  expect(measured({ windows: [WINDOW] })).toMatchObject({
    sidelit: expect.closeTo(10.08, 9),
    'side-aperture': expect.closeTo(26.8, 1),
  });
});

it('counts shared floor once, and stops at obstructions', () => {
  const row = { ...WINDOW, count: 3, gapM: 0.5, clearLeftM: 0.2, clearDepthM: 2 };
  expect(measured({ windows: [row] }).sidelit).toBeCloseTo((9 + 1 + 0.2 + 0.6) * 2);
  expect(measured({ windows: [WINDOW, { ...WINDOW, id: 'other' }], sidelitOverlapM2: 4 }).sidelit).toBeCloseTo(16.16);
  expect(measured({ skylights: [{ ...SKYLIGHT, columns: 2, columnGapM: 4, clearFrontM: 1 }] }).toplit).toBeCloseTo(
    15 * 6.5,
  );
  const monitor = { id: 'm', widthM: 10, heightM: 1, sillHeightM: 6, visibleTransmittance: 0.5 };
  expect(measured({ monitors: [monitor, { ...monitor, id: 'n', clearDepthM: 2 }] }).toplit).toBe(80);
});

it.each([
  [0.59, 0.9],
  [0.6, 0.7],
])('a well %d m deep passes %d', (wellDepthM, factor) => {
  expect(measured({ skylights: [{ ...SKYLIGHT, wellDepthM }] })['top-aperture']).toBeCloseTo((85 * 2 * factor) / 81, 9);
});

const strip = (litM2, more = {}) => ({
  windows: [{ ...WINDOW, widthM: litM2 / 2, headHeightM: 2, clearLeftM: 0, clearRightM: 0, ...more }],
});
it.each([
  [daylit(strip(100)), undefined],
  [daylit(strip(100.1)), 'fail'],
  [daylit(strip(120, { heightM: 1, visibleTransmittance: 0.2 })), 'fail'],
  [daylit(strip(120, { heightM: 1, visibleTransmittance: 0.199 })), undefined],
  [daylit(strip(120, { overshadowed: true })), undefined],
  [daylit(strip(120), 2000, {}, 'retail-sales'), undefined],
  [daylit(strip(120), 2000, { roomAreaM2: 1000 }), undefined],
  [daylit(strip(120), 2000, { controls: { photocontrol: 'stepped' } }), 'pass'],
  [room('office-open', 100, {}, { block: { surfaces: GLAZED } }), undefined],
  [room('office-open', 101, {}, { block: { surfaces: GLAZED } }), 'undetermined'],
  [room('office-open', 101, { daylight: {} }, { block: { surfaces: GLAZED } }), 'undetermined'],
])('sidelighting, case %#', (space, expected) => {
  expect(outcome('sidelighting', space)).toBe(expected);
});

it('adds up the parts of one room', () => {
  const parts = ['north', 'south'].map((id) => daylit(strip(60, { id }), 300, { room: 'hall' }));
  expect(lit(parts).rule('lighting-sidelighting')).toMatchObject({ outcome: 'fail', figures: { count: 2 } });
});

// A skylight of 13 m by 13 m under a ceiling of 5 m lights 20 m by 20 m.
const roof = (more = {}) => ({ skylights: [{ ...SKYLIGHT, widthM: 13.1, lengthM: 13, ...more }] });
const NORTH = { location: 'Whitehorse', province: 'YT' };
it.each([
  [daylit(roof({ widthM: 13 })), {}, undefined],
  [daylit(roof()), {}, 'fail'],
  [daylit(roof({ visibleTransmittance: 0.0186 })), {}, 'fail'],
  [daylit(roof({ visibleTransmittance: 0.0185 })), {}, undefined],
  [daylit(roof({ overshadowed: true })), {}, undefined],
  [daylit(roof(), 799), {}, 'fail'],
  [daylit(roof(), 799), NORTH, undefined],
  [daylit(roof(), 800), NORTH, 'fail'],
])('toplighting, case %#', (space, options, expected) => {
  expect(outcome('toplighting', space, options)).toBe(expected);
});

it('asks what a skylight in the plenum above lights', () => {
  const surfaces = [
    { id: 'roof', kind: 'roof', areaM2: 500, openings: [{ id: 'sky', areaM2: 20 }] },
    { id: 'ceiling', kind: 'floor', areaM2: 500, beyond: 'block', block: 'b0' },
  ];
  const plenum = room(undefined, 500, {}, { block: { conditioning: 'plenum', spaces: [], surfaces } });
  expect(lit([room('workshop', 500), plenum]).rule('lighting-toplighting')?.missing).toBe('lighting.daylight');
});

it('asks for a declaration only where it applies', () => {
  expect(lit([room('sales', 50)]).rule('guest-room-lighting')).toBeUndefined();
  expect(lit([room('hotel-guest-room', 50)]).rule('guest-room-lighting')?.missing).toBe(
    'lighting.declarations.guestRooms',
  );
  expect(lit([room('sales', 50)], { lighting: { declarations: { ballasts: false } } }).rule('ballasts')?.outcome).toBe(
    'fail',
  );
});

import { BASEMENT, BUILDING, glass, models } from './testing/houses';

it.each([
  [2999, 6.91, 4.67, 2.78, 1.84, 2.92, 1.99],
  [3000, 8.67, 4.67, 3.08, 1.84, 2.92, 2.98],
  [4000, 8.67, 4.67, 3.08, 1.61, 2.75, 2.98],
  [5000, 10.43, 5.02, 3.08, 1.61, 2.75, 3.46],
  [6000, 10.43, 5.02, 3.85, 1.44, 2.41, 3.46],
  [7000, 10.43, 5.02, 3.85, 1.44, 2.41, 3.97],
])('builds the envelope of %d degree-days', (hdd, attic, roofOrFloor, wall, uValue, skylight, foundation) => {
  const changes = {
    building: { ...BUILDING, thermalMass: 'heavy' },
    walls: [
      { id: 'walls', areaM2: 90, rsi: 6 },
      { id: 'rim', kind: 'rim-joist', areaM2: 10, rsi: 1, encloses: 'basement' },
    ],
    ceilings: [
      { id: 'attic', kind: 'attic', areaM2: 70, rsi: 12 },
      { id: 'vault', kind: 'cathedral', areaM2: 30, rsi: 9, slopeDeg: 30 },
    ],
    exposedFloors: [{ id: 'bay', areaM2: 4, rsi: 8 }],
    foundations: [{ ...BASEMENT, walls: [{ ...BASEMENT.walls[0], insulatedHeightM: 1, insulation: 'both' }] }],
    windows: [glass(22), glass(2, { id: 'sky', in: 'vault' })],
  };
  const { reference } = models(changes, hdd);
  expect(reference).toMatchObject({
    building: { ...BUILDING, thermalMass: 'light' },
    walls: [90, 10].map((areaM2) => ({ areaM2, rsi: wall, absorptance: 0.4 })),
    ceilings: [
      { areaM2: 70, rsi: attic },
      { areaM2: 30, rsi: roofOrFloor },
    ],
    exposedFloors: [{ areaM2: 4, rsi: roofOrFloor }],
    foundations: [{ walls: [{ lengthM: 40, heightM: 2.5, depthM: 2, rsi: foundation, insulatedHeightM: undefined }] }],
    doors: Array(4).fill({ uValue }),
    windows: [...Array(4).fill({ uValue, shgc: 0.26 }), { id: 'sky', widthM: 2, uValue: skylight, shgc: 0.26 }],
  });
});

it('treats a roof as a wall from 60°', () => {
  const rsi = (slopeDeg: number) =>
    models({ ceilings: [{ id: 'roof', kind: 'cathedral', areaM2: 100, rsi: 9, slopeDeg }] }).reference.ceilings[0]!.rsi;
  expect([59.9, 60, 60.1].map(rsi)).toEqual([4.67, 3.08, 3.08]);
});

it.each([
  ['detached', { ach50: 1, test: 'unguarded' }, 2.5],
  ['row-end', { ach50: 1, test: 'unguarded' }, 3],
  ['row-end', { ach50: 1, test: 'guarded' }, 2.5],
  ['row-end', { test: 'unguarded' }, 2.5],
  ['semi-detached', { ach50: 1 }, 2.5],
])('gives a %s house with %j an ACH50 of %d', (type, airtightness, ach50) => {
  expect(models({ building: { ...BUILDING, type }, airtightness }).reference.airtightness.ach50).toBe(ach50);
});

it('caps the flow exponent at 0.67', () => {
  const at = (flowExponent: number) => models({ airtightness: { ach50: 1, flowExponent } }).reference.airtightness;
  expect([0.66, 0.67, 0.68].map((n) => at(n).flowExponent)).toEqual([0.66, 0.67, 0.67]);
});

describe('floors on the ground', () => {
  const slab = (floor: object) => ({
    id: 'slab',
    kind: 'slab',
    exposedPerimeterM: 40,
    floor: { areaM2: 100, ...floor },
  });
  const floorOf = (foundation: object, hdd = 3500, soil = 'normal') =>
    models({ site: { location: 'x', soil }, foundations: [foundation] }, hdd).reference.foundations[0]!.floor;
  const STRIP = { rsi: 1.96, insulatedWidthM: 1.2, edgeRsi: 0.98, skirt: undefined };
  const BARE = { rsi: 0.2, edgeRsi: 0 };
  const ZONES = [2900, 3000, 4000, 5000, 6000, 7000];

  it('are bare from the frost line down, and have a strip above it', () => {
    const at = (depthM: number) => floorOf({ ...BASEMENT, walls: [{ ...BASEMENT.walls[0], depthM }] });
    expect([1.19, 1.2, 1.21].map(at)).toMatchObject([STRIP, BARE, BARE]);
    expect(floorOf(slab({ rsi: 5, skirt: { rsi: 2, position: 'vertical', extentM: 1 } }))).toMatchObject(STRIP);
    expect(floorOf({ ...BASEMENT, floor: { areaM2: 100, belowFrostLine: false } })).toMatchObject(STRIP);
  });

  it('have a strip in a walk-out', () => {
    expect(floorOf({ ...BASEMENT, exposedPerimeterM: 50 })).toMatchObject(STRIP);
  });

  it('are insulated all over when heated', () => {
    const floors = ZONES.map((hdd) => floorOf(slab({ embeddedHeating: {}, insulatedWidthM: 1 }), hdd));
    const expected = [2.32, 2.32, 2.32, 2.84, 2.84, 2.84];
    expect(floors).toMatchObject(expected.map((rsi) => ({ rsi, edgeRsi: rsi, insulatedWidthM: undefined })));
  });

  it('have a skirt with an integral footing', () => {
    const floors = ZONES.map((hdd) => floorOf(slab({ integralFooting: true }), hdd));
    expect(floors).toMatchObject([1.96, 1.96, 1.96, 3.72, 3.72, 4.59].map((rsi) => ({ rsi, skirt: { rsi } })));
  });

  it('take the stricter of two categories', () => {
    const both = slab({ integralFooting: true, embeddedHeating: {} });
    expect([floorOf(both, 3500).rsi, floorOf(both, 5000).rsi]).toEqual([2.32, 3.72]);
    expect([5999, 6000, 7000].map((hdd) => floorOf(both, hdd, 'permafrost').rsi)).toEqual([3.72, 4.44, 4.59]);
  });

  it('leave an unheated crawl space as it is, under an insulated floor', () => {
    const { reference } = models({
      foundations: [{ ...BASEMENT, kind: 'crawlspace', conditioned: false }],
      walls: [
        { id: 'walls', areaM2: 100, rsi: 4 },
        { id: 'pony', areaM2: 20, rsi: 0.5, encloses: 'basement' },
      ],
    });
    expect(reference.foundations).toMatchObject([{ floorAboveRsi: 4.67, floor: { rsi: 2 }, walls: [{ rsi: 3.5 }] }]);
    expect(reference.walls).toMatchObject([{ rsi: 3.08 }, { rsi: 0.5 }]);
  });
});

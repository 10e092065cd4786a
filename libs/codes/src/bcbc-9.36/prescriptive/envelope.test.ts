import { BASEMENT, glass } from '../testing/houses';
import { around, finding, MAXIMUM, MINIMUM, UNDER, ZONE_HDD, type Tables } from './testing/check';

const wall = (more: object) => ({
  walls: [
    { id: 'walls', areaM2: 100, rsi: 4 },
    { id: 'x', areaM2: 10, ...more },
  ],
});
const roof = (more: object) => ({ ceilings: [{ id: 'x', areaM2: 100, ...more }] });
const slab = (floor: object) => ({
  foundations: [{ id: 'x', kind: 'slab', exposedPerimeterM: 40, floor: { areaM2: 100, ...floor } }],
});
const basement = (wall: object, floor = {}) => ({
  foundations: [{ ...BASEMENT, floor: { areaM2: 100, ...floor }, walls: [{ ...BASEMENT.walls[0], id: 'x', ...wall }] }],
});
const door = (uValue: number, more = {}) => ({ id: 'x', in: 'walls', widthM: 1, heightM: 2, uValue, ...more });
const pane = (more: object, areaM2 = 1) => ({ windows: [glass(areaM2, { id: 'x', ...more })] });
const six = (value: number) => Array<number>(6).fill(value);
const ROOFS = [4.67, 4.67, 4.67, 5.02, 5.02, 5.02];

const PARTS = {
  attic: ['ceiling-rsi:x', (rsi: number) => roof({ kind: 'attic', rsi })],
  cathedral: ['ceiling-rsi:x', (rsi: number) => roof({ kind: 'cathedral', rsi, slopeDeg: 59.9 })],
  steep: ['ceiling-rsi:x', (rsi: number) => roof({ kind: 'cathedral', rsi, slopeDeg: 60 })],
  flat: ['ceiling-rsi:x', (rsi: number) => roof({ kind: 'flat', rsi })],
  deck: ['ceiling-rsi:x', (rsi: number) => roof({ kind: 'flat', roofDeck: true, rsi })],
  wall: ['wall-rsi:x', (rsi: number) => wall({ rsi })],
  garage: ['wall-rsi:x', (rsi: number) => wall({ rsi, adjacentTo: 'enclosed-space' })],
  shaft: ['wall-rsi:x', (rsi: number) => wall({ rsi, skylightShaft: true })],
  rim: ['rim-joist-rsi:x', (rsi: number) => wall({ rsi, kind: 'rim-joist' })],
  floor: ['floor-rsi:x', (rsi: number) => ({ exposedFloors: [{ id: 'x', areaM2: 9, rsi }] })],
  foundation: ['foundation-wall-rsi:x', (rsi: number) => basement({ rsi })],
  deep: ['slab-rsi:basement', (rsi: number) => basement({}, { rsi })],
  shallow: ['slab-rsi:x', (rsi: number) => slab({ rsi })],
  heated: ['slab-rsi:x', (rsi: number) => slab({ rsi, embeddedHeating: {} })],
  footing: ['slab-rsi:x', (rsi: number) => slab({ rsi, integralFooting: true })],
  permafrost: [
    'slab-rsi:x',
    (rsi: number) => ({ ...slab({ rsi }), site: { location: 'Kamloops, BC', soil: 'permafrost' } }),
  ],
  window: ['window-u:x', (uValue: number) => pane({ uValue })],
  skylight: ['skylight-u:x', (uValue: number) => pane({ uValue, in: 'attic' })],
  door: ['door-u:x', (uValue: number) => ({ doors: [door(uValue, { count: 5 })] })],
} as const;

it.each<[Tables, keyof typeof PARTS, number[]]>([
  ['A', 'attic', [6.91, 8.67, 8.67, 10.43, 10.43, 10.43]],
  ['B', 'attic', [6.91, 6.91, 8.67, 8.67, 10.43, 10.43]],
  ['C', 'attic', [8.67, 8.67, 10.43, 10.43, 10.43, 10.43]],
  ...(['A', 'B', 'C'] as const).flatMap((set): [Tables, keyof typeof PARTS, number[]][] => [
    [set, 'cathedral', ROOFS],
    [set, 'deck', ROOFS],
    [set, 'floor', ROOFS],
    [set, 'skylight', [2.92, 2.92, 2.75, 2.75, 2.41, 2.41]],
    [set, 'door', [1.84, 1.84, 1.61, 1.61, 1.44, 1.44]],
  ]),
  ['A', 'flat', ROOFS],
  ['B', 'flat', ROOFS],
  ['C', 'flat', [5.28, 5.28, 5.28, 5.72, 5.72, 5.72]],
  ['A', 'wall', [2.78, 3.08, 3.08, 3.08, 3.85, 3.85]],
  ['A', 'garage', [2.62, 2.92, 2.92, 2.92, 3.69, 3.69]],
  ['B', 'wall', [2.78, 2.97, 2.97, 2.97, 3.08, 3.08]],
  ['C', 'wall', [3.08, 3.69, 3.69, 3.69, 3.96, 3.96]],
  ['C', 'steep', [3.08, 3.69, 3.69, 3.69, 3.96, 3.96]],
  ['C', 'rim', [2.78, 2.97, 2.97, 2.97, 3.08, 3.08]],
  ['C', 'shaft', [2.78, 2.97, 2.97, 2.97, 3.08, 3.08]],
  ['A', 'foundation', [1.99, 2.98, 2.98, 3.46, 3.46, 3.97]],
  ['B', 'foundation', [1.99, 2.98, 2.98, 2.98, 2.98, 2.98]],
  ['C', 'foundation', [3.46, 3.97, 3.97, 3.97, 3.97, 3.97]],
  ['C', 'deep', six(2.98)],
  ['A', 'shallow', six(1.96)],
  ['B', 'shallow', six(1.96)],
  ['C', 'shallow', six(3.46)],
  ['A', 'heated', [2.32, 2.32, 2.32, 2.84, 2.84, 2.84]],
  ['B', 'heated', [2.32, 2.32, 2.32, 2.84, 2.84, 2.84]],
  ['C', 'heated', [3.46, 3.46, 3.46, 3.97, 3.97, 3.97]],
  ['A', 'footing', [1.96, 1.96, 1.96, 3.72, 3.72, 4.59]],
  ['B', 'footing', [1.96, 1.96, 1.96, 2.84, 2.84, 3.72]],
  ['C', 'footing', [3.46, 3.46, 3.46, 3.97, 3.97, 3.97]],
  ['B', 'permafrost', [1.96, 1.96, 1.96, 1.96, 4.44, 4.44]],
  ['C', 'permafrost', [3.46, 3.46, 3.46, 3.46, 4.44, 4.44]],
  ['A', 'window', [1.84, 1.84, 1.61, 1.61, 1.44, 1.44]],
  ['C', 'window', six(1.22)],
])('holds tables %s, %s, to %j', (tables, part, limits) => {
  const [requirement, make] = PARTS[part];
  const outcomes = limits.map((limit, zone) =>
    around(limit, requirement, (value) => ({ ...UNDER[tables], ...make(value) }), { hdd: ZONE_HDD[zone] }),
  );
  expect(outcomes).toEqual(Array(6).fill(requirement.includes('-u:') ? MAXIMUM : MINIMUM));
});

describe('foundations', () => {
  const inA = (changes: object) => ({ ...UNDER.A, ...changes });

  it('are walls from 600 mm above ground', () => {
    const limits = [1.801, 1.8, 1.799].map(
      (depthM) => finding('exposed-foundation-rsi:x', basement({ heightM: 2.4, depthM }))?.limit,
    );
    expect(limits).toEqual([undefined, 3.69, 3.69]);
  });

  it('need no floor insulation from the frost line down, under tables A and B', () => {
    const limits = [1.199, 1.2, 1.201].map((depthM) => finding('slab-rsi:basement', inA(basement({ depthM })))?.limit);
    expect(limits).toEqual([1.96, undefined, undefined]);
  });

  it('hold the height, strip, edge and skirt', () => {
    expect(around(2.5, 'insulated-height:x', (insulatedHeightM) => basement({ insulatedHeightM }))).toEqual(MINIMUM);
    expect(around(1.2, 'slab-strip:x', (insulatedWidthM) => inA(slab({ insulatedWidthM })))).toEqual(MINIMUM);
    expect(around(0.98, 'slab-edge-rsi:x', (edgeRsi) => inA(slab({ edgeRsi })))).toEqual(MINIMUM);
    expect(around(3.46, 'slab-edge-rsi:x', (edgeRsi) => slab({ edgeRsi }))).toEqual(MINIMUM);
    const skirted = (rsi: number) =>
      slab({ rsi: 4.2, integralFooting: true, skirt: { rsi, position: 'horizontal', extentM: 1 } });
    expect(around(4, 'slab-skirt-rsi:x', skirted)).toEqual(MINIMUM);
    expect(finding('slab-wholly-insulated:x', slab({ insulatedWidthM: 1.2 }))?.outcome).toBe('fail');
  });

  it('accept insulation outside the wall, or on top of the slab without a break', () => {
    expect(
      finding('slab-perimeter-rsi:basement', inA(basement({ depthM: 0.5, insulation: 'exterior' })))?.outcome,
    ).toBe('pass');
    expect(finding('slab-edge-rsi:x', inA({ ...slab({}), slabsInsulatedOnTop: ['x'] }))).toBeUndefined();
  });

  it('judge the floor over an unheated one', () => {
    const over = (venting: string) =>
      finding('floor-rsi:basement', { foundations: [{ ...BASEMENT, conditioned: false, venting }] });
    expect([over('vented')?.limit, over('closed')?.limit]).toEqual([4.67, 4.51]);
  });
});

describe('openings', () => {
  it.each([
    [3999, 1, 2.6],
    [7000, 1, 2.6],
    [3999, 3, 2.1],
    [3999, 4, 1.84],
    [4000, 2, 2.1],
    [4000, 3, 1.61],
    [5999, 2, 2.1],
    [6000, 2, 2],
    [6000, 3, 1.44],
  ])('at %d degree-days, %d doors may reach %d', (hdd, count, limit) => {
    const doors = (u: number) => ({ ...roof({ id: 'attic', kind: 'attic', rsi: 5 }), doors: [door(u, { count })] });
    expect(around(limit, 'door-u:x', doors, { hdd })).toEqual(MAXIMUM);
  });

  it('earn one more door with ceilings 0.88 better, below 6000 degree-days', () => {
    const doors = (count: number) => (rsi: number) => ({
      ...roof({ id: 'attic', kind: 'attic', rsi }),
      doors: [door(2, { count })],
    });
    expect(around(7.79, 'door-u:x', doors(4))).toEqual(MINIMUM);
    expect(finding('door-u:x', doors(3)(20), { hdd: 6000 })?.outcome).toBe('fail');
  });

  it('weigh a door with its glass', () => {
    expect(finding('door-u:door', pane({ in: 'door', uValue: 2.1 }, 0.5))?.actual).toBe(1.35);
  });

  it('hold glass block, vehicle doors and hatches, and leave storm windows alone', () => {
    expect(around(2.9, 'glass-block-u:x', (uValue) => pane({ product: 'glass-block', uValue }))).toEqual(MAXIMUM);
    expect(around(1.85, 'glass-block-area:', (areaM2) => pane({ product: 'glass-block' }, areaM2))).toEqual(MAXIMUM);
    for (const [product, rsi] of [
      ['vehicle', 1.1],
      ['hatch', 2.6],
    ] as const) {
      expect(around(rsi, `${product}-rsi:x`, (nominalRsi) => ({ doors: [door(5, { product, nominalRsi })] }))).toEqual(
        MINIMUM,
      );
    }
    expect(finding('hatch-rsi:x', { doors: [door(5, { product: 'hatch' })] })?.missing).toBe('nominalRsi');
    expect(finding('window-u:x', pane({ product: 'storm', uValue: 5 }))?.outcome).toBe('not-applicable');
  });

  it.each([
    [3999, 'non-metallic', 3, false, [], 'pass'],
    [4000, 'non-metallic', 3, false, [], 'fail'],
    [3999, 'non-metallic', 2, true, [0.1], 'pass'],
    [3999, 'non-metallic', 2, true, [0.101], 'fail'],
    [3999, 'non-metallic', 2, false, [0.1], 'fail'],
    [3999, 'thermally-broken-metal', 3, false, [0.2, 0.2], 'pass'],
    [4000, 'thermally-broken-metal', 3, false, [0.2, 0.2], 'fail'],
    [5999, 'thermally-broken-metal', 3, true, [0.2, 0.2], 'pass'],
    [6000, 'thermally-broken-metal', 3, true, [0.1, 0.1], 'fail'],
    [5999, 'non-metallic', 3, true, [0.2], 'pass'],
    [5999, 'non-metallic', 3, false, [0.2, 0.2], 'pass'],
    [6000, 'non-metallic', 3, false, [0.2, 0.2], 'fail'],
    [6000, 'non-metallic', 3, false, [0.1, 0.1], 'pass'],
    [6000, 'non-metallic', 3, true, [0.2, 0.2], 'pass'],
    [3000, 'metal', 3, true, [0.1, 0.1], 'fail'],
  ])('site-built at %d: %s, %d panes, argon %s, coatings %j: %s', (hdd, frame, panes, argon, coatings, outcome) => {
    const built = pane({ uValue: 3, siteBuilt: { frame, panes, argon, coatings } });
    expect(finding('site-built:x', { ...UNDER.A, ...built }, { hdd })?.outcome).toBe(outcome);
    expect(finding('window-u:x', built, { hdd })?.outcome).toBe('fail');
  });
});

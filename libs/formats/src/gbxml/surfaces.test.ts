import { openingsAreaM2, spaceTotals } from '@lintel/design';
import fc from 'fast-check';
import { imported, noteOf } from '../testing/imported-gbxml';
import { flat, opening, polygon, SOUTH_WALL, space, surface, tag, upright, value } from '../testing/sample-gbxml';

const TWO = space('a') + space('b');
const surfacesOf = (...surfaces: string[]) =>
  imported({ spaces: TWO, surfaces: surfaces.join('') }).blocks[0]?.surfaces;

it('turns walls and their outlines by the model’s azimuth', () => {
  const [wall] = imported({ location: value('CADModelAzimuth', 90) }).blocks[0]?.surfaces ?? [];
  expect(wall).toMatchObject({ facing: 270, areaM2: 30, openings: [{ areaM2: 6, type: 'glass' }] });
  expect(wall?.outline).toEqual([
    [0, 0, 0],
    [0, -10, 0],
    [0, -10, 3],
    [0, 0, 3],
  ]);
});

it('measures a sloped roof, and a wall given only as a rectangle', () => {
  const rectangle = [value('Azimuth', 45), value('Tilt', 90), value('Width', 4), value('Height', 3)];
  expect(
    surfacesOf(
      surface(
        'roof',
        'Roof',
        ['a'],
        polygon([
          [0, 0, 3],
          [10, 0, 3],
          [10, 4, 6],
          [0, 4, 6],
        ]),
      ),
      surface('wall', 'ExteriorWall', ['a'], tag('RectangularGeometry', {}, ...rectangle)),
    ),
  ).toMatchObject([
    { kind: 'roof', areaM2: 50, tiltDeg: 36.9, facing: 180 },
    { kind: 'wall', areaM2: 12, facing: 45 },
  ]);
});

it('finds depths from grade, and puts a buried window outdoors', () => {
  const well = opening('w', 'FixedWindow', upright([1, 0], [3, 0], 99, 100));
  const building = imported({
    surfaces:
      surface('wall', 'UndergroundWall', ['a'], upright([0, 0], [10, 0], 97, 100), well) +
      surface('slab', 'UndergroundSlab', ['a', 'a'], flat(97)),
  });
  expect(building.blocks[0]).toMatchObject({
    storey: 0,
    surfaces: [
      { kind: 'wall', beyond: 'ground', areaM2: 28, depthM: 3 },
      { kind: 'wall', beyond: 'outdoors', areaM2: 2, openings: [{ areaM2: 2 }] },
      { kind: 'floor', beyond: 'ground', areaM2: 100, depthM: 3 },
    ],
  });
});

it('tells a ceiling from a floor by the heights of the spaces', () => {
  const walls = (lower: string, upper: string) =>
    surface('1', 'ExteriorWall', [lower], SOUTH_WALL) +
    surface('2', 'ExteriorWall', [upper], upright([0, 0], [10, 0], 3, 6));
  const deck = surface('deck', 'InteriorFloor', ['a', 'b'], flat(3));
  expect(surfacesOf(deck, walls('a', 'b'))?.[0]).toMatchObject({ kind: 'roof', block: 'b-block' });
  expect(surfacesOf(deck, walls('b', 'a'))?.[0]).toMatchObject({ kind: 'floor', block: 'b-block' });
});

it('opens air surfaces, keeps only the mass of a wall within a block, and leaves shades out', () => {
  expect(
    surfacesOf(
      surface('air', 'Air', ['a', 'b'], SOUTH_WALL),
      surface('between', 'InteriorWall', ['a', 'b'], SOUTH_WALL, opening('arch', 'Air', upright([0, 0], [2, 0]))),
      surface('within', 'InteriorWall', ['a', 'a'], SOUTH_WALL),
      surface('shade', 'Shade', [], SOUTH_WALL),
    ),
  ).toMatchObject([
    { open: true, areaM2: 36 },
    { beyond: 'block', open: false, areaM2: 24 },
    { beyond: 'adiabatic', areaM2: 60 },
  ]);
});

it.each([
  [
    'overfilled-area',
    surface('s', 'ExteriorWall', ['a'], SOUTH_WALL, opening('w', 'FixedWindow', upright([0, 0], [20, 0]))),
  ],
  ['one-sided-area', surface('s', 'InteriorWall', ['a'], SOUTH_WALL)],
  ['stray-area', surface('s', 'ExteriorWall', ['nobody'], SOUTH_WALL)],
])('notes %s', (code, surfaces) => {
  expect(noteOf(imported({ surfaces }), code)).toEqual({ count: 1, first: 's', areaM2: 30 });
});

it('thins an outline of too many corners, and adds up a model of too many surfaces', () => {
  const round = Array.from({ length: 720 }, (_, i) => [
    10 * Math.cos((i * Math.PI) / 360),
    10 * Math.sin((i * Math.PI) / 360),
    3,
  ]);
  const [roof] = surfacesOf(surface('roof', 'Roof', ['a'], polygon(round))) ?? [];
  expect([roof?.areaM2, roof?.outline?.length]).toEqual([expect.closeTo(314.16, 1), 180]);
  expect(surfacesOf(surface('s', 'ExteriorWall', ['a'], SOUTH_WALL).repeat(3001))).toMatchObject([{ areaM2: 90_030 }]);
});

it('makes a valid design of any surfaces at all', () => {
  const id = fc.constantFrom('a', 'b', 'c', '', 'wall', 'é ?', 'x'.repeat(70));
  const at = fc.constantFrom(0, 1e-5, 0.02, 3, -7.5, 40);
  const shape = fc.array(fc.tuple(at, at, at), { minLength: 1, maxLength: 5 }).map(polygon);
  const hole = fc
    .tuple(id, fc.constantFrom('Air', 'SlidingDoor', 'FixedSkylight'), shape)
    .map((all) => opening(...all));
  const type = fc.constantFrom(
    'ExteriorWall',
    'Roof',
    'Air',
    'Ceiling',
    'InteriorWall',
    'UndergroundWall',
    'SlabOnGrade',
  );
  const any = fc
    .tuple(id, type, fc.array(id, { maxLength: 3 }), shape, fc.array(hole, { maxLength: 3 }))
    .map(([name, kind, spaces, geometry, holes]) => surface(name, kind, spaces, geometry, ...holes));
  const property = fc.property(fc.array(any, { maxLength: 8 }), (surfaces) => {
    const building = imported({ spaces: TWO + space('c', { conditionType: 'Vented' }), surfaces: surfaces.join('') });
    expect(spaceTotals(building)).toEqual({ floorAreaM2: 300, spaces: 3 });
    const all = building.blocks.flatMap((block) => block.surfaces);
    expect(all.filter(({ areaM2, openings }) => openingsAreaM2(openings) > areaM2 + 1e-9)).toEqual([]);
  });
  fc.assert(property, { seed: 9, numRuns: 100 });
});

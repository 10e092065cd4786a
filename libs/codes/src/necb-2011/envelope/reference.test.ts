import { elementsOf, openingsAreaM2 } from '@lintel/design';
import fc from 'fast-check';
import { sumOf } from '../../collections';
import { referenceEnvelope } from '.';
import { block, box, FACINGS, modelOf, ROOF, SLAB, walls } from './testing/box';

function referenceOf(changes, hdd = 4000) {
  const building = referenceEnvelope(modelOf(box(changes)), hdd);
  const surface = (id) => building.blocks.flatMap(({ surfaces }) => surfaces).find((each) => each.id === id);
  return {
    building,
    surface,
    assembly: (id) => building.assemblies.find((each) => each.id === surface(id).assembly),
    type: (opening) => building.openingTypes.find(({ id }) => id === opening.type),
    glazing: () => FACINGS.map((facing) => Number(openingsAreaM2(surface(`wall-${facing}`).openings).toFixed(2))),
  };
}

it.each([
  ['up', [10, 20, 50, 20], [40, 80, 200, 80]],
  ['down', [200, 200, 240, 160], [100, 100, 120, 80]],
  ['evenly from none', [], [100, 100, 100, 100]],
  ['past a wall that is full', [0, 0, 10, 0], [54.17, 54.17, 237.5, 54.17]],
])('scales the windows %s', (_, drawn, expected) => {
  expect(referenceOf({ surfaces: walls(drawn) }).glazing()).toEqual(expected);
});

it('always reaches the FDWR, overfills no wall, and repeats no id', () => {
  const drawn = fc.array(fc.integer({ min: 0, max: 250 }), { minLength: 4, maxLength: 4 });
  const property = fc.property(drawn, fc.integer({ min: 4000, max: 7000 }), (areas, hdd) => {
    const { glazing, building } = referenceOf({ surfaces: walls(areas) }, hdd);
    const ids = elementsOf(building).map(({ element }) => element.id);
    expect(sumOf(glazing(), (m2) => m2)).toBeCloseTo((2000 - 0.2 * hdd) / 3, 1);
    expect(Math.max(...glazing())).toBeLessThanOrEqual(250);
    expect(new Set(ids).size).toBe(ids.length);
  });
  fc.assert(property, { seed: 9, numRuns: 60 });
});

it('keeps doors their size, the SHGC and neighbours, and drops shading', () => {
  const shading = { widthM: 1, heightM: 1, overhang: { depthM: 1 } };
  const openings = [
    { id: 'entry', kind: 'door', type: 'door', areaM2: 4 },
    { id: 'pane', type: 'glass', areaM2: 16, shading },
  ];
  const { surface, type } = referenceOf({
    surfaces: [{ ...walls()[0], obstructionDeg: 20, openings }],
    types: { door: { uValue: 4 }, glass: { uValue: 1 } },
  });
  const wall = surface('wall-N');
  expect(wall).toMatchObject({ obstructionDeg: 20, openings: [{ areaM2: 4 }, { areaM2: 96, shading: undefined }] });
  expect(wall.openings.map(type)).toMatchObject([{ uValue: 2.2 }, { uValue: 2.2, shgc: 0.3 }]);
});

it('copies skylights up to 5 %', () => {
  const skylights = (areaM2) =>
    referenceOf({ surfaces: [{ ...ROOF, openings: [{ id: 'sky', type: 'glass', areaM2 }] }] }).surface('top')
      .openings[0].areaM2;
  expect([20, 50, 100].map(skylights)).toEqual([20, 50, 50]);
});

it('gives one assembly the limit of each use, and only a roof a new colour', () => {
  const { assembly } = referenceOf({
    surfaces: [...walls(), { ...ROOF, assembly: 'wall' }],
    parts: { wall: { uValue: 1, absorptance: 0.2 } },
  });
  expect([assembly('wall-N'), assembly('top')]).toMatchObject([
    { uValue: 0.247, absorptance: 0.2 },
    { uValue: 0.183, absorptance: 0.7 },
  ]);
});

it('varies the insulation of a concrete wall, however thin it is, and makes the wall lightweight', () => {
  const layers = [{ rsi: 0.08, heatCapacityKjPerM2K: 8 }, { rsi: 0.1 }, { rsi: 0.155, heatCapacityKjPerM2K: 380 }];
  // 1 / 0.247 − 0.15 of films − 0.235
  expect(referenceOf({ parts: { wall: { layers } } }).assembly('wall-N').layers).toEqual([
    { rsi: 0.08, heatCapacityKjPerM2K: 8 },
    { rsi: 3.6636, heatCapacityKjPerM2K: 0 },
    { rsi: 0.155, heatCapacityKjPerM2K: 37.5 },
  ]);
});

it('insulates against the ground as far as prescribed, and under a slab that keeps its mass', () => {
  const layers = [{ rsi: 0.2 }, { rsi: 0.07, heatCapacityKjPerM2K: 300 }];
  const surfaces = [SLAB, { ...SLAB, id: 'deep', depthM: 3 }, { ...SLAB, id: 'side', kind: 'wall', depthM: 3 }];
  const design = { surfaces, parts: { slab: { uValue: 2, layers } } };
  const { surface, assembly } = referenceOf(design);
  const ids = ['bottom', 'deep', 'side'];
  expect(ids.map((id) => [assembly(id).uValue, surface(id).insulatedWidthM])).toEqual([
    [0.757, 1.2],
    [2, undefined],
    [0.284, 2.4],
  ]);
  expect(assembly('bottom').layers).toMatchObject([...layers, { rsi: 0.891 }]);
  expect(referenceOf(design, 7000).surface('bottom').insulatedWidthM).toBeUndefined();
});

it('leaves an existing building alone, and lets its blank walls excuse the glass of an addition', () => {
  const [glazed, ...old] = walls([200, 10, 0, 0]);
  const { glazing, assembly } = referenceOf({
    building: { type: 'office', storeys: 1, addition: 'with-existing' },
    parts: { wall: { uValue: 1 } },
    blocks: [block('wing', [glazed]), block('main', old, { existing: true })],
  });
  expect(glazing()).toEqual([200, 10, 0, 0]);
  expect([assembly('wall-N').uValue, assembly('wall-E').uValue]).toEqual([0.247, 1]);
});

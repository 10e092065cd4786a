import fc from 'fast-check';
import { parseDesign } from '../../parse-design';
import { conditionedAreaM2, envelopeOf, openingsAreaM2 } from '../geometry';
import { STARTING_SYSTEMS, startingFactsJsonSchema } from './facts';
import { startingBuilding } from './starting-building';

const OFFICE = { location: 'Ottawa, ON', type: 'office', lengthM: 40, widthM: 20, storeys: 3, storeyHeightM: 4 };

function started(facts = {}) {
  const design = startingBuilding({ ...OFFICE, ...facts });
  const parsed = design.ok ? parseDesign(design.value) : design;
  if (!parsed.ok || parsed.value.kind !== 'building') throw new Error(JSON.stringify(parsed));
  return parsed.value.building;
}
const ids = (facts: object) => started({ storeys: 1, ...facts }).blocks.map(({ id }) => id.replace('ground-', ''));

it('zones a storey into four strips of 4.5 m and a core', () => {
  const { blocks } = started({ storeys: 1 });
  expect(blocks.map(({ spaces }) => spaces[0]?.areaM2)).toEqual([159.75, 69.75, 159.75, 69.75, 341]);
  expect(blocks[0]?.surfaces.map(({ block, beyond, areaM2 }) => [block ?? beyond, areaM2])).toEqual([
    ['outdoors', 160],
    ['ground-right', 25.46],
    ['ground-left', 25.46],
    ['ground-core', 124],
    ['ground', 159.75],
    ['outdoors', 159.75],
  ]);
});

it('multiplies the middle storeys, unless each is asked for', () => {
  const fronts = started({ storeys: 10 }).blocks.filter(({ id }) => id.endsWith('front'));
  expect(fronts.map(({ multiplier }) => multiplier)).toEqual([1, 8, 1]);
  expect(started({ storeys: 40, eachStorey: true }).blocks).toHaveLength(200);
});

it.each([
  [{ widthM: 12 }, ['front', 'right', 'back', 'left', 'core']],
  [{ widthM: 11.9 }, ['front', 'back']],
  [{ lengthM: 8 }, ['left', 'right']],
  [{ widthM: 5 }, ['all']],
  [{ lengthM: 10, widthM: 10 }, ['all']],
  [{ type: 'warehouse' }, ['office', 'storage']],
  [{ type: 'warehouse', widthM: 8 }, ['storage']],
  [{ type: 'multi-unit-residential', lengthM: 20, widthM: 18 }, ['unit-1', 'unit-2', 'unit-3', 'unit-4', 'corridor']],
  [{ type: 'multi-unit-residential', lengthM: 20, widthM: 10 }, ['unit-1', 'unit-2', 'corridor']],
  [{ type: 'multi-unit-residential', lengthM: 12, widthM: 6 }, ['unit-1']],
])('lays out %j', (facts, expected) => expect(ids(facts)).toEqual(expected));

it('names the source of its outdoor air, and gives none where it has no source', () => {
  const air = (facts: object) => {
    const { building, blocks } = started(facts);
    return [blocks[0]?.spaces[0]?.outdoorAir?.lpsPerM2, building.ventilationBasis];
  };
  expect(air({ type: 'school' })).toEqual([1, expect.stringContaining('Table 4.3.2.A')]);
  expect(air({ type: 'hospital' })).toEqual([undefined, undefined]);
  expect(air({ outdoorAirLpsPerM2: 0.7 })).toEqual([0.7, undefined]);
});

it('refuses a bad fact, and more blocks than a design holds', () => {
  expect(startingBuilding({ ...OFFICE, widthM: 2 })).toMatchObject({ problems: [{ path: ['widthM'] }] });
  expect(startingBuilding({ ...OFFICE, type: 'multi-unit-residential', storeys: 150, eachStorey: true })).toMatchObject(
    {
      problems: [{ code: 'start-too-many-blocks' }],
    },
  );
  expect(startingFactsJsonSchema().required).toEqual(['location', 'type', 'lengthM', 'widthM', 'storeys']);
});

it('keeps the areas of the box, and draws each outside wall the way it faces', () => {
  const facts = fc.record({
    type: fc.constantFrom('office', 'warehouse', 'multi-unit-residential'),
    lengthM: fc.integer({ min: 30, max: 900 }).map((dm) => dm / 10),
    widthM: fc.integer({ min: 30, max: 400 }).map((dm) => dm / 10),
    storeys: fc.integer({ min: 1, max: 6 }),
    orientationDeg: fc.integer({ min: 0, max: 360 }),
    glazingRatio: fc.constantFrom(0.4, 0.95),
    system: fc.constantFrom(...STARTING_SYSTEMS),
    fuel: fc.constantFrom('natural-gas', 'electricity', 'oil'),
    basement: fc.boolean(),
  });
  const property = fc.property(facts, (given) => {
    const { lengthM, widthM, storeys, basement, glazingRatio } = given;
    const building = started(given);
    const outside = envelopeOf(building).filter(({ exposure }) => exposure === 'outdoors');
    const walls = outside.filter(({ role }) => role === 'wall');
    const total = (of: typeof outside, area = ({ surface }: (typeof outside)[0]) => surface.areaM2) =>
      of.reduce((sum, each) => sum + each.listedIn.multiplier * area(each), 0);
    expect(conditionedAreaM2(building) / (lengthM * widthM * (storeys + Number(basement)))).toBeCloseTo(1, 2);
    expect(total(walls) / (2 * (lengthM + widthM) * 4 * storeys)).toBeCloseTo(1, 2);
    expect((total(outside) - total(walls)) / (lengthM * widthM)).toBeCloseTo(1, 2);
    expect(total(walls, ({ surface }) => openingsAreaM2(surface.openings)) / total(walls)).toBeCloseTo(glazingRatio, 2);
    const askew = walls.filter(({ surface }) => {
      const [[x1, y1], [x2, y2]] = surface.outline as [[number, number], [number, number]];
      return Math.cos(Math.atan2(y2 - y1, x1 - x2) - (Number(surface.facing) * Math.PI) / 180) < 0.999;
    });
    expect(askew).toEqual([]);
  });
  fc.assert(property, { seed: 9, numRuns: 60 });
});

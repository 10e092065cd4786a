import { block, BOILERS, CHILLED, design, DX, ELECTRIC, HOT_WATER, ROOFTOP, selected } from './testing/designs';

const systemOf = (space, building = {}, more = {}) =>
  selected(design({ building, blocks: [block('a', 200, space)], ...more }))[0]!.system;
const CHILLERS = [{ id: 'chillers', chillers: [{ id: 'chiller', type: 'scroll', condenser: 'air', cop: 3 }] }];
const GROUND = [{ id: 'loop', source: 'ground' }];
const LOOP = [{ id: 'loop', source: 'boiler-and-tower', plant: 'boilers', tower: { id: 'tower' } }];
const ON_LOOP = {
  id: 'unit',
  type: 'water-source',
  heatPump: { waterLoop: 'loop', cop: 4 },
  cooling: { ...DX, waterLoop: 'loop', cop: 4 },
};

it.each([
  [{ type: 'office-open' }, 2, 3],
  [{ type: 'office-open' }, 3, 6],
  [{ type: 'classroom' }, 4, 3],
  [{ type: 'classroom' }, 5, 6],
  [{ type: 'repair-garage' }, 9, 4],
  [{ type: 'hospital-patient' }, 9, 3],
  [{ type: 'food-preparation' }, 9, 3],
  [{ type: 'food-preparation', specialUse: 'vented-kitchen' }, 1, 4],
  [{ specialUse: 'historical-collections' }, 1, 2],
  [{ specialUse: 'refrigerated-storage' }, 1, 5],
  [{ specialUse: 'ice-rink' }, 1, 7],
])('gives %j in %d storeys System %d', (space, storeys, system) => {
  expect(systemOf(space, { storeys })).toBe(system);
});

it('gives a data room fan coils above 20 kW of cooling', () => {
  const cooledBy = (capacityKw) =>
    systemOf({ specialUse: 'data-processing' }, {}, { airSystems: [{ ...ROOFTOP, cooling: { ...DX, capacityKw } }] });
  expect([19.9, 20, 20.1].map(cooledBy)).toEqual([1, 1, 2]);
});

it.each([
  [1, { airSystems: [{ id: 'unit', type: 'make-up-air', heating: ELECTRIC }] }],
  ['as-proposed', { airSystems: [{ id: 'unit', type: 'packaged-terminal', heating: ELECTRIC, cooling: DX }] }],
  [
    'as-proposed',
    { airSystems: [{ id: 'unit', type: 'fan-coil', heating: ELECTRIC, cooling: CHILLED }], coolingPlants: CHILLERS },
  ],
  ['through-the-wall', { airSystems: [{ ...ROOFTOP, type: 'variable-volume' }] }],
  ['through-the-wall', { airSystems: [ON_LOOP], waterLoops: LOOP, heatingPlants: BOILERS }],
  ['heat-pump', { airSystems: [ON_LOOP], waterLoops: GROUND }],
])('gives a dwelling %s (case %#)', (system, more) => {
  expect(systemOf({ type: 'dwelling-unit' }, {}, more)).toBe(system);
});

it('answers a heat pump with a heat pump, except on a boiler loop and in a rink', () => {
  const plant = [{ id: 'boilers', boilers: [{ id: 'pump', source: 'heat-pump', cop: 3 }] }];
  expect(systemOf({}, {}, { airSystems: [{ ...ROOFTOP, heating: HOT_WATER }], heatingPlants: plant })).toBe(
    'heat-pump',
  );
  expect(systemOf({}, {}, { airSystems: [ON_LOOP], waterLoops: LOOP, heatingPlants: BOILERS })).toBe(3);
  expect(systemOf({ specialUse: 'ice-rink' }, {}, { airSystems: [ON_LOOP], waterLoops: GROUND })).toBe(7);
});

describe('grouping', () => {
  const beside = (areaM2, space, more = {}) =>
    selected(
      design({
        building: { storeys: 3 },
        blocks: [block('a', 900, { type: 'office-open' }), block('b', areaM2, space, more)],
      }),
    )[1];

  it('puts a meeting room with its offices up to a tenth of the storey', () => {
    expect([99, 100, 101].map((areaM2) => beside(areaM2, { type: 'conference' })!.system)).toEqual([6, 6, 3]);
  });

  it('merges a small use on another storey only if it keeps the same hours', () => {
    expect(beside(90, { type: 'workshop' }, { storey: 2 })).toMatchObject({ system: 6, grouping: 'minor-use' });
    expect(beside(90, { type: 'dining-other' }, { storey: 2 })).toMatchObject({ system: 3, grouping: 'own-use' });
  });

  it('gives a corridor the system and schedule of its neighbours, and never merges a kitchen', () => {
    expect(beside(500, { type: 'corridor-wide' })).toMatchObject({ system: 6, block: { schedule: 'A' } });
    expect(beside(10, { specialUse: 'vented-kitchen' })!.system).toBe(4);
  });
});

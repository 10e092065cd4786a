import { fanPowerKw } from '../../building';
import { heatingLoopOf } from '../../building/model/plants';
import { Equipment } from '../../building/model/equipment';
import { NECB_CURVES } from '../../necb/curves';
import {
  block,
  BOILERS,
  CHILLED,
  compared,
  design,
  DX,
  ELECTRIC,
  enteredAs,
  GAS,
  HOT_WATER,
  ROOFTOP,
} from './testing/designs';

const referenceOf = (more): any => compared(design(more)).reference.building;
const LARGE = { ...ROOFTOP, supplyFan: { powerKw: 10 } };
const TALL = { building: { storeys: 3 }, airSystems: [LARGE] };

describe.each([
  [3, { airSystems: [LARGE] }],
  [6, TALL],
])('System %d', (system, more) => {
  let first;
  beforeAll(() => (first = compared(design({ ...more, blocks: [block('a', 4000)] })).reference));

  it('meets worked examples 14 and 17', () => {
    const { heatingPlants, airSystems } = first.building;
    const { supplyFan, returnFan } = airSystems[0];
    const fansKw = [supplyFan, returnFan].map((fan) => fan && Number(fanPowerKw(fan, 10_000)!.toFixed(2)));
    expect(fansKw).toEqual(system === 3 ? [16, undefined] : [18.18, 8.33]);
    const loop = heatingLoopOf(heatingPlants[0], new Equipment(first.building, NECB_CURVES));
    expect([-30, -8, 10].map(loop.supplyC)).toEqual([82, 71, 60]);
  });

  it('comes out equal when it is entered as the design', () => {
    const { proposed, reference } = compared(enteredAs(first.building));
    expect(proposed.result.energyGJ.total / first.result.energyGJ.total).toBeCloseTo(1, 6);
    expect(reference.result.energyGJ.total / proposed.result.energyGJ.total).toBeCloseTo(1, 6);
  });
});

it('copies the power of fans under 10 kW', () => {
  const fanOf = (powerKw) => referenceOf({ airSystems: [{ ...ROOFTOP, supplyFan: { powerKw } }] }).airSystems[0];
  expect(fanOf(9.9)).toMatchObject({
    supplyFan: { powerKw: expect.closeTo(9.9) },
    cooling: { ratedFanKw: expect.closeTo(9.9) },
  });
  expect(fanOf(10).supplyFan).toEqual({ ...fanOf(10).supplyFan, pressurePa: 640, efficiency: 0.4 });
});

it('has an economizer and heat recovery only where the proposed system must', () => {
  const ventilated = (flowLps, areaM2) =>
    referenceOf({ blocks: [block('a', areaM2, { outdoorAir: { flowLps } })] }).airSystems[0];
  // 0.00123 × 2700 L/s × (22 + 25) K is 156 kW.
  expect(ventilated(2700, 1000)).toMatchObject({
    economizer: { integrated: true },
    heatRecovery: { sensibleEffectiveness: 0.5 },
  });
  expect(Object.keys(ventilated(50, 100))).toEqual(expect.not.arrayContaining(['economizer', 'heatRecovery']));
});

it('keeps the shares of two fuels', () => {
  const hvac = { system: 'unit', baseboards: { ...ELECTRIC, capacityKw: 30 } };
  const { reference } = compared(
    design({
      blocks: [block('a', 1000, {}, { hvac })],
      airSystems: [{ ...ROOFTOP, heating: { ...GAS, capacityKw: 90 } }],
    }),
  );
  const { heating } = reference.result.building.capacityKw;
  expect(heating['natural-gas']! / heating.electricity!).toBeCloseTo(3);
});

it('buys what the design buys', () => {
  const { heatingPlants, coolingPlants } = referenceOf({
    airSystems: [{ ...ROOFTOP, heating: HOT_WATER, cooling: CHILLED }],
    heatingPlants: [{ id: 'boilers', boilers: [{ id: 'steam', source: 'purchased' }] }],
    coolingPlants: [{ id: 'chillers', chillers: [{ id: 'district', type: 'purchased' }] }],
  });
  expect([heatingPlants[0].boilers[0].source, coolingPlants[0].chillers[0].type]).toEqual(['purchased', 'purchased']);
});

it('backs a heat pump with the fuel that the design uses most, if the heat pump uses over a third', () => {
  const pumped = (heatPump) =>
    referenceOf({
      blocks: [block('a', 1000, {}, { hvac: { system: 'unit', baseboards: { ...ELECTRIC, capacityKw: 0.1 } } })],
      airSystems: [{ ...ROOFTOP, heatPump }],
    });
  const {
    airSystems: [{ heatPump, cooling, heating }],
    blocks,
  } = pumped({ cop: 3, cutoffC: -20 });
  expect(heatPump).toMatchObject({
    cutoffC: -10,
    capacityKw: cooling.capacityKw,
    coldCapacityKw: cooling.capacityKw / 2,
  });
  expect([heating.source, blocks[0].hvac.baseboards.source]).toEqual(['furnace', 'hot-water']);
  expect(pumped({ cop: 3, cutoffC: 10 }).heatingPlants[0].boilers.map(({ source }) => source)).toEqual([
    'fuel',
    'electric',
  ]);
});

it('keeps demand control only in a heated garage', () => {
  const blocks = [block('a', 300), block('b', 300, { type: 'parking-garage' })];
  const { airSystems } = referenceOf({ blocks, airSystems: [{ ...ROOFTOP, demandControl: {} }] });
  expect(airSystems.map(({ demandControl }) => demandControl !== undefined)).toEqual([false, true]);
});

it('heats a radiant block 2 °C warmer, and a semi-heated building to 18 °C', () => {
  const heatedTo = ({ blocks, schedules }) =>
    Math.max(...schedules.find(({ id }) => id === blocks[0].schedule).heating.weekday);
  const unventilated = (space, hvac) => [block('a', 300, { outdoorAir: {}, ...space }, { hvac })];
  expect(
    heatedTo(referenceOf({ airSystems: [], blocks: unventilated({}, { baseboards: ELECTRIC, radiant: true }) })),
  ).toBe(24);

  const day = Array(24).fill(10);
  const schedules = [{ id: 'cool', basedOn: 'A', heating: { weekday: day, saturday: day, sunday: day } }];
  const cool = (baseboards) => ({
    airSystems: [],
    schedules,
    blocks: unventilated({ schedule: 'cool' }, { baseboards }),
  });
  const peakKw = compared(design(cool(ELECTRIC))).proposed.result.building.blocks[0]!.peakHeatingKw;
  expect([1.05, 1.06].map((over) => heatedTo(referenceOf(cool({ ...ELECTRIC, capacityKw: over * peakKw }))))).toEqual([
    18, 10,
  ]);
});

it('leaves the existing building, and its plant, as they are', () => {
  const { proposed, reference } = compared(
    design({
      building: { addition: 'with-existing' },
      blocks: [block('old', 300, {}, { existing: true }), block('new', 300)],
      airSystems: [{ ...ROOFTOP, heating: HOT_WATER, cooling: { ...DX, cop: 2 } }],
      heatingPlants: [{ ...BOILERS[0], existing: true, boilers: [{ id: 'boiler', capacityKw: 200, efficiency: 0.6 }] }],
    }),
  );
  expect(reference.building.airSystems[0]).toEqual(proposed.building.airSystems[0]);
  expect(reference.building.heatingPlants).toEqual(proposed.building.heatingPlants);
  expect(reference.building.airSystems[1]!.id).toBe('reference:system-3/new');
});

it('recovers all the heat of the same ice plant', () => {
  const chillers = [{ id: 'compressor', type: 'screw', condenser: 'air', cop: 2.5 }];
  const { coolingPlants, heatingPlants } = referenceOf({
    blocks: [block('a', 1000, { specialUse: 'ice-rink' })],
    coolingPlants: [{ id: 'ice', chillers, supplyC: -8, iceMaking: { loadKw: 100, schedule: 'H' } }],
  });
  expect(coolingPlants[0].chillers[0]).toMatchObject({ cop: 2.5, recovery: { share: 1, plant: heatingPlants[0].id } });
});

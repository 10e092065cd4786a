import { parseDesign } from '@lintel/design';
import {
  block,
  BOILERS,
  CHILLED,
  compared,
  design,
  DX,
  ELECTRIC,
  HOT_WATER,
  proposed,
  ROOFTOP,
} from '../necb-2011/performance/testing/designs';
import { simulateBuilding } from '.';

const CHILLERS = [
  { id: 'chillers', chillers: [{ id: 'chiller', type: 'scroll', condenser: 'air', cop: 3, standardCop: 2.8 }] },
];
const SUMMER = { coolingFrom: { month: 5, day: 15 }, heatingFrom: { month: 10 } };
const INDUCTION_UNITS = { reheat: HOT_WATER, terminalCooling: { plant: 'chillers' } };

const served = (system, terminal = {}) =>
  design({
    blocks: [{}, { equipmentWPerM2: 30 }].map((space, i) =>
      block(`block-${i}`, 300, space, { hvac: { system: 'unit', ...terminal } }),
    ),
    airSystems: [{ id: 'unit', heating: HOT_WATER, cooling: CHILLED, ...system }],
    heatingPlants: BOILERS,
    coolingPlants: CHILLERS,
  });

function run(written, change = (system) => system) {
  const { sized, rules } = proposed(written);
  const building = { ...sized.building, airSystems: sized.building.airSystems.map(change) };
  return simulateBuilding(building, sized.shell, rules.curves);
}

it.each([
  ['multizone', {}],
  ['variable-dual-duct', {}],
  ['induction', INDUCTION_UNITS],
  ['variable-volume', { reheat: HOT_WATER, terminalFan: { powerKw: 0.3, control: 'parallel-scheduled' } }],
])('sizes a %s system so that it holds its blocks', (type, terminal) => {
  const { result } = run(served({ type }, terminal));
  const hours = result.building.blocks.flatMap((each) => [each.unmetHeatingHours, each.unmetCoolingHours]);
  expect(Math.max(...hours)).toBeLessThan(100);
  expect(result.balanceError).toBeLessThan(1e-3);
});

it('enlarges small induction units, and gives the reference none', () => {
  const small = {
    ...INDUCTION_UNITS,
    terminalCooling: { plant: 'chillers', capacityKw: 0.5 },
    terminalFan: { powerKw: 0.1 },
  };
  const { proposed: own, reference } = compared(served({ type: 'induction' }, small)) as any;
  expect(own.building.blocks[1].hvac.terminalCooling.capacityKw).toBeGreaterThan(0.5);
  expect(reference.building.blocks.flatMap(({ hvac }) => hvac.terminalCooling ?? hvac.terminalFan ?? [])).toEqual([]);
});

it('changes two-pipe fan coils over on their dates', () => {
  const [{ heatingWh, sensibleCoolingWh }] = run(served({ type: 'fan-coil', changeover: SUMMER })).year.airSystems;
  expect([...heatingWh.slice(5, 9), ...sensibleCoolingWh.slice(0, 4), ...sensibleCoolingWh.slice(9)]).toEqual(
    Array(11).fill(0),
  );
  expect(Math.min(heatingWh[0], sensibleCoolingWh[6])).toBeGreaterThan(0);
});

it('heats at a constant COP that an edition sets, and takes in the outdoor air that it sets', () => {
  const written = design({ airSystems: [{ ...ROOFTOP, heating: ELECTRIC, cooling: DX }] });
  const { result, year } = run(written, (system) => ({
    ...system,
    heating: { ...system.heating, constantCop: 2.5 },
    leastOutdoorAir: { flowLps: 750 },
  }));
  expect(result.heatingDeliveredGJ / result.energyGJ.heating).toBeCloseTo(2.5, 6);
  expect(year.airSystems[0].outdoorAirKg / run(written).year.airSystems[0].outdoorAirKg).toBeCloseTo(750 / 500, 6);
});

it('puts a ceiling of 1.8 W/(m²·K) in series with the roof over a return plenum', () => {
  const roofed = (returnPlenum) => {
    const room = block('a');
    const surfaces = [{ ...room.surfaces[1], returnPlenum }];
    const { sized } = proposed(design({ blocks: [{ ...room, surfaces }], assemblies: [{ id: 'shell', uValue: 1.8 }] }));
    return sized.shell.loadsOf('a').heatingW.reduce((sum, watts) => sum + watts, 0);
  };
  // Half, but for the leakage, which is the same, and for the films, which the heat balance finds hour by hour.
  expect(roofed(true) / roofed(false)).toBeGreaterThan(0.5);
  expect(roofed(true) / roofed(false)).toBeLessThan(0.65);
});

it.each([
  [{ type: 'rooftop', hotDeck: {} }, {}, 'not-for-this-system'],
  [{ type: 'multizone', changeover: SUMMER }, {}, 'not-for-this-system'],
  [{ type: 'dual-duct' }, { hotDeckAirLps: 10 }, 'not-for-this-system'],
  [{ type: 'dual-duct' }, { terminalFan: { powerKw: 1, control: 'parallel-always' } }, 'not-for-this-system'],
  [{ type: 'fan-coil', changeover: { ...SUMMER, heatingFrom: { month: 9, day: 31 } } }, {}, 'day-not-in-month'],
  [{ type: 'fan-coil', changeover: { ...SUMMER, heatingFrom: SUMMER.coolingFrom } }, {}, 'changeover-on-one-day'],
  [{ type: 'induction' }, { terminalCooling: { plant: 'boilers' } }, 'reference-unknown'],
  [{ type: 'rooftop', supplyFan: { motorInAirstream: false } }, {}, 'field-missing'],
])('refuses %j with %j', (system, terminal, code) => {
  expect((parseDesign(served(system, terminal)) as any).problems[0].code).toBe(code);
});

import { assess } from '..';
import { BASEMENT, design, FURNACE, glass, HRV, models, TANK } from './testing/houses';

const BASEBOARD = { id: 'heaters', kind: 'baseboard', fuel: 'electricity', efficiency: 1 };
const HEAT_PUMP = { id: 'pump', source: 'air', cop: 3, ducted: false };
const COOLING = { id: 'ac', seer: 15, capacityKw: 19 };
const TANKLESS = { id: 'tankless', kind: 'tankless', fuel: 'natural-gas', efficiency: 0.9 };
const SLAB = { id: 'slab', kind: 'slab', exposedPerimeterM: 40, floor: { areaM2: 100, rsi: 2 } };
const water = (...heaters: object[]) => ({ hotWater: { heaters } });

function assessed(written: object) {
  const result = assess(written, undefined, { code: 'bcbc-9.36', hdd: 3500 });
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.value;
}

it.each([
  ['a furnace', {}],
  ['baseboards and cooling', { heating: { system: BASEBOARD }, cooling: COOLING }],
  ['a slab', { foundations: [SLAB] }],
])('finds no saving in the reference house of a design with %s', (_, changes) => {
  const reference = JSON.parse(JSON.stringify(models(changes).reference));
  // The fixture's design load is not this house's.
  delete reference.heating.system.capacityKw;
  delete reference.heating.circulationFan;
  const percentages = assessed(reference).findings.filter(({ unit }) => unit === '%');
  expect(percentages.map(({ actual }) => actual)).toEqual([expect.closeTo(0, 3), expect.closeTo(0, 3)]);
});

it.each([
  [
    'the controls of electric heat',
    { heating: { system: BASEBOARD } },
    { heating: { system: { ...BASEBOARD, auxiliaryW: 3000 } } },
  ],
  [
    'a crankcase heater beside a heat pump',
    { heating: { heatPump: HEAT_PUMP }, cooling: COOLING },
    { cooling: { ...COOLING, crankcaseHeaterW: 1000 } },
  ],
  [
    'a large fan that only cools',
    { heating: { system: BASEBOARD }, cooling: COOLING },
    { heating: { system: BASEBOARD, circulationFan: { powerW: 3000 } } },
  ],
  ['a spare water heater', water(TANK), water(TANK, { ...TANKLESS, share: 0 })],
  ['the first-hour rating of a tankless heater', water(TANKLESS), water({ ...TANKLESS, firstHourRatingL: 10 })],
  ['a frost line at grade', { foundations: [SLAB] }, { site: { location: 'Kamloops, BC', frostDepthM: 0 } }],
  [
    'a slab said to be below the frost line',
    { foundations: [SLAB] },
    { foundations: [{ ...SLAB, floor: { ...SLAB.floor, belowFrostLine: true } }] },
  ],
])('keeps the target whatever is said of %s', (_, base, claim) => {
  const target = (changes: object) => assessed(design(changes)).reference!.energyGJ.total;
  expect(target({ ...base, ...claim })).toBeCloseTo(target(base), 6);
});

it('leaves a heat-pump water heater where it stands', () => {
  const { reference } = models(water({ ...TANK, kind: 'heat-pump', efficiency: 3, location: 'unheated' }));
  expect(reference.hotWater.heaters).toMatchObject([{ efficiency: 2.1, location: 'unheated' }]);
});

it('rates roof glass as a window from 60°', () => {
  const uValue = (tiltDeg: number) =>
    models({ windows: [glass(2, { in: 'attic', tiltDeg })] }).reference.windows.at(-1)!.uValue;
  expect([59.9, 60, 90].map(uValue)).toEqual([2.92, 1.84, 1.84]);
});

const fan = (circulationFan: object) => ({ heating: { system: FURNACE, circulationFan } });
const heated = (more: object, rest = {}) => ({ heating: { system: { ...FURNACE, kind: 'boiler', ...more }, ...rest } });
const fire = (share: number) =>
  heated({}, { supplementary: [{ ...FURNACE, id: 'fire', kind: 'fireplace', control: 'automatic', share }] });
const sunk = (depthM: number, heightM = 2) => ({
  foundations: [
    {
      ...BASEMENT,
      floor: { areaM2: 100, belowFrostLine: depthM > 1.1 },
      walls: [{ id: 'concrete', lengthM: 40, heightM, depthM }],
    },
  ],
});
const smallHrv = (hoursPerDay: number) => ({
  ventilation: {
    ventilators: [
      { ...HRV, supplyLps: 10, exhaustLps: 10 },
      { id: 'fan', exhaustLps: 30, hoursPerDay },
    ],
  },
});

it.each([
  ['fan-power-missing', fan({ powerW: 700 }), fan({})],
  // 12 kW asks for 301.2 L/s and 692.8 W.
  ['fan-flow-missing', fan({ powerW: 693 }), fan({ powerW: 692 })],
  ['fan-flow-low', fan({ powerW: 150, flowLps: 302 }), fan({ powerW: 150, flowLps: 301 })],
  ['reference-heater-weak', heated({ capacityKw: 88 }), heated({ capacityKw: 88.1 })],
  ['reference-heater-weak', fire(0), fire(0.1)],
  [
    'reference-tank-large',
    water({ ...TANK, inputKw: 13, volumeL: 454 }),
    water({ ...TANK, inputKw: 13, volumeL: 455 }),
  ],
  ['reference-tanks-many', water(TANK), water({ ...TANK, share: 0.99 }, { ...TANK, id: 'second', share: 0.01 })],
  ['floor-shallow', sunk(1.2), sunk(1.19)],
  ['foundation-wall-exposed', sunk(1, 2.19), sunk(1, 2.21)],
  ['hrv-short', smallHrv(24), smallHrv(1)],
])('raises %s for the second design only', (code, usual, unusual) => {
  expect([models(usual).codes, models(unusual).codes]).toEqual([[], [code]]);
});

import { survey } from './survey';
import { basisOf, dx, heatingPlant, verdict, type Sketch } from './testing/designs';

it.each([
  [19.9, 'not-applicable'],
  [20, 'fail'],
])('a fan that draws %d kW on a nameplate of 1 kW: %s', (powerKw, expected) => {
  expect(verdict('fan-power', { system: { supplyAirLps: 5000, supplyFan: { powerKw, nameplateKw: 1 } } })).toBe(
    expected,
  );
});

it.each([
  ['constant', 'pumps.control'],
  ['variable-speed', 'pass'],
])('one %s pump, said to turn down to 30 %%: %s', (control, expected) => {
  const pumps = [{ id: 'pump', nameplateKw: 10, headKpa: 100, control }];
  expect(verdict('variable-flow', heatingPlant({ capacityKw: 300 }, { pumps, leastFlowShare: 0.3 }))).toBe(expected);
});

it.each([
  ['variable-volume', undefined, 'beforeTerminals'],
  ['variable-volume', true, 'fail'],
  ['variable-volume', false, 'not-applicable'],
  ['constant-volume', undefined, 'not-applicable'],
])('an unsealed duct in the room, of a %s system, before terminals %s: %s', (type, beforeTerminals, expected) => {
  const ducts = [{ id: 'duct', role: 'supply', location: 'served-space', sealClass: 'none', beforeTerminals }];
  expect(verdict('duct-sealing', { system: { type }, hvac: { ducts } })).toBe(expected);
});

it('holds a unit heater to 82 %, although it is called a rooftop unit', () => {
  const heating = { source: 'furnace', equipment: 'rooftop', capacityKw: 50, efficiency: 0.81 };
  expect(verdict('furnace-efficiency', { system: { type: 'unit-heater', heating } })).toBe('fail');
});

it.each([
  [4999, 'none'],
  [5000, 'hvac.ventilation'],
])('a dwelling with only an exhaust fan, at %d degree-days: %s', (hdd, expected) => {
  const terminal = { baseboards: { source: 'electric' }, exhaustFans: [{ id: 'fan', flowLps: 40, powerKw: 0.02 }] };
  expect(verdict('dwelling-recovery', { hdd, terminal, space: { type: 'dwelling-unit' } })).toBe(expected);
});

describe('the trade-off', () => {
  const indexOf = (sketch: Sketch) =>
    survey(basisOf(sketch))
      .tradeOff()
      .findings.find(({ rule }) => rule === 'necb-hvac-trade-off');
  /** HVAC-1 with electric heat, at its base values but for what is given. */
  const builtUp = (system = {}, more = {}): Sketch => ({
    system: {
      type: 'variable-volume',
      supplyAirLps: 1000,
      tradeOff: {},
      supplyFan: { pressurePa: 996.356, efficiency: 0.55002, motorEfficiency: 0.9167, control: 'forward-curved-vanes' },
      returnFan: { pressurePa: 249.089, efficiency: 0.304, motorEfficiency: 0.8 },
      ...system,
    },
    hvac: { ducts: [] },
    ...more,
  });
  const hotWater = (pump, plant = {}, efficiency = 0.83): Sketch =>
    builtUp(
      { heating: { source: 'hot-water', plant: 'plant' } },
      {
        ...heatingPlant(
          { capacityKw: 100, efficiency },
          { pumps: [{ id: 'pump', headKpa: 179, efficiency: 0.6, motorEfficiency: 0.9, ...pump }], ...plant },
        ),
        hvac: {
          ducts: [],
          pipes: [{ id: 'hot', fluidC: 80, diameterMm: 50, insulationMm: 35, conductivityWPerMK: 0.04 }],
        },
      },
    );

  it('does not fail the base system on the misprint of airflow control', () => {
    // At 5000 degree-days α is 0.174575 and β 0.11125, between 0.0557 and 0.557.
    expect(indexOf(builtUp())).toMatchObject({
      actual: expect.closeTo(-0.1217, 4),
      outcome: 'undetermined',
      missing: 'trade-off-table-fault',
    });
  });

  it('does not pass a boiler of 50 % for having a constant-flow pump', () => {
    const [constant, variable] = ['constant', 'variable-speed'].map((control) =>
      indexOf(hotWater({ control }, {}, 0.5)),
    );
    expect(constant?.actual).toBeGreaterThan(1);
    expect([constant?.missing, variable?.outcome]).toEqual(['trade-off-table-fault', 'fail']);
  });

  it.each([
    [builtUp({ tradeOff: { type: 25 } }), 'trade-off-type-of-equipment'],
    [builtUp({ tradeOff: { outdoorAir: 'return-sensor' } }), 'ahu.demandControl'],
    [builtUp({ cooling: dx(30), economizer: {}, tradeOff: { economizer: 'dual-enthalpy' } }), 'economizer.control'],
    [
      builtUp({ supplyFan: { powerKw: 9, pressurePa: 0, efficiency: 0.6, motorEfficiency: 0.9 } }),
      'supplyFan.pressurePa',
    ],
    [hotWater({}, { flowControl: 'variable-speed' }), 'plant.pumps.control'],
    [hotWater({ runs: 'always' }, { pumpOperation: 'on-demand' }), 'plant.pumps.runs'],
  ])('takes no value that the equipment contradicts, case %#', (sketch, missing) => {
    expect(indexOf(sketch)?.missing).toContain(missing);
  });
});

import { simulate } from '../simulate';
import { block, design, DX, FAN, GAS, modelled, noticesOf, TABLES, UNIT } from './testing/designs';

const HOT_WATER = { source: 'hot-water', plant: 'boilers' };
const ELECTRIC = { source: 'electric' };
const pumps = (id: string) => [{ id, headKpa: 150 }];
const heatingPlants = [{ id: 'boilers', boilers: [{ id: 'boiler', efficiency: 0.8 }], pumps: pumps('hot') }];
const coolingPlants = [{ id: 'chillers', chillers: [{ id: 'chiller', type: 'purchased' }], pumps: pumps('cold') }];
const withUnit = (unit: object, more = {}) => modelled(design({ airSystems: [{ ...UNIT, ...unit }], ...more }));
const unitOf = (unit: object, more = {}) => withUnit(unit, more).proposed.building.airSystems[0];

it('5.4.8.1: a coil of no capacity gives the reference neither cooling nor its fans', () => {
  const cooling = { source: 'chilled-water', plant: 'chillers', capacityKw: 0 };
  const [system] = withUnit({ cooling }, { coolingPlants }).reference.building.airSystems;
  expect([system.cooling, system.returnFan, system.supplyFan.pressurePa]).toEqual([undefined, undefined, 325]);
});

it('5.4.7.1: a furnace of no capacity leaves the reference on resistance', () => {
  const { reference } = withUnit({ heating: ELECTRIC, preheat: { ...GAS, capacityKw: 0 } });
  expect(reference.choices[0].heating.kind).toBe('resistance');
});

it('4.6.8, 4.6.9: takes combustion efficiency whole, and stages only with part-load data', () => {
  const heating = { source: 'furnace', combustionEfficiency: 0.8, stages: 4 };
  const cooling = { ...DX, stages: 4, partLoad: [0.25, 0.5, 0.75].map((load) => ({ load, input: load })) };
  expect(unitOf({ heating, cooling })).toMatchObject({
    heating: { efficiency: 0.8, stages: 1 },
    cooling: { stages: 4 },
  });
});

it('4.6.9(6): a rating holds no more than the 2 kW of the fan', () => {
  const held = (ratedFanKw: number) => unitOf({ supplyFan: { powerKw: 2 }, cooling: { ...DX, ratedFanKw } }).cooling;
  expect([1.9, 2, 2.1].map((kw) => held(kw).ratedFanKw)).toEqual([1.9, 2, 2]);
});

it('4.7.5: a heat pump of 2 kW and COP 3 heats water as 6 kW of resistance', () => {
  const heaters = [{ id: 'tank', source: 'heat-pump', cop: 3, inputKw: 2 }];
  const models = withUnit({}, { serviceWater: [{ id: 'water', heaters }] });
  for (const { building } of [models.proposed, models.reference])
    expect(building.serviceWater[0].heaters).toMatchObject([{ source: 'electric', efficiency: 1, inputKw: 6 }]);
  expect(noticesOf(models)).toContain('mnecb-water-heat-pump');
});

it('5.4.7(2): copies an existing plant that has a heat pump', () => {
  const plant = { ...heatingPlants[0], existing: true, boilers: [{ id: 'pump', source: 'heat-pump', cop: 2 }] };
  const building = { type: 'office', storeys: 1, addition: 'with-existing' };
  const { proposed, reference } = withUnit({ heating: HOT_WATER }, { building, heatingPlants: [plant] });
  expect(reference.building.heatingPlants).toEqual(proposed.building.heatingPlants);
});

it('4.5.7: throttles over 1 K in all', () => {
  expect(withUnit({}).reference.building.building.throttlingRangeK).toBe(0.5);
});

describe('a central system with reheat', () => {
  const central = (system: object, terminal = {}) =>
    modelled(
      design({
        blocks: [block('a', {}, { hvac: { system: 'unit', reheat: HOT_WATER, supplyAirLps: 1000, ...terminal } })],
        airSystems: [{ id: 'unit', supplyFan: FAN, heating: HOT_WATER, cooling: DX, ...system }],
        heatingPlants,
        coolingPlants,
      }),
    );

  it('4.4.3: induction units of 10 kW count as 745 L/s, against the same calculated flow', () => {
    const factorOf = (...given: [object, object?]) => central(...given).reference.choices[0].factors.airflow;
    const induced = factorOf({ type: 'induction' }, { terminalCooling: { plant: 'chillers', capacityKw: 10 } });
    expect(induced / factorOf({ type: 'dual-duct' })).toBeCloseTo(1.745, 6);
  });

  it('4.6.11: supplies at a constant temperature unless it states a control', () => {
    const blocks = ['a', 'b'].map((id) => block(id, {}, { hvac: { system: 'unit', reheat: ELECTRIC } }));
    const controlOf = (supplyTemperature: object) =>
      unitOf({ type: 'constant-volume', unitPerBlock: false, supplyTemperature }, { blocks }).supplyTemperature.control;
    expect([{}, { control: 'warmest-block' }].map(controlOf)).toEqual(['constant', 'warmest-block']);
  });
});

it('simulates the reference alone, given the tables', () => {
  const run = (tables?: any): any => simulate(design(), undefined, { reference: { code: 'mnecb-1997', tables } });
  expect(run().problems[0].code).toBe('mnecb-no-model');
  expect(run(TABLES).ok).toBe(true);
});

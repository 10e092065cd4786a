import { fanPowerKw } from '../building';
import { equivalentsSheet } from './equivalents';
import { referenceChillerCop, withAbsorptionAsElectric, withBoilerCredits } from './measures/equipment';
import { design, modelled, near, parsed } from './testing/designs';

const ids = (prefix: string, items: object[]) => items.map((item, i) => ({ id: `${prefix}${i}`, ...item }));
const heating = (boilers: object[], more = {}) => ({
  heatingPlants: [{ id: 'plant', boilers: ids('b', boilers), ...more }],
});
const cooling = (chillers: object[]) => ({
  coolingPlants: [
    {
      id: 'plant',
      chillers: ids(
        'c',
        chillers.map((each) => ({ condenser: 'air', ...each })),
      ),
    },
  ],
});
const heaters = (rows: any[][]) => ({
  serviceWater: [
    {
      id: 'water',
      heaters: ids(
        'h',
        rows.map(([count, storageL, inputKw, efficiency]) => ({
          source: 'fuel',
          count,
          storageL,
          inputKw,
          efficiency,
        })),
      ),
    },
  ],
});
function merged(more: object, partLoadHours: number[] = []) {
  const [{ rows }] = equivalentsSheet(parsed(more), [{ id: 'plant', partLoadHours } as any]);
  return Object.fromEntries(rows.map(([, name, value]) => [String(name).replace('nrcan-merged-', ''), value]));
}

// prettier-ignore
it.each([
  ['three water heaters', heaters([[1, 225, 10, 1], [1, 200, 17.5, 0.8], [1, 100, 12.5, 0.82]]), { storage: 3 * 175, input: 40, efficiency: near(85.6) }],
  ['340 water heaters', heaters([[100, 100, 7.5, 1], [100, 100, 12, 0.82], [100, 250, 20, 0.835], [40, 0, 10, 0.88]]), { storage: 45_000, input: 4350, efficiency: near(86.3) }],
  ['five water heaters in sequence', heaters([[5, 135, 5, 0.8]]), { storage: 675, 'sequenced-input': 15 }],
  ['two boilers', heating([{ capacityKw: 450, efficiency: 0.88 }, { capacityKw: 150, efficiency: 0.72 }]), { 'unit-capacity': 300, efficiency: 84, sequencing: 270 }],
  ['a staged boiler', heating([{ capacityKw: 100, efficiency: 0.84, stages: 2 }]), { 'unit-capacity': 50, efficiency: 84, sequencing: 45 }],
  ['a chiller plant in four steps', cooling(Array(4).fill({ type: 'scroll', capacityKw: 200 })), { 'unit-capacity': 200, sequencing: 180 }],
  ['district heat', heating([{ capacityKw: 200, efficiency: 0.88 }, { source: 'purchased', capacityKw: 85, efficiency: 0.8 }]), { efficiency: near(85.6) }],
  ['district cooling', cooling([{ type: 'scroll', capacityKw: 200, cop: 4.2 }, { type: 'purchased', capacityKw: 313, cop: referenceChillerCop(513) }]), { cop: near(3.96, 2) }],
  ['hot water from the ground', { serviceWater: [{ id: 'water', heaters: ids('h', [{ source: 'heat-pump', inputKw: 100, cop: 4 }, { source: 'fuel', inputKw: 150, efficiency: 0.75 }]) }] }, { efficiency: 205 }],
  ['a humidifier boiler', heating([{ capacityKw: 3200, efficiency: 0.88 }, { capacityKw: 1450, efficiency: 0.7 }]), { efficiency: near(82.4) }],
])('%s', (_, more, expected) => expect(merged(more)).toMatchObject(expected));

it('lead and lag: 93.1 % over 5660 hours', () => {
  const plant = heating([500, 800, 800].map((capacityKw, i) => ({ capacityKw, efficiency: i ? 0.8 : 0.95 })));
  expect(merged(plant, [3000, 1500, 800, 300, 50, 10, 0, 0, 0, 0])).toMatchObject({
    'lead-lag-efficiency': near(93.1),
    efficiency: near(83.6),
  });
  expect(merged(plant, [0, 0, 1])['lead-lag-efficiency']).toBeCloseTo(85.8, 1);
});

it('five pumps: 96 kPa', () => {
  const pumps = ids('p', [
    { headKpa: 75, flowLps: 20, motorEfficiency: 0.85, efficiency: 0.7 },
    { headKpa: 75, flowLps: 20, motorEfficiency: 0.82, efficiency: 0.66 },
    { headKpa: 40, flowLps: 8 },
    { headKpa: 40, flowLps: 8 },
    { headKpa: 20, flowLps: 10 },
  ]);
  expect(merged(heating([{}], { pumps }))).toEqual({ head: 96, 'motor-efficiency': 83.5, 'pump-efficiency': 68 });
});

it.each([
  ['return fan', 5000, 200, 0.1, 10],
  ['recovery fans', 1000 * 0.472, 839, 0.66, 0.6],
  ['recovery and return fans', 2200 * 0.472, 1335, 0.66, 2.1],
])('%s: the pressure that EE4 needs comes to the power that we take', (_, flowLps, pressurePa, efficiency, kw) =>
  expect(fanPowerKw({ pressurePa, efficiency }, flowLps)).toBeCloseTo(kw, 2),
);

describe('boiler credits', () => {
  const credited = (boiler: object, plant: object) => {
    const more = heating([{ efficiency: 0.8, ...boiler }], plant);
    return withBoilerCredits(modelled(more), design(more)).building.heatingPlants[0];
  };

  it.each([
    [{}, { supplyC: 76 }, 0.81],
    [{}, { supplyC: 86 }, 0.8],
    [{}, { supplyC: 90 }, 0.8],
    [{}, { supplyC: 86, reset: { supplyC: 76 } }, 0.805],
    [{}, {}, 0.8],
    [{ efficiency: 0.87 }, { supplyC: 56 }, 0.88],
    [{ efficiency: 0.92, firing: 'condensing' }, { supplyC: 56 }, 0.95],
  ])('return water: %j with %j', (boiler, plant, expected) =>
    expect(credited(boiler, plant).boilers[0].efficiency).toBeCloseTo(expected, 9),
  );

  it('flue gas: widens the drop by 7.8 %', () => {
    const plant = { supplyC: 60, dropK: 10, flueGasRecovery: { flueGasC: 93.3, flowShare: 10 / 200 } };
    expect(credited({}, plant).dropK).toBeCloseTo(10.78, 2);
  });
});

it.each([
  [700, 3.8],
  [701, 5.2],
])('judges an absorption chiller of %d kW at a COP of %d', (capacityKw, cop) => {
  const model = modelled(cooling([{ type: 'direct-fired', capacityKw, cop: 0.9 }]));
  expect(withAbsorptionAsElectric(model).building.coolingPlants[0].chillers[0].cop).toBe(cop);
});

import { standbyLossW, waterHeaterEfficiency } from '../../building';
import { hotWaterLoadW } from '../../building/model/service-water';
import { weeksOf } from '../../building/model/weeks';
import { box, modelOf } from '../envelope/testing/box';
import { referenceServiceWater, withMinimumWaterHeaters } from '.';

const heatingPlants = [{ id: 'plant', boilers: [{ id: 'boiler', fuel: 'propane' }] }];
const proposedOf = (heater, system = {}, hotWaterW = 1000) => {
  const serviceWater = [{ id: 'water', heaters: [{ id: 'tank', storageL: 200, ...heater }], ...system }];
  const plants = heater.plant ? heatingPlants : [];
  return withMinimumWaterHeaters(modelOf(box({ heatingPlants: plants, serviceWater }), {}, { hotWaterW }), '8.4.3.1.');
};

it.each([
  [
    { source: 'fuel', inputKw: 12, energyFactor: 0.9 },
    { inputKw: 12, storageL: 200, energyFactor: expect.closeTo(0.57, 9) },
  ],
  [
    { source: 'fuel', inputKw: 60, efficiency: 0.96, standbyLossW: 300 },
    { efficiency: 0.8, standbyLossW: 300 },
  ],
  [
    { source: 'electric', inputKw: 4.5, standbyLossW: 20 },
    { efficiency: 1, standbyLossW: 75 },
  ],
  [
    { source: 'heat-pump', inputKw: 10, cop: 4 },
    { source: 'heat-pump', cop: undefined, energyFactor: 2.1 },
  ],
  [
    { source: 'purchased', inputKw: 50 },
    { source: 'electric', efficiency: 1, inputKw: 50 },
  ],
  [
    { source: 'indirect', plant: 'plant', inputKw: 40 },
    { source: 'fuel', fuel: 'propane', plant: undefined, efficiency: 0.8, inputKw: 50 },
  ],
])('makes the reference of %j', (heater, expected) => {
  expect(referenceServiceWater(proposedOf(heater))[0].heaters).toMatchObject([expected]);
});

it('shares a coil among the fuels of its boilers, by their capacities', () => {
  const boilers = [
    { id: 'gas', capacityKw: 300 },
    { id: 'element', source: 'electric', capacityKw: 100 },
  ];
  const serviceWater = [
    { id: 'water', heaters: [{ id: 'tank', source: 'indirect', plant: 'plant', inputKw: 40, storageL: 200 }] },
  ];
  const proposed = modelOf(box({ heatingPlants: [{ id: 'plant', boilers }], serviceWater }), {}, { hotWaterW: 1000 });
  expect(referenceServiceWater(withMinimumWaterHeaters(proposed, '8.4.3.1.'))[0].heaters).toMatchObject([
    { source: 'fuel', storageL: 150, inputKw: expect.closeTo(30 / 0.8, 9) },
    { source: 'electric', storageL: 50, inputKw: expect.closeTo(10, 0) },
  ]);
});

it.each(['fuel', 'electric', 'heat-pump', 'purchased'])(
  'gives an unrated %s heater of any size the ratings of its reference',
  (source) => {
    const ratings = ({ heaters: [heater] }) => [waterHeaterEfficiency(heater), standbyLossW(heater)];
    for (const inputKw of [3, 15, 60, 200]) {
      const proposed = proposedOf({ source, inputKw });
      expect(ratings(proposed.serviceWater[0])).toEqual([expect.any(Number), expect.any(Number)]);
      expect(ratings(referenceServiceWater(proposed)[0])).toEqual(ratings(proposed.serviceWater[0]));
    }
  },
);

it('drops heat recovery and variable speed, except from an existing system', () => {
  const system = {
    recoveredShare: 0.3,
    recirculation: { pumps: [{ id: 'pump', flowLps: 1, powerKw: 0.1, control: 'variable-speed' }] },
  };
  const referenceOf = (more) =>
    referenceServiceWater(proposedOf({ source: 'electric', inputKw: 5 }, { ...system, ...more }))[0];
  expect(referenceOf({})).toMatchObject({
    recoveredShare: 0,
    recirculation: { pumps: [{ flowLps: 1, control: 'constant' }] },
  });
  expect(referenceOf({ existing: true })).toMatchObject(system);
});

it('example 20: 150 L a day warmed from 10 to 57 °C saves 29.5 MJ', () => {
  const dailyMj = (hotWaterW) => {
    const building = proposedOf(
      { source: 'purchased', inputKw: 5 },
      { secondaryUse: { litresPerDay: 150, fromC: 10, toC: 57 } },
      hotWaterW,
    );
    return [building.serviceWater[0], referenceServiceWater(building)[0]].map(
      (water) => hotWaterLoadW(water, building, weeksOf(building))[0] * 0.0864,
    );
  };
  const [proposed, reference] = dailyMj(1000);
  expect(reference - proposed).toBeCloseTo(29.5, 1);
  // Where less is drawn, the last 3 K of 50 are still to be heated.
  expect(dailyMj(100)[0]).toBeCloseTo(8.64 * 0.06, 6);
});

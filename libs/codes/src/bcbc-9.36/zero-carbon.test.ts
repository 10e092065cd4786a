import { house, FURNACE, BUILDING, TANK } from './testing/houses';
import { emissionFigures, emissionsOf, zeroCarbonFindings } from './zero-carbon';

const DIRTY = { 2: false, 3: false, 4: false };
const reached = (totalKg: number, floorAreaM2: number) =>
  emissionFigures({ totalKg, floorAreaM2, cleanSources: DIRTY }).zeroCarbonLevelReached;
// 3.6 GJ is 1000 kWh.
const YEAR: any = {
  floorAreaM2: 200,
  fuelGJ: { electricity: 3.6, 'natural-gas': 3.6, propane: 3.6, oil: 3.6, wood: 3.6 },
};

it('weights each fuel by its factor', () => {
  expect(emissionsOf([house()], YEAR).totalKg).toBeCloseTo(11 + 180 + 215.5 + 257.9 + 78.6, 6);
});

it.each([
  [2, 1050, 10],
  [3, 440, 10],
  [4, 265, 10],
  [2, 1200, 200],
  [3, 500, 200],
  [4, 300, 200],
  [2, 2400, 1000],
  [3, 800, 1000],
  [4, 500, 1000],
])('holds level %d to %d kg on %d m²', (level, kg, areaM2) => {
  expect([kg - 0.1, kg, kg + 0.1].map((each) => reached(each, areaM2))).toEqual([level, level, level - 1]);
});

it('judges sources in every part, and asks about appliances for level 4', () => {
  const heating = { system: { ...FURNACE, fuel: 'electricity' } };
  const sources = (...changes: object[]) => {
    const emissions = emissionsOf(
      changes.map((change) => house({ heating, ...change })),
      YEAR,
    );
    return ([2, 3, 4] as const).map((level) => zeroCarbonFindings(emissions, level)[2]!.outcome);
  };
  expect(sources({})).toEqual(['pass', 'pass', 'undetermined']);
  expect(sources({ building: { ...BUILDING, fuelFiredAppliances: false } })).toEqual(['pass', 'pass', 'pass']);
  expect(sources({ hotWater: { heaters: [{ ...TANK, fuel: 'propane' }] } })).toEqual(['pass', 'fail', 'fail']);
  const poolHeaters = [{ id: 'pool', fuel: 'natural-gas', inputKw: 50, efficiency: 0.9 }];
  const pool = (indoorPool: boolean) => ({
    poolHeaters,
    building: { ...BUILDING, fuelFiredAppliances: false, indoorPool },
  });
  expect(sources(pool(false))).toEqual(['pass', 'pass', 'fail']);
  expect(sources(pool(true))).toEqual(['pass', 'fail', 'fail']);
  expect(sources({}, { heating: { system: FURNACE } })).toEqual(['fail', 'fail', 'fail']);
});

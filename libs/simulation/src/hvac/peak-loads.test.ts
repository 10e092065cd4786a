import { outdoorsOf } from '../outdoors';
import { plainYear } from '../testing';
import { designDaysOf } from './design-days';
import { MoistAir, enthalpy } from './moist-air';
import { peakLoads } from './peak-loads';
import { always, zone } from './testing';

const outdoors = outdoorsOf(plainYear(10));
const days = designDaysOf(outdoors, { januaryC: -25, julyC: 30 });
const loadsOf = (changes) => peakLoads({ terrain: 'open', groundReflectance: 0, zones: [zone(changes)] }, days)[0];

it('heats with no gains, and cools with them', () => {
  const { heatingW, coolingW } = loadsOf({ convectiveGainW: always(800) });
  expect(Math.max(...heatingW)).toBeCloseTo(50 * 45, 1);
  expect(Math.max(...coolingW)).toBeCloseTo(800 + 50 * 6, 1);
});

it('takes the busiest day of the week', () => {
  expect(Math.max(...loadsOf({ convectiveGainW: always(0).fill(2000, 130, 135) }).coolingW)).toBeCloseTo(2300, 1);
});

it('includes warming the air after a set-back', () => {
  const heatingC = always(0).map((_, hour) => (hour % 24 < 6 ? 16 : 20));
  expect(Math.max(...loadsOf({ heatingC }).heatingW)).toBeCloseTo(50 * 45 + (100 * 1211.35 * 4) / 3600, 0);
});

it('agrees with the psychrometric tables at sea level', () => {
  const air = new MoistAir(outdoors);
  // ASHRAE Handbook, Fundamentals: 14.76 g/kg and 57.56 kJ/kg, saturated at 20 °C.
  expect(air.saturated.at(20) / 0.01476).toBeCloseTo(1, 2);
  expect(air.wetBulbC.at(57_560)).toBeCloseTo(20, 0);
  expect(enthalpy(25, 0.01)).toBeCloseTo(50_625, 0);
});

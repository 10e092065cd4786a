import { ln, pow } from './exact-math';
import { HOURS_PER_YEAR } from './weather-year';

const STEFAN_BOLTZMANN = 5.6697e-8;
const KELVIN = 273.15;
const SNOW = { windowHours: 7 * 24, belowC: -2 };

/** Clear-sky emissivity of Clark and Allen (1978), with Walton's (1983) term for cloud. */
export function skyInfraredWm2(dryBulbC: number, dewPointC: number, opaqueCloudTenths: number): number {
  const n = opaqueCloudTenths;
  const emissivity = (0.787 + 0.764 * ln((dewPointC + KELVIN) / 273)) * (1 + n * (0.0224 - n * (0.0035 - n * 0.00028)));
  const squared = (dryBulbC + KELVIN) * (dryBulbC + KELVIN);
  return Math.min(1, emissivity) * STEFAN_BOLTZMANN * squared * squared;
}

/** Of the standard atmosphere. */
export function standardPressurePa(elevationM: number): number {
  return 101_325 * pow(1 - 2.25577e-5 * elevationM, 5.2559);
}

/** Takes snow to lie after a week of frost. The year wraps, so January follows December. */
export function snowCoverFromTemperature(dryBulbC: readonly number[]): number[] {
  let sum = 0;
  for (let hour = HOURS_PER_YEAR - SNOW.windowHours; hour < HOURS_PER_YEAR; hour++) sum += dryBulbC[hour]!;
  return dryBulbC.map((celsius, hour) => {
    sum += celsius - dryBulbC[(hour - SNOW.windowHours + HOURS_PER_YEAR) % HOURS_PER_YEAR]!;
    return sum / SNOW.windowHours < SNOW.belowC ? 1 : 0;
  });
}

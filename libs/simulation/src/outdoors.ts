import { HOURS_PER_YEAR, pow, type WeatherYear } from '@lintel/climate';
import type { AnnualWave, Terrain } from './model';
import { fitWave } from './series';
import { skyOf, type Sky } from './sun/sky';

export const STEFAN_BOLTZMANN = 5.670374419e-8;
export const ZERO_CELSIUS_K = 273.15;
export const AIR_SPECIFIC_HEAT = 1006;
const AIR_GAS_CONSTANT = 287.05;
export const ROOM_K = 293.15;

/** Under turf and snow the soil surface sees half of the air's frost: the freezing n-factor of Lunardini (1978). */
const FREEZING_N_FACTOR = 0.5;

/** Exponent and thickness of the atmospheric boundary layer (ASHRAE Handbook, Fundamentals, "Airflow Around Buildings"). */
const BOUNDARY_LAYER: Readonly<Record<Terrain, readonly [exponent: number, thicknessM: number]>> = {
  open: [0.14, 270],
  // Halfway between its neighbours.
  rural: [0.18, 320],
  suburban: [0.22, 370],
  urban: [0.33, 460],
};

/** A weather year as means over each hour, with all that follows from it alone. Work it out once for many models. */
export interface Outdoors {
  readonly weather: WeatherYear;
  readonly airC: Float64Array;
  readonly dailyAirC: Float64Array;
  readonly windMs: Float64Array;
  /** What a black surface at the air's temperature loses to the open sky. */
  readonly skyDeficitWm2: Float64Array;
  /** At room temperature and the site's mean pressure. */
  readonly airDensityKgM3: number;
  readonly air: AnnualWave;
  readonly soilSurface: AnnualWave;
  readonly sky: Sky;
}

export function outdoorsOf(weather: WeatherYear): Outdoors {
  const { dryBulbC, windSpeedMs, skyInfraredWm2, pressurePa } = weather;
  const airC = new Float64Array(HOURS_PER_YEAR);
  const windMs = new Float64Array(HOURS_PER_YEAR);
  const skyDeficitWm2 = new Float64Array(HOURS_PER_YEAR);
  const dailyAirC = new Float64Array(365);
  let pressureSum = 0;
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    const before = hour === 0 ? HOURS_PER_YEAR - 1 : hour - 1;
    const celsius = (dryBulbC[before]! + dryBulbC[hour]!) / 2;
    const squared = (celsius + ZERO_CELSIUS_K) * (celsius + ZERO_CELSIUS_K);
    airC[hour] = celsius;
    windMs[hour] = (windSpeedMs[before]! + windSpeedMs[hour]!) / 2;
    skyDeficitWm2[hour] = STEFAN_BOLTZMANN * squared * squared - skyInfraredWm2[hour]!;
    dailyAirC[(hour / 24) | 0]! += celsius / 24;
    pressureSum += pressurePa[hour]!;
  }
  return {
    weather,
    airC,
    dailyAirC,
    windMs,
    skyDeficitWm2,
    airDensityKgM3: pressureSum / HOURS_PER_YEAR / (AIR_GAS_CONSTANT * ROOM_K),
    air: fitWave(dailyAirC),
    soilSurface: fitWave(dailyAirC.map((celsius) => (celsius < 0 ? FREEZING_N_FACTOR * celsius : celsius))),
    sky: skyOf(weather),
  };
}

/** The wind at a height on the site, over that of the station at 10 m in the open. */
export function windFactor(terrain: Terrain, heightM: number): number {
  const [stationExponent, stationThicknessM] = BOUNDARY_LAYER.open;
  const [exponent, thicknessM] = BOUNDARY_LAYER[terrain];
  return pow(stationThicknessM / 10, stationExponent) * pow(heightM / thicknessM, exponent);
}

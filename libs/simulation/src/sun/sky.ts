import { acos, exp, HOURS_PER_YEAR, sunPath, type SunPath, type WeatherYear } from '@lintel/climate';
import { Curve } from '../curve';

/** Perez et al. (1990): the upper edge of each clearness bin, then F11, F12, F13, F21, F22 and F23. */
const PEREZ = [
  [1.065, -0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [1.23, 0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [1.5, 0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [1.95, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [2.8, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [4.5, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [6.2, 1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [Infinity, 0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
].map((row) => Float64Array.from(row));
const COS_85_DEGREES = 0.0872;
/** A sun lower than this at mid-hour rose or set within the hour. Beam recorded with it any lower is a clock error. */
const LOWEST_SUN = -0.13;

const ZENITH = new Curve(0, 1, 400, acos);
/** Rozenberg (1966). */
const AIR_MASS = new Curve(0, 1, 400, (up) => 1 / (up + 0.025 * exp(-11 * up)));

/** The year's sunlight in the parts that each fall on a plane by their own geometry, W/m². */
export interface Sky extends SunPath {
  /** Direct and circumsolar, normal to the sun. */
  readonly beam: Float64Array;
  /** From the even part of the dome, on a horizontal plane. */
  readonly dome: Float64Array;
  /** From the band at the horizon, on a vertical plane. It is negative under cloud. */
  readonly horizon: Float64Array;
  readonly global: Float64Array;
}

export function skyOf(weather: WeatherYear): Sky {
  const path = sunPath(weather.station);
  const series = (): Float64Array => new Float64Array(HOURS_PER_YEAR);
  const [beam, dome, horizon, global] = [series(), series(), series(), series()];
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    const direct = path.up[hour]! > LOWEST_SUN ? weather.directNormalWm2[hour]! : 0;
    const diffuse = weather.diffuseHorizontalWm2[hour]!;
    const up = Math.max(path.up[hour]!, 0);
    beam[hour] = direct;
    dome[hour] = diffuse;
    global[hour] = direct * up + diffuse;
    if (diffuse <= 0 || up === 0) continue;

    const zenith = ZENITH.at(up);
    const zenithTerm = 1.041 * zenith * zenith * zenith;
    const clearness = ((diffuse + direct) / diffuse + zenithTerm) / (1 + zenithTerm);
    const brightness = (diffuse * AIR_MASS.at(up)) / path.extraterrestrialWm2[(hour / 24) | 0]!;
    let bin = 0;
    while (clearness >= PEREZ[bin]![0]! && bin < PEREZ.length - 1) bin++;
    const f = PEREZ[bin]!;
    const circumsolar = Math.min(1, Math.max(0, f[1]! + f[2]! * brightness + f[3]! * zenith));
    beam[hour] = direct + (diffuse * circumsolar) / Math.max(up, COS_85_DEGREES);
    dome[hour] = diffuse * (1 - circumsolar);
    horizon[hour] = diffuse * (f[4]! + f[5]! * brightness + f[6]! * zenith);
  }
  return { ...path, beam, dome, horizon, global };
}

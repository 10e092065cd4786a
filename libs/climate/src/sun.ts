import { cos, RADIANS_PER_DEGREE, sin } from './exact-math';
import type { Station } from './weather-year';

const SOLAR_CONSTANT_WM2 = 1367;

/** Unit vectors towards the sun, one for each step of the year. `up` is the cosine of the zenith angle. */
export interface SunPath {
  readonly east: Float64Array;
  readonly north: Float64Array;
  readonly up: Float64Array;
  /** Normal irradiance above the atmosphere, for each of the 365 days. */
  readonly extraterrestrialWm2: Float64Array;
}

/** The sun at the middle of each step, from the Fourier series of Spencer (1971). */
export function sunPath(station: Station, stepsPerHour = 1): SunPath {
  const stepsPerDay = 24 * stepsPerHour;
  const series = (): Float64Array => new Float64Array(365 * stepsPerDay);
  const path = { east: series(), north: series(), up: series(), extraterrestrialWm2: new Float64Array(365) };
  const sinLatitude = sin(station.latitudeDeg * RADIANS_PER_DEGREE);
  const cosLatitude = cos(station.latitudeDeg * RADIANS_PER_DEGREE);
  const clockAngles = Array.from(
    { length: stepsPerDay },
    (_, step) =>
      (15 * ((step + 0.5) / stepsPerHour - 12 - station.timeZoneH) + station.longitudeDeg) * RADIANS_PER_DEGREE,
  );
  const sinClock = Float64Array.from(clockAngles, (angle) => sin(angle));
  const cosClock = Float64Array.from(clockAngles, (angle) => cos(angle));

  for (let day = 0; day < 365; day++) {
    const { declination, timeEquation, distanceFactor } = orbit(day + 0.5 - station.timeZoneH / 24);
    const [sinDeclination, cosDeclination] = [sin(declination), cos(declination)];
    const [sinShift, cosShift] = [sin(timeEquation), cos(timeEquation)];
    path.extraterrestrialWm2[day] = SOLAR_CONSTANT_WM2 * distanceFactor;
    for (let step = 0; step < stepsPerDay; step++) {
      const sinHour = sinClock[step]! * cosShift + cosClock[step]! * sinShift;
      const cosHour = cosClock[step]! * cosShift - sinClock[step]! * sinShift;
      const i = day * stepsPerDay + step;
      path.east[i] = -cosDeclination * sinHour;
      path.north[i] = cosLatitude * sinDeclination - sinLatitude * cosDeclination * cosHour;
      path.up[i] = sinLatitude * sinDeclination + cosLatitude * cosDeclination * cosHour;
    }
  }
  return path;
}

/** Angles in radians, for a time in days since the start of the year, UTC. */
function orbit(days: number): { declination: number; timeEquation: number; distanceFactor: number } {
  const angle = (2 * Math.PI * (days - 0.5)) / 365;
  const [s1, c1] = [sin(angle), cos(angle)];
  const [s2, c2] = [2 * s1 * c1, c1 * c1 - s1 * s1];
  const [s3, c3] = [s2 * c1 + c2 * s1, c2 * c1 - s2 * s1];
  return {
    declination:
      0.006918 - 0.399912 * c1 + 0.070257 * s1 - 0.006758 * c2 + 0.000907 * s2 - 0.002697 * c3 + 0.00148 * s3,
    timeEquation: 0.0000075 + 0.001868 * c1 - 0.032077 * s1 - 0.014615 * c2 - 0.040849 * s2,
    distanceFactor: 1.00011 + 0.034221 * c1 + 0.00128 * s1 + 0.000719 * c2 + 0.000077 * s2,
  };
}

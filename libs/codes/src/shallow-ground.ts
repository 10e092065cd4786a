import { cos, exp, sin } from '@lintel/climate';
import { waveOnDay, type Outdoors } from '@lintel/simulation';

/** Water mains and ground loops lie at about this share of the depth at which the yearly wave falls by a factor of e. */
const DEPTH = 0.8;

/** The undisturbed soil some 1.5 to 2 m down, for each day (Kusuda and Achenbach 1965). */
export function shallowGroundC({ soilSurface }: Outdoors): Float64Array {
  const { meanC, cosineK, sineK } = soilSurface;
  const [inPhase, behind] = [exp(-DEPTH) * cos(DEPTH), exp(-DEPTH) * sin(DEPTH)];
  const wave = { meanC, cosineK: inPhase * cosineK - behind * sineK, sineK: inPhase * sineK + behind * cosineK };
  return Float64Array.from({ length: 365 }, (_, day) => waveOnDay(wave, day));
}

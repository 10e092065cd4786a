import { insideFilmRsi } from '@lintel/design';
import type { Surface } from '@lintel/simulation';

export const EMITTANCE = 0.9;
export const GLASS = { emittance: 0.84 };
export const ROOM = { emittance: EMITTANCE, absorptance: 0.6 };
/** The part of a rated inside film that is radiation, W/(m²·K). */
const FILM_RADIATION = 5.15;
/** Medium-rough cladding, such as siding or shingles (Walton 1983). */
export const ROUGHNESS = 1.52;
export const LEAST_RSI = 0.005;

/** An effective RSI counts a standard inside film, so the face keeps that film's convection. */
export function roomFace(tiltDeg: number): Surface['inside'] {
  return { ...ROOM, fixedCoefficientWM2K: 1 / insideFilmRsi(tiltDeg) - FILM_RADIATION };
}

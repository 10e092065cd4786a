import { atan2, cos, RADIANS_PER_DEGREE, sin } from './exact-math';

const EARTH_RADIUS_KM = 6371;

export interface Position {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

/** Along a great circle, by the haversine formula. */
export function distanceKm(a: Position, b: Position): number {
  const north = sin(((b.latitudeDeg - a.latitudeDeg) * RADIANS_PER_DEGREE) / 2);
  const east = sin(((b.longitudeDeg - a.longitudeDeg) * RADIANS_PER_DEGREE) / 2);
  const parallels = cos(a.latitudeDeg * RADIANS_PER_DEGREE) * cos(b.latitudeDeg * RADIANS_PER_DEGREE);
  const haversine = Math.min(1, north * north + parallels * east * east);
  return 2 * EARTH_RADIUS_KM * atan2(Math.sqrt(haversine), Math.sqrt(1 - haversine));
}

/** The candidates with their distances, nearest first. */
export function byDistance<Place extends Position>(
  from: Position,
  candidates: readonly Place[],
): { place: Place; km: number }[] {
  return candidates.map((place) => ({ place, km: distanceKm(from, place) })).sort((a, b) => a.km - b.km);
}

import { distanceKm, type Position } from './distance';
import { findLocation } from './find-location';

/** The hash of the installed year nearest to a place, or null for the estimated year. */
export function chooseWeather(
  installed: readonly (Position & { readonly hash: string })[],
  place: string,
): string | null {
  const match = findLocation(place);
  // With no position to go by, only a sole station is no guess. Without one, the calculator reports the place.
  if (!match.found) return installed.length === 1 ? (installed[0]?.hash ?? null) : null;
  const nearestFirst = installed.toSorted((a, b) => distanceKm(match.location, a) - distanceKm(match.location, b));
  return nearestFirst[0]?.hash ?? null;
}

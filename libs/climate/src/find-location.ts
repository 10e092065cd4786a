import { byDistance, type Position } from './distance';
import { cityOf, locationsIn, otherPlacesIn, ownKeys, type Location, type Place } from './gazetteer';
import { editDistance, keyOf, wordsOf } from './place-names';
import { PROVINCES, splitProvince, type Province } from './provinces';
import type { Station } from './weather-year';

const MAX_QUERY_LENGTH = 120;
const MAX_SUGGESTIONS = 3;

// Where a city has several rows, the one whose degree-days HOT2000 uses. Otherwise the first.
const DEFAULT_ROWS = ["Ottawa (M-C Int'l Airport)", 'Vancouver (City Hall)'];

export interface SiteNotice {
  readonly code: string;
  readonly figures: Readonly<Record<string, string | number>>;
}

export type LocationMatch =
  | { readonly found: true; readonly location: Location; readonly notices: readonly SiteNotice[] }
  | { readonly found: false; readonly problem: SiteNotice };

/**
 * The row of the code's table for a place such as `Ottawa, ON`. A notice says when the row is not the place's own.
 * `station`, that of the weather file, stands in only for a place whose position we do not know.
 */
export function findLocation(query: string, station?: Station): LocationMatch {
  const place = query
    .slice(0, MAX_QUERY_LENGTH)
    .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
    .trim();
  const { words, province } = splitProvince(place);
  const key = keyOf(words);
  const matches = (province ? [province] : PROVINCES).flatMap((code) => matchIn(code, key) ?? []);
  if (matches.length === 1) return { found: true, ...matches[0]! };
  if (matches.length > 1) {
    const choices = matches.map(({ location }) => location.province).join(', ');
    return { found: false, problem: { code: 'location-ambiguous', figures: { place, choices } } };
  }

  const near = nearNames(key, province);
  const misspelt = near.some(({ edits }) => edits <= (key.length < 8 ? 1 : 2));
  if (province && station?.province === province && !misspelt) {
    const { location, figures } = nearestRow(station, province);
    const notice = { code: 'location-by-station', figures: { place, station: station.name, ...figures } };
    return { found: true, location, notices: [notice] };
  }
  if (near.length === 0) return { found: false, problem: { code: 'location-unknown', figures: { place } } };
  const suggestions = near.map(({ name }) => name).join('; ');
  return { found: false, problem: { code: 'location-misspelt', figures: { place, suggestions } } };
}

/** The row of the code's table that lies nearest, in any province. */
export function nearestLocation(position: Position): { place: Location; km: number } {
  return byDistance(position, PROVINCES.flatMap(locationsIn))[0]!;
}

function matchIn(province: Province, key: string): { location: Location; notices: SiteNotice[] } | undefined {
  const rows = locationsIn(province);
  const own = rows.find((row) => ownKeys(row).includes(key));
  if (own) return { location: own, notices: [] };

  const parts = rows.filter((row) => row.name.endsWith(')') && keyOf(wordsOf(cityOf(row))) === key);
  const location = parts.find(({ name }) => DEFAULT_ROWS.includes(name)) ?? parts[0];
  if (location) {
    const figures = { place: cityOf(location), row: location.name, hdd: location.hdd };
    const others = parts.filter((row) => row !== location).map(({ name, hdd }) => `${name}: ${hdd}`);
    const notice =
      others.length > 0
        ? { code: 'location-default-row', figures: { ...figures, others: others.join('; ') } }
        : { code: 'location-only-row', figures };
    return { location, notices: [notice] };
  }

  const other = otherPlacesIn(province).find((place) => ownKeys(place).includes(key));
  if (!other) return undefined;
  const nearest = nearestRow(other, province);
  const notice = { code: 'location-nearest-row', figures: { place: other.name, ...nearest.figures } };
  return { location: nearest.location, notices: [notice] };
}

/** Within the province, because the province decides which code applies. */
function nearestRow(position: Position, province: Province): { location: Location; figures: SiteNotice['figures'] } {
  const { place, km } = byDistance(position, locationsIn(province))[0]!;
  return { location: place, figures: { row: place.name, hdd: place.hdd, distanceKm: Math.round(km) } };
}

/** Like names in the province, and the same name in another. */
function nearNames(key: string, province: Province | undefined): { name: string; edits: number }[] {
  if (key.length < 3) return [];
  const places: Place[] = PROVINCES.flatMap((code) => [...locationsIn(code), ...otherPlacesIn(code)]);
  const edits = new Map<string, number>();
  for (const place of places) {
    const name = cityOf(place).split('/')[0]!;
    const other = keyOf(wordsOf(name));
    const distance = editDistance(key, other);
    const alike = distance <= Math.max(1, key.length / 3) || other.startsWith(key) || key.startsWith(other);
    if (!province || place.province === province ? alike : distance === 0) {
      edits.set(`${name}, ${place.province}`, distance);
    }
  }
  return [...edits]
    .map(([name, count]) => ({ name, edits: count }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MAX_SUGGESTIONS);
}

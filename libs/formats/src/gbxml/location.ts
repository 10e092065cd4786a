import { distanceKm, findLocation, nearestLocation, type Position } from '@lintel/climate';
import { excerpt } from '../refuse';
import type { XmlElement } from '../xml/read-xml';
import type { Journal } from './journal';
import { child, numberOf, round, textOf } from './values';

/** A name without a province, such as London, is taken as ours only if the file's position agrees. */
const AGREES_KM = 100;
const NEAR_KM = 50;
const POSTAL_CODE = /\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b/i;

/** A place that the codes' climate table knows, or else the file's own words and a note. */
export function placeOf(location: XmlElement | undefined, address: string | undefined, journal: Journal): string {
  const name = textOf(location, 'Name');
  const position = positionOf(location);
  for (const query of [name, address].flatMap(endingsOf)) {
    const match = findLocation(query);
    if (!match.found) continue;
    const namesProvince = /,(?!\s*canada$)/i.test(query);
    if (namesProvince || (position && distanceKm(position, match.location) <= AGREES_KM)) return query;
  }
  const nearest = position && nearestLocation(position);
  if (nearest && nearest.km <= NEAR_KM) {
    const place = `${nearest.place.name}, ${nearest.place.province}`;
    journal.note('gbxml-location-nearest', { place, distanceKm: Math.round(nearest.km) });
    return place;
  }
  const words = excerpt(name ?? address ?? 'Unknown', 100);
  const place = findLocation(words).found ? `${words} (unconfirmed)` : words;
  journal.note('gbxml-location-unknown', { place });
  return place;
}

function positionOf(location: XmlElement | undefined): Position | undefined {
  const [latitude, longitude] = ['Latitude', 'Longitude'].map((name) => numberOf(child(location, name)));
  return latitude && longitude ? { latitudeDeg: round(latitude, 6), longitudeDeg: round(longitude, 6) } : undefined;
}

/** "1 Main St, Ottawa, ON K1A 0A9" gives itself, then "Ottawa, ON", then "ON". */
function endingsOf(text: string | undefined): string[] {
  const parts = (text ?? '')
    .replace(POSTAL_CODE, '')
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean)
    .slice(-5);
  return parts.map((_, i) => excerpt(parts.slice(i).join(', '), 120));
}

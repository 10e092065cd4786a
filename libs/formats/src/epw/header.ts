import type { Station } from '@lintel/climate';
import type { Checked } from '@lintel/design';
import { excerpt, lineAt, refuse } from '../refuse';

const OLD_PROVINCE_CODES: Readonly<Record<string, string>> = { PQ: 'QC', NF: 'NL', YK: 'YT' };
// Latitude, longitude, time zone and elevation.
const POSITION_LIMITS = [
  [-90, 90],
  [-180, 180],
  [-12, 14],
  [-1000, 9999],
] as const;

export interface Header {
  readonly station: Station;
  readonly source: string;
  /** Where the hours begin, as an offset and as a line. */
  readonly offset: number;
  readonly line: number;
}

/** Reads the first line, and finds the hours after the line `DATA PERIODS`. */
export function readHeader(text: string): Checked<Header> {
  const start = text.search(/\S/);
  const fields = fieldsAt(text, start);
  if (fields[0]?.toUpperCase() !== 'LOCATION') return refuse('weather-format-unknown');
  while (fields.at(-1) === '') fields.pop();
  if (fields.length < 10) return refuse('weather-location-incomplete', {}, lineAt(text, start));

  // Counted from the end, because a name may hold a comma.
  const position = fields.slice(-4);
  for (const [i, [min, max]] of POSITION_LIMITS.entries()) {
    const found = position[i] ?? '';
    if (found === '' || !(Number(found) >= min && Number(found) <= max)) {
      const figures = { field: fields.length - 3 + i, found: excerpt(found), min, max };
      return refuse('weather-position-wrong', figures, lineAt(text, start));
    }
  }
  const [latitudeDeg = 0, longitudeDeg = 0, timeZoneH = 0, elevationM = 0] = position.map(Number);
  if (!zoneFits(timeZoneH, longitudeDeg)) {
    return refuse('weather-zone-wrong', { timeZoneH, longitudeDeg }, lineAt(text, start));
  }
  const [province = '', , source = ''] = fields.slice(-8).map((field) => excerpt(field));

  const periods = text.search(/^[ \t]*DATA PERIODS/im);
  if (periods < 0) return refuse('weather-header-incomplete', {}, lineAt(text, text.trimEnd().length));
  const perHour = fieldsAt(text, periods)[2] ?? '';
  if (Number(perHour) > 1) return refuse('weather-not-hourly', { perHour: Number(perHour) }, lineAt(text, periods));

  const station: Station = {
    name: excerpt(fields.slice(1, -8).join(', ').replaceAll('=', '-'), 120),
    province: OLD_PROVINCE_CODES[province.toUpperCase()] ?? province,
    latitudeDeg,
    longitudeDeg,
    timeZoneH,
    elevationM,
  };
  return {
    ok: true,
    value: { station, source, offset: endOfLine(text, periods) + 1, line: lineAt(text, periods) + 1 },
  };
}

/** A lost minus sign would put the sun below the horizon for the whole day. */
function zoneFits(timeZoneH: number, longitudeDeg: number): boolean {
  const hoursApart = Math.abs(timeZoneH - longitudeDeg / 15) % 24;
  return Math.min(hoursApart, 24 - hoursApart) <= 3.5;
}

export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

function fieldsAt(text: string, offset: number): string[] {
  return text
    .slice(offset, endOfLine(text, offset))
    .split(',', 100)
    .map((field) => field.trim());
}

import { byDistance, type Position } from '../distance';
import { PROVINCES } from '../provinces';
import { rowsOf } from '../tables/province-table';
import { STATION_STATISTICS } from '../tables/station-statistics';
import { DAYS_IN_MONTH, type Station } from '../weather-year';

/** A station this near shares the climate of the place, as an airport does with its city. */
export const LOCAL_KM = 30;

export interface Month {
  readonly firstDay: number;
  readonly days: number;
  readonly meanC: number;
  /** Sample standard deviation of the daily means. */
  readonly spreadK: number;
  readonly dailyRangeK: number;
  readonly dewPointC: number;
  readonly windMs: number;
  readonly dailyGlobalWhM2: number;
  readonly dailyDiffuseWhM2: number;
}

export interface Statistics {
  readonly station: Station;
  readonly edition: string;
  readonly hdd: number;
  readonly distanceKm: number;
  readonly months: readonly Month[];
}

/** Of the nearest station. Among local ones, a newer edition comes first. */
export function statisticsNear(position: Position): Statistics {
  const candidates = PROVINCES.flatMap((province) =>
    rowsOf(STATION_STATISTICS, province).map((row) => ({
      row,
      province,
      latitudeDeg: Number(row[2]),
      longitudeDeg: Number(row[3]),
    })),
  );
  const ranked = byDistance(position, candidates);
  const { place, km } = ranked.find((each) => each.km <= LOCAL_KM && each.place.row[1] !== 'CWEC') ?? ranked[0]!;
  const { row, ...site } = place;
  const [name, edition, , , timeZone, elevation, hdd, ...monthly] = row;
  const [mean, spread, range, dewPoint, wind, global, diffuse] = monthly.map((list) => list.split(' ').map(Number));
  const months = DAYS_IN_MONTH.map((days, month) => ({
    firstDay: DAYS_IN_MONTH.slice(0, month).reduce((sum, count) => sum + count, 0),
    days,
    meanC: mean![month]! / 10,
    spreadK: spread![month]! / 10,
    dailyRangeK: range![month]! / 10,
    dewPointC: dewPoint![month]! / 10,
    windMs: wind![month]! / 10,
    dailyGlobalWhM2: global![month]! * 10,
    dailyDiffuseWhM2: diffuse![month]! * 10,
  }));
  const station = { name: name!, ...site, timeZoneH: Number(timeZone), elevationM: Number(elevation) };
  return { station, edition: edition!, hdd: Number(hdd), distanceKm: km, months };
}

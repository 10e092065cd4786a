import { distanceKm, findLocation, type Position } from '@lintel/climate';
import { MNECH_REGIONS, type Figures, type MnechRegion } from '@lintel/design';
import type { Setting } from '../setting';

/** Appendix B of both codes, by the names in our table of locations. Old Crow is not in it, so Inuvik alone stands for YT-C. */
// prettier-ignore
export const STATIONS: Readonly<Record<MnechRegion, readonly string[]>> = {
  'NL-A': ["St. John's, NL"], 'NL-B': ["St. John's, NL"],
  'NL-C': ['Happy Valley-Goose Bay, NL'], 'NL-D': ['Happy Valley-Goose Bay, NL'],
  'PE-A': ['Charlottetown, PE'], 'NS-A': ['Halifax, NS'], 'NB-A': ['Fredericton, NB'],
  'QC-A': ['Dorval, QC'], 'QC-B': ['Saguenay (Bagotville), QC'], 'QC-C': ['Schefferville, QC'],
  'ON-A': ['Toronto, ON'], 'ON-B': ['Thunder Bay, ON'],
  'MB-A': ['Winnipeg, MB'], 'MB-B': ['Thompson, MB'], 'SK-A': ['Saskatoon, SK'],
  'AB-A': ['Calgary, AB'], 'AB-B': ['Edmonton, AB'], 'AB-C': ['Fort McMurray, AB'],
  'BC-A': ['Vancouver, BC'], 'BC-B': ['Prince George, BC'], 'BC-C': ['Victoria, BC'],
  'BC-D': ['Kamloops, BC'], 'BC-E': ['Kamloops, BC'],
  'YT-A': ['Whitehorse, YT'], 'YT-B': ['Dawson, YT', 'Norman Wells, NT'], 'YT-C': ['Inuvik, NT'],
  'NT-A': ['Fort Smith, NT'], 'NT-B': ['Yellowknife, NT'], 'NT-C': ['Norman Wells, NT'], 'NT-D': ['Inuvik, NT'],
  'NT-E': ['Baker Lake, NU'], 'NT-F': ['Iqaluit, NU', 'Coral Harbour, NU'],
  'NT-G': ['Iqaluit, NU', 'Coral Harbour, NU'], 'NT-H': ['Resolute, NU'],
};

// Not the code's figure: enough to take in a city's airport.
const SAME_STATION_KM = 40;

/** The regions that Appendix B's own words leave open for a site. */
export function possibleRegions(province: string, hdd: number, latitudeDeg: number): MnechRegion[] {
  if (province === 'ON') return [hdd < 5000 ? 'ON-A' : 'ON-B'];
  if (province === 'MB') return [latitudeDeg < 53 ? 'MB-A' : 'MB-B'];
  if (province === 'BC') return hdd > 4500 ? ['BC-B'] : hdd > 3500 ? ['BC-D', 'BC-E', 'BC-C'] : ['BC-A', 'BC-C'];
  return regionsIn(province);
}

/** Undefined when the stated region lies in another province, or the site in none. */
export function regionOf(
  stated: MnechRegion | undefined,
  { location, province, weather }: Setting,
  hdd: number,
  warn: (doubt: string, figures: Figures) => void,
): MnechRegion | undefined {
  if (stated && !regionsIn(province).includes(stated)) {
    warn('region-elsewhere', { region: stated, province });
    return undefined;
  }
  const site = positionOf(`${location}, ${province}`) ?? weather.station;
  // Our degree-days are not those of 1997, so a region also stays open to the town of its own station.
  const atStation = regionsIn(province).filter((each) => kmToStation(each, site) <= SAME_STATION_KM);
  const possible = [...new Set([...possibleRegions(province, hdd, site.latitudeDeg), ...atStation])];
  const region = stated ?? possible.toSorted((a, b) => kmToStation(a, site) - kmToStation(b, site))[0];
  if (!region) return undefined;

  const figures = { region, choices: possible.join(', ') };
  if (!possible.includes(region)) warn('region-doubtful', figures);
  if (!stated && possible.length > 1) warn('region-assumed', figures);
  if (kmToStation(region, weather.station) > SAME_STATION_KM) {
    warn('station-differs', { region, station: weather.station.name, expected: STATIONS[region].join(' / ') });
  }
  return region;
}

function regionsIn(province: string): MnechRegion[] {
  return MNECH_REGIONS.filter((region) => region.startsWith(`${province === 'NU' ? 'NT' : province}-`));
}

function positionOf(place: string): Position | undefined {
  const match = findLocation(place);
  return match.found ? match.location : undefined;
}

function kmToStation(region: MnechRegion, from: Position): number {
  return Math.min(...STATIONS[region].flatMap((name) => positionOf(name) ?? []).map((at) => distanceKm(from, at)));
}

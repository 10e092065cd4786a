import type { Position } from './distance';
import { keyOf, wordsOf } from './place-names';
import type { Province } from './provinces';
import { CODE_LOCATIONS } from './tables/code-locations';
import { OTHER_PLACES } from './tables/other-places';
import { rowsOf } from './tables/province-table';

/** A row of the code's climatic table. */
export interface Location extends Position {
  readonly name: string;
  readonly province: string;
  /** Degree-days below 18 °C. */
  readonly hdd: number;
  /** The 2.5 % design temperatures. */
  readonly januaryDesignC: number;
  readonly julyDesignC: number;
}

export interface Place extends Position {
  readonly name: string;
  readonly province: string;
}

// Names in common use that the table spells another way.
const ALSO_KNOWN_AS: Readonly<Record<string, readonly string[]>> = {
  'Ancienne-Lorette': ["L'Ancienne-Lorette"],
  Dawson: ['Dawson City'],
  'Happy Valley-Goose Bay': ['Goose', 'Goose Bay'],
  'Mission City': ['Mission'],
  'Queen Charlotte City': ['Daajing Giids', 'Queen Charlotte'],
  Québec: ['Quebec City', 'Ville de Québec'],
  Resolute: ['Resolute Bay'],
  Sudbury: ['Greater Sudbury', 'Grand Sudbury'],
  'Victoria (Gonzales Hts)': ['Victoria Gonzales'],
};

export function locationsIn(province: Province): Location[] {
  return rowsOf(CODE_LOCATIONS, province).map(([name, hdd, january, july, latitude, longitude]) => ({
    name: name!,
    province,
    hdd: Number(hdd),
    januaryDesignC: Number(january),
    julyDesignC: Number(july),
    latitudeDeg: Number(latitude),
    longitudeDeg: Number(longitude),
  }));
}

export function otherPlacesIn(province: Province): Place[] {
  return rowsOf(OTHER_PLACES, province).map(([name, latitude, longitude]) => ({
    name: name!,
    province,
    latitudeDeg: Number(latitude),
    longitudeDeg: Number(longitude),
  }));
}

/** The keys that mean this very row: its full name, each of its names, and the part named in brackets. */
export function ownKeys({ name }: Place): string[] {
  const part = /\((?!City Hall|CFB)(.*)\)/.exec(name)?.slice(1) ?? [];
  return [...new Set([name, ...name.split('/'), ...part, ...(ALSO_KNOWN_AS[name] ?? [])])].map((text) =>
    keyOf(wordsOf(text)),
  );
}

/** The name without the part in brackets. */
export function cityOf({ name }: Place): string {
  return name.split(' (')[0]!;
}

import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { distanceKm, findLocation, type Position, type WeatherYear } from '@lintel/climate';
import * as z from 'zod';
import { BadInput } from '../bad-input';

/** No code gives a distance. This is half of that at which the calculator warns of a far station. */
export const NEAR_KM = 50;
/** Editions of one station's file give slightly different coordinates. */
const SAME_STATION_KM = 2;
const SUFFIX = '.epw.gz';

/** Kept beside each file, so that choosing a station parses no weather. */
const summary = z.object({
  station: z.string(),
  province: z.string(),
  latitudeDeg: z.number(),
  longitudeDeg: z.number(),
  source: z.string(),
});

export type StationSummary = z.infer<typeof summary>;
export type LibraryEntry = StationSummary & { readonly file: string };

export function libraryFolder(): string {
  const { LINTEL_WEATHER_DIR, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (LINTEL_WEATHER_DIR) return resolve(LINTEL_WEATHER_DIR);
  const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.local/share';
  const stated = process.platform === 'win32' ? LOCALAPPDATA : XDG_DATA_HOME;
  return join(stated || join(homedir(), usual), 'lintel', 'weather');
}

export function summaryOf({ station, source }: WeatherYear): StationSummary {
  const { name, province, latitudeDeg, longitudeDeg } = station;
  return { station: name, province, latitudeDeg, longitudeDeg, source };
}

export function libraryEntries(folder = libraryFolder()): LibraryEntry[] {
  if (!existsSync(folder)) return [];
  return attempt(folder, () => readdirSync(folder))
    .filter((name) => name.endsWith(SUFFIX))
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => existsSync(`${file}.json`))
    .map((file) => ({
      ...attempt(`${file}.json`, () => summary.parse(JSON.parse(readFileSync(`${file}.json`, 'utf8')))),
      file,
    }));
}

/** A new file for a station takes the place of the old one, which goes only once the new one is whole. */
export function addToLibrary(
  bytes: Uint8Array,
  station: StationSummary,
  folder = libraryFolder(),
): { file: string; replaced: LibraryEntry[] } {
  const name = `${station.province} ${station.station}`.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '-');
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12);
  const file = join(folder, `${name.slice(0, 60).replace(/^-|-$/g, '')}-${hash}${SUFFIX}`);
  const replaced = libraryEntries(folder).filter(
    (entry) => entry.file !== file && distanceKm(entry, station) <= SAME_STATION_KM,
  );
  attempt(folder, () => {
    mkdirSync(folder, { recursive: true });
    writeWhole(file, bytes[0] === 0x1f && bytes[1] === 0x8b ? bytes : gzipSync(bytes));
    writeWhole(`${file}.json`, JSON.stringify(station));
    for (const old of replaced) for (const path of [old.file, `${old.file}.json`]) rmSync(path, { force: true });
  });
  return { file, replaced };
}

export function nearestTo<Entry extends Position>(
  place: string,
  entries: readonly Entry[],
): (Entry & { km: number }) | undefined {
  const match = entries.length > 0 ? findLocation(place) : undefined;
  if (!match?.found) return undefined;
  return entries
    .map((entry) => ({ ...entry, km: distanceKm(match.location, entry) }))
    .filter(({ km }) => km <= NEAR_KM)
    .sort((a, b) => a.km - b.km)[0];
}

function writeWhole(file: string, content: string | Uint8Array): void {
  const part = `${file}.${randomUUID()}.part`;
  try {
    writeFileSync(part, content);
    renameSync(part, file);
  } finally {
    rmSync(part, { force: true });
  }
}

function attempt<Value>(file: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const { code: reason } = error as NodeJS.ErrnoException;
    const problem = reason ? { code: 'weather-library-unusable', figures: { reason } } : undefined;
    throw new BadInput([{ file, code: 'weather-library-damaged', figures: {}, ...problem }]);
  }
}

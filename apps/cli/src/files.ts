import { closeSync, existsSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { WeatherYear } from '@lintel/climate';
import { combineDesigns, type Checked, type Design } from '@lintel/design';
import { MAX_FILE_BYTES, readDesignInPieces, readWeather, writeDesign, type DesignFile } from '@lintel/formats';
import { describeNotice, type Language } from '@lintel/messages';
import { accept, BadInput, inFile, type FileProblem } from './bad-input';
import { printToError } from './print/terminal';
import { libraryEntries, nearestTo } from './weather/library';

const PIECE_BYTES = 65_536;

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'file-not-found',
  ENOTDIR: 'file-not-found',
  EISDIR: 'file-is-folder',
  EACCES: 'file-denied',
  EPERM: 'file-denied',
};

export interface WeatherChoice {
  readonly location?: string;
  readonly estimatedWeather?: boolean;
  readonly lang?: Language;
}

/** Given a `choice` and no weather file, it takes the library's. */
export function readInputs(
  designFile: string,
  weatherFile?: string,
  choice?: WeatherChoice,
): { design: Design; weather?: WeatherYear } {
  const [design, weather] = acceptAll(readBuilding([designFile]), readIfNamed(weatherFile, readWeather));
  return { design, weather: weather ?? (choice && libraryWeather(design, choice)) };
}

/** One design, or the parts of one building. */
export function readBuilding(files: readonly string[]): Checked<Design> {
  const read = files.map(readDesignFile);
  const problems = read.flatMap((each) => (each.ok ? [] : each.problems));
  if (problems.length > 0) return { ok: false, problems };
  const designs = read.flatMap((each) => (each.ok ? [each.value.design] : []));
  return designs.length === 1 && designs[0] ? { ok: true, value: designs[0] } : combineDesigns(designs);
}

function readDesignFile(file: string): Checked<DesignFile> {
  let descriptor: number | undefined;
  try {
    return inFile(file, readDesignInPieces(piecesOf((descriptor = openSync(file, 'r')))));
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    return { ok: false, problems: [systemProblem(file, error)] };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function* piecesOf(descriptor: number): Iterable<Uint8Array> {
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  for (let count; (count = readSync(descriptor, buffer)) > 0;) yield Buffer.from(buffer.subarray(0, count));
}

let lastYear: { readonly file: string; readonly year: WeatherYear } | undefined;

/** The library's year nearest to the design, if one is near enough. It says which on standard error. */
export function libraryWeather(design: Design, choice: WeatherChoice): WeatherYear | undefined {
  const { location: place = design.site.location, estimatedWeather, lang } = choice;
  const nearest = estimatedWeather ? undefined : nearestTo(place, libraryEntries());
  if (!nearest) return undefined;
  const { file, station, source, km } = nearest;
  if (lastYear?.file !== file) lastYear = { file, year: accept(readFile(file, readWeather)) };
  printToError([describeNotice({ code: 'weather-from-library', figures: { station, source, km, place } }, lang)]);
  return lastYear.year;
}

/** So that the problems of all the files come at once. */
export function acceptAll<Values extends unknown[]>(...all: { [I in keyof Values]: Checked<Values[I]> }): Values {
  const problems = all.flatMap((checked) => (checked.ok ? [] : checked.problems));
  if (problems.length > 0) throw new BadInput(problems);
  return all.map(accept) as Values;
}

export function readIfNamed<Value>(
  file: string | undefined,
  read: (bytes: Uint8Array) => Checked<Value>,
): Checked<Value | undefined> {
  return file === undefined ? { ok: true, value: undefined } : readFile(file, read);
}

export function readBytes(file: string): Checked<Buffer> {
  try {
    return { ok: true, value: readBounded(file) };
  } catch (error) {
    return { ok: false, problems: [systemProblem(file, error)] };
  }
}

export function readFile<Value>(file: string, read: (bytes: Uint8Array) => Checked<Value>): Checked<Value> {
  const bytes = readBytes(file);
  return bytes.ok ? inFile(file, read(bytes.value)) : bytes;
}

export function writeOutput(file: string, content: string | Uint8Array, inputs: string | readonly string[]): void {
  refuseToOverwrite(file, [inputs].flat());
  try {
    writeFileSync(file, /\.gz$/i.test(file) ? gzipSync(content) : content);
  } catch (error) {
    throw new BadInput([systemProblem(file, error)]);
  }
}

/** As JSON for a name that ends so, and otherwise as YAML. */
export function saveDesign(file: string, design: Design, inputs: readonly string[]): void {
  const indent = design.kind === 'building' ? undefined : 2;
  const text = /\.json(\.gz)?$/i.test(file) ? `${JSON.stringify(design, null, indent)}\n` : writeDesign(design);
  writeOutput(file, text, inputs);
}

export function refuseToOverwrite(file: string, inputs: readonly string[]): void {
  if (existsSync(file) && inputs.some((input) => isSameFile(file, input))) {
    throw new BadInput([{ file, code: 'output-is-input', figures: {} }]);
  }
}

function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

/** Stops one byte past the limit, since a pipe does not tell its size. */
function readBounded(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const buffer = Buffer.allocUnsafe(MAX_FILE_BYTES + 1);
    let length = 0;
    for (;;) {
      const count = readSync(descriptor, buffer, length, buffer.length - length, null);
      if (count === 0) return buffer.subarray(0, length);
      length += count;
    }
  } finally {
    closeSync(descriptor);
  }
}

export function systemProblem(file: string, error: unknown): FileProblem {
  const { code: reason = 'unknown' } = error as NodeJS.ErrnoException;
  return { file, code: SYSTEM_ERRORS[reason] ?? 'file-unusable', figures: { reason } };
}

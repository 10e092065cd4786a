import { closeSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { WeatherYear } from '@lintel/climate';
import type { Checked, Design } from '@lintel/design';
import { MAX_FILE_BYTES, readDesign, readWeather } from '@lintel/formats';
import { BadInput, inFile, type FileProblem } from './bad-input';

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'file-not-found',
  ENOTDIR: 'file-not-found',
  EISDIR: 'file-is-folder',
  EACCES: 'file-denied',
  EPERM: 'file-denied',
};

/** Reads both files before it refuses either, so that all the problems come at once. */
export function readInputs(designFile: string, weatherFile?: string): { design: Design; weather?: WeatherYear } {
  const design = readFile(designFile, readDesign);
  const weather = weatherFile === undefined ? undefined : readFile(weatherFile, readWeather);
  if (design.ok && weather?.ok !== false) return { design: design.value.design, weather: weather?.value };
  throw new BadInput([design, weather].flatMap((checked) => (checked?.ok === false ? checked.problems : [])));
}

export function writeOutput(file: string, text: string, inputFile: string): void {
  if (isSameFile(file, inputFile)) throw new BadInput([{ file, code: 'output-is-input', figures: {} }]);
  try {
    writeFileSync(file, /\.gz$/i.test(file) ? gzipSync(text) : text);
  } catch (error) {
    throw new BadInput([systemProblem(file, error)]);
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

function readFile<Value>(file: string, read: (bytes: Uint8Array) => Checked<Value>): Checked<Value> {
  let bytes: Uint8Array;
  try {
    bytes = readBounded(file);
  } catch (error) {
    return { ok: false, problems: [systemProblem(file, error)] };
  }
  return inFile(file, read(bytes));
}

/** Stops one byte past the limit, since a pipe does not tell its size. */
function readBounded(file: string): Uint8Array {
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

function systemProblem(file: string, error: unknown): FileProblem {
  const { code: reason = 'unknown' } = error as NodeJS.ErrnoException;
  return { file, code: SYSTEM_ERRORS[reason] ?? 'file-unusable', figures: { reason } };
}

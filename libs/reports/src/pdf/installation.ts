import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function rootAbove(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error(`No package.json lies above ${__dirname}`);
  return rootAbove(dirname(folder));
}

const ROOT = rootAbove(__dirname);

export const VERSION: string = (JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { version: string })
  .version;

/** The module that exports `renderReport`, for a worker thread, which loads built code only. */
export const BUILT_RENDERER: string = join(ROOT, 'dist/libs/reports/src/pdf/render.js');

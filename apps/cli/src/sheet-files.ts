import { writeFile } from 'node:fs/promises';
import type { SheetFormat } from '@lintel/formats';
import { BadInput } from './bad-input';
import { systemProblem } from './files';

export function sheetFormatOf(file: string): SheetFormat {
  if (/\.xlsx$/i.test(file)) return 'xlsx';
  if (/\.csv$/i.test(file)) return 'csv';
  throw new BadInput([{ file, code: 'sheet-name-unknown', figures: {} }]);
}

export async function writeSheetFile(
  file: string,
  bytes: Uint8Array,
  { replace }: { replace?: boolean },
): Promise<void> {
  try {
    await writeFile(file, bytes, { flag: replace ? 'w' : 'wx' });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new BadInput([exists ? { file, code: 'sheet-exists', figures: {} } : systemProblem(file, error)]);
  }
}

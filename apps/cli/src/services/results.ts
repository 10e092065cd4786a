import { readDesign, readTables, writeCsv, writeWorkbook } from '@lintel/formats';
import type { Language } from '@lintel/messages';
import { findingRows, resultSheets, type NamedResult } from '@lintel/reports';
import { BadInput } from '../bad-input';
import { readBytes } from '../files';
import { sheetFormatOf, writeSheetFile } from '../sheet-files';

/** To a workbook or to CSV, by the file's name. It rejects with this side's own copy of `BadInput`. */
export async function writeResults(results: readonly NamedResult[], file: string, language: Language): Promise<void> {
  const format = sheetFormatOf(file);
  if (holdsInput(file)) throw new BadInput([{ file, code: 'results-over-input', figures: {} }]);
  const bytes =
    format === 'xlsx'
      ? writeWorkbook(resultSheets(results, language))
      : writeCsv(findingRows(results, language), { decimalComma: language === 'fr' });
  await writeSheetFile(file, bytes, { replace: true });
}

function holdsInput(file: string): boolean {
  const bytes = readBytes(file);
  return bytes.ok && (readDesign(bytes.value).ok || readTables(bytes.value).ok);
}

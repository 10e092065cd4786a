import type { Checked } from '@lintel/design';
import { readText, unpack } from '../text/read-text';
import type { Sheet } from './grid';
import { isSchedule, readCsv } from './read-csv';
import { isWorkbook, readWorkbook } from './read-workbook';

export type Content =
  { readonly format: 'xlsx' | 'csv'; readonly sheets: readonly Sheet[] } | { readonly text: string };

/** The sheets of a spreadsheet, or else the text of the file. */
export function readContent(bytes: Uint8Array): Checked<Content> {
  const unpacked = unpack(bytes);
  if (!unpacked.ok) return unpacked;
  if (isWorkbook(unpacked.value)) return withFormat('xlsx', readWorkbook(unpacked.value));
  const text = readText(unpacked.value);
  if (!text.ok) return text;
  const isCsv = !/^\s*[<{]/.test(text.value) && isSchedule(text.value);
  return isCsv ? withFormat('csv', readCsv(text.value)) : { ok: true, value: { text: text.value } };
}

function withFormat(format: 'xlsx' | 'csv', sheets: Checked<Sheet[]>): Checked<Content> {
  return sheets.ok ? { ok: true, value: { format, sheets: sheets.value } } : sheets;
}

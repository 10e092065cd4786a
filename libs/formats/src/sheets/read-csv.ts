import type { Checked } from '@lintel/design';
import { CsvError, parse } from 'csv-parse/sync';
import { refuse } from '../refuse';
import { tidy, type Cell, type Row, type Sheet } from './grid';
import { MAX_CELL_CHARACTERS, MAX_CELLS, MAX_ROWS } from './limits';
import { unescapeFormulas } from './write-csv';

const MAX_CHARACTERS = 2_000_000;
const HEADING = '(?:field|value|unit|hint)\\b';
const HEADINGS = new RegExp(`^[ ,;\\t|"]*${HEADING}[ "]*([,;\\t|])[ ,;\\t|"]*${HEADING}`, 'im');

/** Whether the text has the headings, or the first section, of one of our templates. */
export function isSchedule(text: string): boolean {
  return HEADINGS.test(text) || /^[ ,;\t|"]*\[(house|about)\][ ,;\t|"]*$/im.test(text);
}

export function readCsv(text: string): Checked<Sheet[]> {
  if (text.length > MAX_CHARACTERS) return refuse('file-too-large', { limitMB: MAX_CHARACTERS / 1e6 });
  if (text.split('\n', MAX_ROWS + 2).length > MAX_ROWS + 1) return refuse('sheet-too-many-rows', { limit: MAX_ROWS });
  const delimiter = HEADINGS.exec(text)?.[1] ?? ',';
  let records: string[][];
  try {
    // Quotes are relaxed for 8'6" and its like.
    records = parse(text.replace(/^"?sep=.*/i, ''), {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return refuse('csv-quote-open', {}, Number(error.records) + 1);
  }

  const usualWidth = mostCommon(records.map(({ length }) => length).filter((length) => length > 1));
  const rows: Row[] = [];
  let [line, count] = [1, 0];
  for (const record of records) {
    const cells = new Map<number, Cell>();
    const number = line++;
    for (const [column, field] of record.entries()) {
      if (field === '') continue;
      if (field.length > MAX_CELL_CHARACTERS) return refuse('cell-too-long', { limit: MAX_CELL_CHARACTERS }, number);
      line += field.split('\n').length - 1;
      const value = tidy(unescapeFormulas(field));
      if (value !== '') cells.set(column, value);
    }
    if ((count += cells.size) > MAX_CELLS) return refuse('sheet-too-many-cells', { limit: MAX_CELLS });
    const overlong = delimiter === ',' && record.length > usualWidth ? record.length : undefined;
    if (cells.size > 0) rows.push({ number, cells, width: record.length, overlong });
  }
  const values = rows.flatMap(({ cells }) => [...cells.values()].map(String));
  const shows = (mark: string): boolean => {
    const sure = new RegExp(`^-?(0[${mark}]\\d+|\\d+[${mark}](\\d\\d?|\\d{4,}))$`);
    return values.some((value) => sure.test(value));
  };
  return { ok: true, value: [{ rows, decimalComma: delimiter !== ',' && shows(',') && !shows('.') }] };
}

function mostCommon(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

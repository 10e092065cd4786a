import { DAYS_IN_MONTH, HOURS_PER_YEAR } from '@lintel/climate';
import type { Checked } from '@lintel/design';
import { excerpt, refuse } from '../refuse';
import { COLUMNS, type Column, type ColumnName } from './columns';
import { endOfLine, type Header } from './header';

const FIELDS_READ = 33;
const FIELDS_REQUIRED = 22;
const [COMMA, MINUS, POINT, ZERO] = [44, 45, 46, 48];

/** The year as the file gives it, with NaN for each missing value. */
export interface Hours {
  readonly columns: Readonly<Record<ColumnName, number[]>>;
  /** The line of each hour. */
  readonly lines: readonly number[];
}

/** Checks that the rows run through the year in order. 29 February is left out. */
export function readHours(text: string, header: Header): Checked<Hours> {
  const series = Object.entries(COLUMNS).map(([name, column]: [string, Column]) => ({
    name,
    column,
    values: [] as number[],
  }));
  const lines: number[] = [];
  const row = new Float64Array(FIELDS_READ);
  const due = { month: 1, day: 1, hour: 1 };
  let lastLine = header.line - 1;
  let lastFields = FIELDS_REQUIRED;

  for (let start = header.offset, line = header.line, end: number; start < text.length; start = end + 1, line++) {
    end = endOfLine(text, start);
    if (end === start) continue;
    const fields = scanRow(text, start, end, row);
    if (Number.isNaN(row[1]) && /^[\s,]*$/.test(text.slice(start, end))) continue;
    if (lines.length === HOURS_PER_YEAR) return refuse('weather-too-long', {}, line);
    if (end === text.length && fields < lastFields) return refuse('weather-short', { hours: lines.length }, line);
    if (fields < FIELDS_REQUIRED) return refuse('weather-row-short', { fields, required: FIELDS_REQUIRED }, line);
    [lastLine, lastFields] = [line, fields];
    if (row[1] === 2 && row[2] === 29 && due.month === 3 && due.day === 1 && due.hour === 1) continue;
    if (row[1] !== due.month || row[2] !== due.day || row[3] !== due.hour) {
      return refuse('weather-out-of-order', due, line);
    }
    for (const { column, values } of series) {
      const value = column.field < fields ? (row[column.field] ?? NaN) : NaN;
      if (value >= column.min && value <= column.max) values.push(value);
      else {
        const found = column.optional
          ? ''
          : (text.slice(start, end).split(',', FIELDS_READ)[column.field] ?? '').trim();
        if (found !== '' && !(value >= column.missing)) {
          const { field, min, max } = column;
          return refuse('weather-value-wrong', { field: field + 1, found: excerpt(found), min, max }, line);
        }
        values.push(NaN);
      }
    }
    lines.push(line);
    advance(due);
  }
  if (lines.length < HOURS_PER_YEAR) return refuse('weather-short', { hours: lines.length }, lastLine);
  const columns = Object.fromEntries(series.map(({ name, values }) => [name, values])) as Hours['columns'];
  return { ok: true, value: { columns, lines } };
}

function advance(time: { month: number; day: number; hour: number }): void {
  if (++time.hour <= 24) return;
  time.hour = 1;
  if (++time.day <= (DAYS_IN_MONTH[time.month - 1] ?? 0)) return;
  time.day = 1;
  time.month++;
}

/** Fills `row` with the numbers of one line, and counts its fields. It makes no string for a plain decimal. */
function scanRow(text: string, start: number, end: number, row: Float64Array): number {
  row[1] = NaN;
  let field = 0;
  for (let i = start; i <= end; i++, field++) {
    const from = i;
    let digits = 0;
    let count = 0;
    let scale = 0;
    let plain = true;
    for (let code = text.charCodeAt(i); i < end && code !== COMMA; code = text.charCodeAt(++i)) {
      if (code >= ZERO && code <= ZERO + 9) {
        digits = digits * 10 + (code - ZERO);
        scale *= 10;
        count++;
      } else if (code === POINT && scale === 0) scale = 1;
      else if (code !== MINUS || i !== from) plain = false;
    }
    // Field 5 holds quality flags.
    if (field >= FIELDS_READ || field === 5) continue;
    if (count === 0) row[field] = NaN;
    else if (!plain || count > 15) row[field] = Number(text.slice(from, i)) + 0;
    else row[field] = (text.charCodeAt(from) === MINUS ? 0 - digits : digits) / (scale || 1);
  }
  return field;
}

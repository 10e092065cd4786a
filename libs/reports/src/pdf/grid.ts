import type { Content, TableCell } from 'pdfmake/interfaces';
import { groupsOf, headingOf, sumOf, type Cell, type Table } from '../tables/table';
import { ABSENT, type Wording } from '../wording';
import { table, WIDTH } from './layout';

const FONT_SIZE = 7;
/** A little over the mean width of a character. */
const CHARACTER = 0.54 * FONT_SIZE;
/** Of a cell, with some to spare for a short word of wide letters. */
const PADDING = 12;
/** A longer word is broken, and a longer text wrapped. */
const LONGEST = { word: 24, line: 110 };
/** From this length, rows that differ only in their first cell are joined. */
const JOINED_FROM = 12;
/** A summary this short keeps its empty columns, since the code asks for each. */
const SUMMARY_ROWS = 2;
const NAMES_IN_A_ROW = 30;

interface Measured {
  readonly title: string;
  readonly texts: readonly string[];
  readonly right: boolean;
  readonly least: number;
  readonly wanted: number;
}

/** Any table, fitted to the page. One too wide goes on in further parts, each with the columns that name a row. */
export function grid(source: Table, words: Wording): Content[] {
  const { title, citation, columns, totalled, joinable } = source;
  const written = columns.map(({ unit }, i) =>
    textsOf(
      source.rows.map((row) => row[i]),
      unit !== undefined,
      words,
    ),
  );
  const lines = source.rows.map((_, row) => written.map((texts) => texts[row] ?? ''));
  const rows = joinable && lines.length >= JOINED_FROM && namesEachRow(lines) ? joined(lines, words) : lines;
  const measured = columns.flatMap((column, i) => {
    const cells = source.rows.map((row) => row[i]);
    if (i > 0 && cells.length > SUMMARY_ROWS && cells.every((cell) => cell === undefined)) return [];
    const right = cells.some((cell) => typeof cell === 'number');
    return measure(
      headingOf(column),
      rows.map((row) => row[i] ?? ''),
      right,
    );
  });
  const cited = citation ? `${title} · ${words.citation(citation)}` : title;
  return partsOf(measured, namesEachRow(rows) ? 1 : 2).flatMap((part, index) => {
    const cell = (text: string, row: number): TableCell =>
      totalled && row === rows.length - 1 ? { text, bold: true } : text;
    const widths = widthsOf(part);
    return table(
      part.map((column, i) => ({ title: column.title, right: column.right, weight: widths[i] ?? 1 })),
      rows.map((_, row) => part.map(({ texts }) => cell(texts[row] ?? '', row))),
      {
        title: index === 0 ? cited : title && words.say('continued', { title }),
        fontSize: FONT_SIZE,
        longRows: part.some(({ texts }, i) => texts.some((text) => text.length > 6 * (widths[i] ?? 0))),
      },
    );
  });
}

/** A column with a unit holds like figures, which share their decimals. */
function textsOf(cells: readonly Cell[], alike: boolean, words: Wording): string[] {
  const numbers = cells.filter((cell) => typeof cell === 'number');
  const largest = numbers.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  const places = numbers.every(Number.isInteger) || largest >= 1000 ? 0 : largest >= 100 ? 1 : largest >= 10 ? 2 : 3;
  return cells.map((cell) => {
    if (typeof cell !== 'number') return cell ?? ABSENT;
    const keepsDigits = cell === 0 || Math.abs(cell) * 10 ** places >= 10 || Number.isInteger(cell);
    return alike && keepsDigits ? words.grouped(cell, places) : words.figure(cell);
  });
}

/** A first cell that repeats heads a run of rows, and names none of them. */
function namesEachRow(rows: readonly string[][]): boolean {
  return new Set(rows.map(([name]) => name)).size === rows.length;
}

function joined(rows: readonly string[][], words: Wording): string[][] {
  return groupsOf(rows, (row) => JSON.stringify(row.slice(1))).flatMap((group) =>
    namesOf(
      group.map(([name = '']) => name),
      words,
    ).map((names) => [names, ...group[0].slice(1)]),
  );
}

/** In runs short enough for one row. */
export function namesOf(names: readonly string[], words: Wording): string[] {
  return Array.from({ length: Math.ceil(names.length / NAMES_IN_A_ROW) }, (_, i) => {
    const run = names.slice(i * NAMES_IN_A_ROW, (i + 1) * NAMES_IN_A_ROW);
    return run.length === 1 ? run.join() : words.say('eachOf', { count: run.length, names: run.join(', ') });
  });
}

function measure(title: string, texts: readonly string[], right: boolean): Measured {
  const longest = (all: readonly string[]): number => all.reduce((most, { length }) => Math.max(most, length), 1);
  const word = Math.min(LONGEST.word, longest([title, ...texts].flatMap((text) => text.split(/ |(?<=-)/))));
  const line = Math.min(LONGEST.line, Math.max(word, longest(texts), title.length / 2));
  // Long text gets at least a few words a line.
  const least = Math.max(word, Math.min(line, Math.sqrt(3 * line)));
  return { title, texts, right, least: PADDING + CHARACTER * least, wanted: PADDING + CHARACTER * line };
}

function partsOf(columns: readonly Measured[], repeated: number): Measured[][] {
  const [keys, rest] = [columns.slice(0, repeated), columns.slice(repeated)];
  const room = WIDTH - sumOf(keys, ({ least }) => least);
  const needed = sumOf(rest, ({ least }) => least);
  const evenShare = needed / Math.ceil(needed / room);
  const parts = [[...keys]];
  let used = 0;
  for (const column of rest) {
    if (used + column.least > room || used >= evenShare) {
      parts.push([...keys]);
      used = 0;
    }
    parts.at(-1)?.push(column);
    used += column.least;
  }
  return parts;
}

/** Each column gets its least width, and the rest of the page goes to those that would wrap. */
function widthsOf(columns: readonly Measured[]): number[] {
  const sum = (key: 'least' | 'wanted'): number => sumOf(columns, (column) => column[key]);
  const granted = Math.min(1, (WIDTH - sum('least')) / (sum('wanted') - sum('least') || 1));
  return columns.map(({ least, wanted }) => least + granted * (wanted - least));
}

import type { Notice, Problem } from '@lintel/design';
import { excerpt } from '../refuse';

/** What a workbook shows in place of a value, such as `#DIV/0!`. */
export interface BrokenCell {
  readonly broken: Notice;
}

export type Cell = string | number | boolean | BrokenCell;

export interface Row {
  /** Counted from 1. */
  readonly number: number;
  /** By column, counted from 0. Text is trimmed, and an empty cell is absent. */
  readonly cells: ReadonlyMap<number, Cell>;
  /** Of a comma-separated line that has more fields than most: how many it has. */
  readonly overlong?: number;
  /** Of a CSV line: its fields, empty ones included. */
  readonly width?: number;
}

export interface Sheet {
  /** A CSV file has none. */
  readonly name?: string;
  /** Those that hold something. */
  readonly rows: readonly Row[];
  /** The file shows that its commas mark decimals. */
  readonly decimalComma?: boolean;
}

export interface Place {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column?: number;
}

export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function problemAt({ sheet, row, column }: Place, notice: Notice, field?: string): Problem {
  const cell = column === undefined ? undefined : `${columnLetters(column)}${row}`;
  const where = sheet.name === undefined ? cell : `${excerpt(sheet.name)}!${cell ?? `${row}:${row}`}`;
  return {
    ...notice,
    ...(where && { cell: where }),
    path: field ? field.split('.') : [],
    ...(sheet.name === undefined && { line: row }),
  };
}

/** Without the invisible characters that come along when text is pasted. */
export function tidy(text: string): string {
  return text.replace(/[\u200b\u2060\ufeff]/g, '').trim();
}

/** What is compared when a person types a name: no case, accents, spaces or punctuation. */
export function looseName(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
}

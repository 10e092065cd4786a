import * as z from 'zod';
import { text } from '../fields';
import type { Checked, Problem } from '../notice';
import { problemsOf } from '../schema-problems';
import { keyRowsOf, type Column, type EditionTables, type StoredTables, type TableDescription } from './description';
import { MNECB_1997_TABLES } from './mnecb-1997';
import { MNECH_1997_TABLES } from './mnech-1997';

export const EDITION_TABLES: readonly EditionTables[] = [MNECH_1997_TABLES, MNECB_1997_TABLES];

/** The edition whose adopted tables this one reads: its own, unless it builds on another. */
export function tablesCodeOf(code: string): string {
  return code === 'nrcan-validation-2008' ? 'mnecb-1997' : code;
}

export function tablesOfEdition(code: string): EditionTables | undefined {
  return EDITION_TABLES.find((edition) => edition.code === tablesCodeOf(code));
}

const heading = z.strictObject({
  lintel: z.literal(1),
  kind: z.literal('tables'),
  code: z.enum(EDITION_TABLES.map(({ code }) => code)),
  source: text(500).trim().min(1),
  fictitious: z.boolean(),
  tables: z.looseObject({}),
});

/** Checks adopted tables from any source. The same figures give the same value: rows in order, blank ones dropped. */
export function parseTables(input: unknown): Checked<StoredTables> {
  const head = heading.safeParse(input, { jitless: true });
  if (!head.success) return { ok: false, problems: problemsOf(head.error.issues, input) };
  const described = tablesOfEdition(head.data.code)?.tables ?? [];
  const tables = z.strictObject(Object.fromEntries(described.map((table) => [table.id, rowsSchema(table).optional()])));
  const parsed = heading.extend({ tables }).safeParse(input, { jitless: true });
  if (!parsed.success) return { ok: false, problems: problemsOf(parsed.error.issues.map(ofNumber), input) };

  const given = parsed.data.tables as StoredTables['tables'];
  const problems: Problem[] = [];
  const tidied = described.flatMap((table) => {
    const keyOf = (row: Readonly<Record<string, unknown>>): string => table.keys.map(({ id }) => row[id]).join(', ');
    const rows = new Map<string, [string, unknown][]>();
    for (const [i, row] of (given[table.id] ?? []).entries()) {
      const key = keyOf(row);
      if (rows.has(key)) problems.push({ code: 'table-row-repeated', figures: { key }, path: ['tables', table.id, i] });
      rows.set(
        key,
        Object.entries(row).filter(([, cell]) => cell !== undefined),
      );
    }
    const filled = keyRowsOf(table)
      .map((keys) => rows.get(keyOf(keys)) ?? [])
      .filter((cells) => cells.length > table.keys.length);
    return filled.length > 0 ? [[table.id, filled.map((cells) => Object.fromEntries(cells))] as const] : [];
  });
  if (problems.length > 0) return { ok: false, problems };
  return { ok: true, value: { ...head.data, tables: Object.fromEntries(tidied) as StoredTables['tables'] } };
}

function rowsSchema(table: TableDescription): z.ZodType {
  const keys = table.keys.map(({ id, values }) => [id, z.enum(values)] as const);
  const cells = table.columns.map((column) => [column.id, cellSchema(column).optional()] as const);
  // Twice the rows, so that a repeated one is named as such.
  return z.array(z.strictObject(Object.fromEntries<z.ZodType>([...keys, ...cells]))).max(2 * keyRowsOf(table).length);
}

function cellSchema(column: Column): z.ZodType {
  if (column.type === 'boolean') return z.boolean();
  const number = z.number().min(column.min).max(column.max);
  return column.words ? z.union([z.enum(column.words), number]) : number;
}

/** A number out of range is told its range, even where a word would also do. */
function ofNumber(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== 'invalid_union') return issue;
  const range = issue.errors.flat().find(({ code }) => code === 'too_big' || code === 'too_small');
  return range ? { ...range, path: issue.path } : issue;
}

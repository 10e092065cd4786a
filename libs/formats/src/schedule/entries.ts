import type { Problem } from '@lintel/design';
import { excerpt } from '../refuse';
import { looseName, problemAt, type Cell, type Place, type Row } from '../sheets/grid';
import { fieldNamed, MAIN_HEADINGS, type Block } from './blocks';
import type { Field } from './layout';

/** Where a field's value goes, and what stands there. */
export interface Entry {
  readonly field: Field;
  readonly place: Place;
  readonly cell?: Cell;
  readonly unit?: string;
}

const isRemarks = (heading: string): boolean => /^(#|(notes?|comments?|remarks?|remarques?)$)/i.test(heading);

/** Of the main section, which has a row for each field. */
export function mainEntries(block: Block, problems: Problem[]): Entry[] {
  const { section, sheet, heading } = block;
  const [name = -1, value = -1, unit = -1] = MAIN_HEADINGS.map((wanted) => {
    const columns = [...heading.cells].filter(([, cell]) => looseName(String(cell)) === wanted);
    const figures = { name: wanted };
    for (const [column] of columns.slice(1)) {
      problems.push(problemAt({ sheet, row: heading.number, column }, { code: 'field-repeated', figures }));
    }
    return columns[0]?.[0];
  });
  return soundRows(block, problems).flatMap(({ number: row, cells }) => {
    const [text, cell] = [String(cells.get(name) ?? ''), cells.get(value)];
    const named = fieldNamed(text, section);
    const place = { sheet, row, column: value };
    if (named) return [{ field: named.field, place, cell, unit: named.unit ?? cells.get(unit)?.toString() }];
    if (cell !== undefined && !text.startsWith('#')) {
      problems.push(
        problemAt({ ...place, column: name }, { code: 'heading-unknown', figures: { name: excerpt(text) } }),
      );
    }
    return [];
  });
}

/** Of a list, for each of its rows. */
export function listEntries(block: Block, problems: Problem[]): { place: Place; entries: Entry[] }[] {
  const { section, sheet, heading } = block;
  const rows = soundRows(block, problems);
  const columns = new Map<Field, { column: number; unit?: string }>();
  const used = new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
  for (const column of new Set([...heading.cells.keys(), ...used])) {
    const text = String(heading.cells.get(column) ?? '');
    const named = text.startsWith('#') ? undefined : fieldNamed(text, section);
    const fault = (code: string): unknown =>
      problems.push(problemAt({ sheet, row: heading.number, column }, { code, figures: { name: excerpt(text) } }));
    if (named && columns.has(named.field)) fault('field-repeated');
    else if (named) columns.set(named.field, { column, unit: named.unit });
    else if (used.has(column) && !isRemarks(text)) fault(text ? 'heading-unknown' : 'heading-blank');
  }
  return rows
    .map(({ number: row, cells }) => ({
      place: { sheet, row },
      entries: [...columns].map(([field, { column, unit }]) => ({
        field,
        place: { sheet, row, column },
        cell: cells.get(column),
        unit,
      })),
    }))
    .filter(({ entries }) => entries.some(({ cell }) => cell !== undefined));
}

/** An unquoted decimal comma moves every later value one column along, where it might well be accepted. */
function soundRows({ sheet, heading, rows }: Block, problems: Problem[]): Row[] {
  return rows.filter(({ number: row, overlong = 0 }) => {
    if (overlong <= (heading.width ?? 0)) return true;
    problems.push(problemAt({ sheet, row }, { code: 'row-too-long', figures: {} }));
    return false;
  });
}

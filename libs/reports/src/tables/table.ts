import type { Citation, Worksheet } from '@lintel/codes';
import type { Wording } from '../wording';

export type Cell = string | number | undefined;

export interface Heading {
  readonly title: string;
  readonly unit?: string;
}

/** Worded in one language, with its figures unrounded. The PDF and the workbook both show these. */
export interface Table {
  readonly title: string;
  readonly citation?: Citation;
  readonly columns: readonly Heading[];
  readonly rows: readonly (readonly Cell[])[];
  /** Whether the last row sums the others. */
  readonly totalled?: boolean;
  /** Whether its first column names elements, so that like rows can be shown as one. */
  readonly joinable?: boolean;
}

export const headingOf = ({ title, unit }: Heading): string => (unit ? `${title}, ${unit}` : title);

export function sumOf<Item>(items: readonly Item[], of: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + of(item), 0);
}

/** In the order in which each key first comes. */
export function groupsOf<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function tableOfWorksheet({ id, citation, columns, rows }: Worksheet, words: Wording): Table {
  const cell = (value: Worksheet['rows'][number][number], i: number): Cell => {
    if (value === null) return undefined;
    if (typeof value === 'boolean') return words.value(value);
    const column = columns[i];
    if (column?.coded) return words.cell(String(value));
    if (typeof value === 'number') return value;
    if (column?.id.endsWith('-type')) return words.value(value);
    return column?.id.endsWith('unit')
      ? words.label('unit', value)
      : column?.id.endsWith('clause')
        ? words.clause(value)
        : words.text(value);
  };
  return {
    title: words.label('sheet', id),
    citation,
    joinable: !columns[0]?.coded && rows.every(([first]) => typeof first === 'string'),
    columns: columns.map((column) => ({
      title: words.label('column', column.id),
      unit: column.unit && words.label('unit', column.unit),
    })),
    rows: rows.map((row) => row.map(cell)),
  };
}

import type { Content, ContentTable, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces';

export const PAGE = { width: 612, height: 792, side: 46 } as const;
export const WIDTH = PAGE.width - 2 * PAGE.side;
export const INK = { text: '#1c2430', muted: '#566170', rule: '#ccd3dc', shade: '#f0f3f7', main: '#1b4670' } as const;
export const TONE = {
  good: { color: '#17603a', fillColor: '#e6f3eb' },
  bad: { color: '#a01d1d', fillColor: '#fbeaea' },
  doubt: { color: '#7a4b00', fillColor: '#fdf3dc' },
} as const;

const PADDING = 4;

const RULED: CustomTableLayout = {
  hLineWidth: (line) => (line === 0 ? 0 : 0.5),
  vLineWidth: () => 0,
  hLineColor: () => INK.rule,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => 2.5,
  paddingBottom: () => 2.5,
};

const DENSE: CustomTableLayout = { ...RULED, paddingTop: () => 1.5, paddingBottom: () => 1.5 };

export interface Column {
  readonly title?: string;
  /** Relative to the other columns. */
  readonly weight: number;
  readonly right?: boolean;
}

export interface TableOptions {
  /** Stays with the first row, and is repeated on each page. */
  readonly title?: string;
  /** Needed where a row can be taller than a page, or its text would be lost. */
  readonly longRows?: boolean;
  /** For a dense table, whose rows are closer too. */
  readonly fontSize?: number;
}

/** Its widths are fixed, since pdfmake would widen a flexible column past the page for one long word. */
export function table(
  columns: readonly Column[],
  rows: TableCell[][],
  { title, longRows, fontSize }: TableOptions = {},
): Content[] {
  if (rows.length === 0) return [];
  const total = columns.reduce((sum, { weight }) => sum + weight, 0);
  const widths = columns.map(({ weight }) => (WIDTH * weight) / total - 2 * PADDING);
  const head: TableCell[][] = [];
  if (title)
    head.push(
      spanning({ text: title, style: 'subheading', alignment: 'left', margin: [-PADDING, 0, 0, 0] }, columns.length),
    );
  if (columns.some((column) => column.title))
    head.push(columns.map(({ title = '' }) => ({ text: title, style: 'head', ...(fontSize && { fontSize }) })));
  const aligned = (cell: TableCell, i: number): TableCell =>
    columns[i]?.right
      ? ({ alignment: 'right', ...(typeof cell === 'string' ? { text: cell } : (cell as object)) } as TableCell)
      : cell;
  const body = [...head, ...rows].map((row) => row.map(aligned));
  const kept = head.length > 0 && !longRows ? { keepWithHeaderRows: 1 } : {};
  return [
    {
      table: { widths, body, headerRows: head.length, dontBreakRows: !longRows, ...kept },
      ...(fontSize ? { layout: DENSE, fontSize } : { layout: RULED }),
      margin: [0, 2, 0, 8],
    },
  ];
}

export function spanning(cell: ContentText, columns: number): TableCell[] {
  return [{ ...cell, colSpan: columns }, ...Array.from({ length: columns - 1 }, () => ({ text: '' }))];
}

/** A name and its value. Without a value, it is a line to fill in. */
export type Fact = readonly [name: string, value?: string];

export function facts(list: readonly Fact[], title?: string): Content[] {
  const rows = list.map(([name, value = '']) => [{ text: name, color: INK.muted }, value]);
  return table([{ weight: 1 }, { weight: 3 }], rows, { title, longRows: true });
}

export function box(cells: TableCell[], widths: number[], fillColor: string): ContentTable {
  const padding = (): number => 9;
  const layout = { hLineWidth: () => 0, vLineWidth: () => 0, fillColor: () => fillColor };
  return {
    table: { widths: widths.map((width) => width - 2 * padding()), body: [cells] },
    layout: { ...layout, paddingLeft: padding, paddingRight: padding, paddingTop: padding, paddingBottom: padding },
    margin: [0, 0, 0, 6],
  };
}

/** Starts a page unless this much of it is left. pdfmake's `pageBreakBefore` would lay the document out again each time. */
export function room(height: number): Content {
  const line = { type: 'line', x1: 0, y1: 0, x2: 0, y2: height, lineWidth: 0.01, strokeOpacity: 0 } as const;
  return { canvas: [line], margin: [0, 0, 0, -height] };
}

export function chapter(title: string, content: Content[], firstBlockHeight = 130): Content[] {
  return content.length === 0
    ? []
    : [room(firstBlockHeight), { text: title, style: 'heading', tocItem: true }, ...content];
}

export const subheading = (text: string): Content => ({ text, style: 'subheading', margin: [0, 4, 0, 3] });
export const note = (text: string): Content => ({ text, style: 'note' });

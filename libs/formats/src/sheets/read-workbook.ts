import { posix } from 'node:path';
import type { Checked } from '@lintel/design';
import { refuse } from '../refuse';
import type { XmlElement } from '../xml/read-xml';
import type { Cell, Row, Sheet } from './grid';
import { MAX_CELL_CHARACTERS, MAX_CELLS, MAX_ROWS, MAX_SHEETS } from './limits';
import { cellOf, formatsOf, textOf, type CellContext } from './workbook-cells';
import { childrenOf, localName, WorkbookParts, WorkbookRefused } from './workbook-parts';

type Rows = Map<number, Map<number, Cell>>;

/** A zip, or the older container of .xls files and of workbooks with a password. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return ['PK\x03\x04', '\xd0\xcf\x11\xe0'].includes(String.fromCharCode(...bytes.subarray(0, 4)));
}

export function readWorkbook(bytes: Uint8Array): Checked<Sheet[]> {
  if (bytes[0] === 0xd0) return refuse('workbook-old');
  try {
    return { ok: true, value: sheetsOf(new WorkbookParts(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))) };
  } catch (error) {
    if (error instanceof WorkbookRefused) return refuse(error.code, error.figures);
    // An offset in the zip points outside it.
    const { code = '' } = error as NodeJS.ErrnoException;
    if (['ERR_OUT_OF_RANGE', 'ERR_BUFFER_OUT_OF_BOUNDS'].includes(code)) return refuse('workbook-damaged');
    throw error;
  }
}

function sheetsOf(parts: WorkbookParts): Sheet[] {
  const path = linksOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? '';
  const workbook = path.endsWith('.xml') ? parts.xml(path) : undefined;
  if (!workbook || localName(workbook.name) !== 'workbook') throw new WorkbookRefused('workbook-missing');
  const links = linksOf(parts, path);
  const linked = (link: (typeof links)[number] | undefined): XmlElement => {
    const root = link && parts.xml(link.path);
    if (!root) throw new WorkbookRefused('workbook-damaged');
    return root;
  };
  const [strings, styles] = ['sharedStrings', 'styles']
    .map((wanted) => links.find(({ type }) => type === wanted))
    .map((link) => link && linked(link));
  const context = {
    strings: childrenOf(strings, 'si').map(textOf),
    formats: formatsOf(styles),
    uncalculated: /1|true/.test(childrenOf(workbook, 'calcPr')[0]?.attributes.fullCalcOnLoad ?? ''),
  };
  const listed = childrenOf(workbook, 'sheets', 'sheet');
  if (listed.length > MAX_SHEETS) throw new WorkbookRefused('workbook-too-many-sheets', { limit: MAX_SHEETS });

  const reader = new SheetReader(parts, context);
  return listed.map(({ attributes }) => {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    return { name: attributes.name?.trim() ?? '', rows: reader.rowsOf(linked(links.find((link) => link.id === id))) };
  });
}

/** Targets are only ever looked up inside the zip. */
function linksOf(parts: WorkbookParts, from: string): { id?: string; type: string; path: string }[] {
  const { dir, base } = posix.parse(from);
  return childrenOf(parts.xml(posix.join(dir, '_rels', `${base}.rels`)), 'Relationship').map(
    ({ attributes: { Id: id, Type = '', Target = '' } }) => ({
      id,
      type: posix.basename(Type),
      path: posix.resolve('/', dir, Target).slice(1),
    }),
  );
}

class SheetReader {
  private rows = 0;
  private cells = 0;

  constructor(
    private readonly parts: WorkbookParts,
    private readonly context: CellContext,
  ) {}

  rowsOf(sheet: XmlElement): Row[] {
    const rows: Rows = new Map();
    let number = 0;
    for (const row of childrenOf(sheet, 'sheetData', 'row')) {
      number = Number(row.attributes.r) || number + 1;
      let column = -1;
      for (const element of childrenOf(row, 'c')) {
        column = addressOf(element.attributes.r)?.column ?? column + 1;
        this.put(rows, number, column, cellOf(element, this.context));
      }
    }
    // A value merged down a column belongs to each of its rows.
    for (const { attributes } of childrenOf(sheet, 'mergeCells', 'mergeCell')) {
      const [first, last] = (attributes.ref ?? '').split(':', 2).map(addressOf);
      const value = first && rows.get(first.row)?.get(first.column);
      if (!first || !last || value === undefined) continue;
      for (let row = first.row + 1; row <= last.row && rows.has(row); row++) this.put(rows, row, first.column, value);
    }
    return [...rows].map(([row, cells]) => ({ number: row, cells })).sort((a, b) => a.number - b.number);
  }

  private put(rows: Rows, row: number, column: number, cell: Cell): void {
    if (cell === '') return;
    const length = typeof cell === 'string' ? cell.length : 0;
    if (length > MAX_CELL_CHARACTERS) throw new WorkbookRefused('cell-too-long', { limit: MAX_CELL_CHARACTERS });
    if (++this.cells > MAX_CELLS) throw new WorkbookRefused('sheet-too-many-cells', { limit: MAX_CELLS });
    if (!rows.has(row) && ++this.rows > MAX_ROWS) throw new WorkbookRefused('sheet-too-many-rows', { limit: MAX_ROWS });
    this.parts.spend(length);
    rows.set(row, (rows.get(row) ?? new Map<number, Cell>()).set(column, cell));
  }
}

function addressOf(reference = ''): { row: number; column: number } | undefined {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) return undefined;
  return {
    row: Number(row),
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  };
}

import { nameWithoutUnit, type Problem } from '@lintel/design';
import { excerpt } from '../refuse';
import { looseName, problemAt, type Cell, type Row, type Sheet } from '../sheets/grid';
import type { Field, Layout, Section } from './layout';

/** The rows of one section, from its heading down. */
export interface Block {
  readonly section: Section;
  readonly sheet: Sheet;
  readonly heading: Row;
  readonly rows: readonly Row[];
}

export const MAIN_HEADINGS = ['field', 'value', 'unit', 'hint'];
const MAX_HEADING = 200;

/** A section starts at its name in brackets, or with a sheet of its name. */
export function blocksOf(sheets: readonly Sheet[], layout: Layout, problems: Problem[]): Block[] {
  const sections = [layout.main, ...layout.lists];
  const named = (name: string): Section | undefined =>
    sections.find((section) => [section.name, titleOf(section)].map(looseName).includes(looseName(name)));
  const blocks: Block[] = [];

  for (const sheet of sheets.filter(({ name }) => !name?.startsWith('#'))) {
    for (const { name, start, rows } of split(sheet)) {
      const unnamed = name === undefined && rows.some((row) => isHeading(row, layout.main));
      const section = named(name ?? sheet.name ?? '') ?? (unnamed ? layout.main : undefined);
      if (!section) {
        // Notes are passed over, but never what may be components under a misspelt name.
        const suspect = rows.find((row) => layout.lists.some((list) => isHeading(row, list)));
        const figures = { name: excerpt(name ?? sheet.name ?? ''), choices: sections.map(titleOf).join(', ') };
        const row = start ?? suspect?.number;
        if (row) problems.push(problemAt({ sheet, row }, { code: 'section-unknown', figures }));
        continue;
      }
      const at = rows.findIndex((row) => isHeading(row, section));
      const stray = rows.slice(0, at < 0 ? undefined : at).find((row) => !isTitle(row, section));
      const figures = { section: titleOf(section) };
      if (stray) problems.push(problemAt({ sheet, row: stray.number }, { code: 'heading-missing', figures }));
      const heading = rows[at];
      if (heading) blocks.push({ section, sheet, heading, rows: rows.slice(at + 1) });
    }
  }
  return blocks;
}

/** The name between brackets. Adopted tables go by their own ids. */
export function titleOf({ name }: Section): string {
  return name.replace(/^tables\./, '');
}

function split(sheet: Sheet): { name?: string; start?: number; rows: Row[] }[] {
  const parts: ReturnType<typeof split> = [{ rows: [] }];
  for (const row of sheet.rows) {
    const cells = [...row.cells.values()].filter((cell) => !isRemark(cell));
    const first = cells.length === 1 ? cells[0] : row.cells.get(0);
    const name = /^\[([\p{L}\d\s._-]{1,100})\]$/u.exec(textOf(first))?.[1];
    if (name !== undefined) parts.push({ name, start: row.number, rows: [] });
    else if (cells.length > 0) parts.at(-1)?.rows.push(row);
  }
  return parts;
}

const textOf = (cell: Cell | undefined): string => (typeof cell === 'string' && cell.length < MAX_HEADING ? cell : '');
const isRemark = (cell: Cell): boolean => typeof cell === 'string' && /^#(\s|$)/.test(cell);

function isHeading({ cells }: Row, section: Section): boolean {
  const texts = [...cells.values()].map(textOf);
  if (section.path.length === 0) return ['field', 'value'].every((name) => texts.map(looseName).includes(name));
  return texts.filter((text) => fieldNamed(text, section)).length >= 2;
}

/** A line or two of words above the headings, as opposed to data that was sorted above them. */
function isTitle({ cells }: Row, section: Section): boolean {
  const all = [...cells.values()];
  if (all.length === 1) return true;
  const isData = (cell: Cell): boolean =>
    typeof cell !== 'string' || /^[\d.,]+$/.test(cell) || section.fields.some(({ name }) => name === cell);
  return all.length === 2 && !all.some(isData);
}

const NAMES = new WeakMap<Section, ReadonlyMap<string, Field>>();

/** Reads `areaM2`, `areaM2 (m²) *` or `Area (ft²)`. */
export function fieldNamed(heading: string, section: Section): { field: Field; unit?: string } | undefined {
  const [, name = '', unit] = /^([^([]*)(?:[([](.*)[)\]])?[\s*]*$/s.exec(heading.slice(0, MAX_HEADING)) ?? [];
  const names = NAMES.get(section) ?? namesOf(section);
  const loose = looseName(name);
  const field = names.get(name.trim()) ?? names.get(loose) ?? (unit ? names.get(`${loose}()`) : undefined);
  return field && { field, unit: unit?.trim() };
}

function namesOf(section: Section): ReadonlyMap<string, Field> {
  const by = (key: (name: string) => string): [string, Field][] => section.fields.map((each) => [key(each.name), each]);
  const names = new Map([...by((name) => `${looseName(nameWithoutUnit(name))}()`), ...by(looseName), ...by(String)]);
  NAMES.set(section, names);
  return names;
}

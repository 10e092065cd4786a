import type { Checked, Problem } from '@lintel/design';
import { excerpt, refuse } from '../refuse';
import { problemAt, type Place, type Sheet } from '../sheets/grid';
import { blocksOf, titleOf, type Block } from './blocks';
import { listEntries, mainEntries, type Entry } from './entries';
import { PARENT, type Layout, type Section } from './layout';
import { isRecord } from './shape';
import { valueOfCell } from './values';

type Path = readonly (string | number)[];
type Fields = Record<string, unknown>;

export interface Schedule {
  readonly data: Fields;
  /** Points a problem in the data at its cell. */
  readonly locate: (problem: Problem) => Problem;
  /** Cells that could not be read. Their fields are absent from the data. */
  readonly problems: readonly Problem[];
}

/** Gathers the sections of a workbook or CSV file into one document. */
export function readSchedule(sheets: readonly Sheet[], layout: Layout): Checked<Schedule> {
  const problems: Problem[] = [];
  const blocks = blocksOf(sheets, layout, problems);
  if (!blocks.some(({ section }) => section === layout.main)) {
    return refuse('section-missing', { section: layout.main.name });
  }
  const builder = new Builder(problems);
  for (const section of [layout.main, ...layout.lists]) {
    for (const block of blocks.filter((each) => each.section === section)) {
      if (section === layout.main) builder.fill(section, builder.data, [], mainEntries(block, problems));
      else builder.addRows(block);
    }
  }
  return { ok: true, value: { data: builder.data, locate: (problem) => builder.locate(problem), problems } };
}

class Builder {
  readonly data: Fields = {};
  private readonly places = new Map<string, Place>();
  private readonly elements = new Map<Section, Map<unknown, { item: Fields; path: Path }>>();

  constructor(private readonly problems: Problem[]) {}

  addRows(block: Block): void {
    const { section } = block;
    const byId = this.elements.get(section) ?? new Map<unknown, { item: Fields; path: Path }>();
    this.elements.set(section, byId);
    for (const { place, entries } of listEntries(block, this.problems)) {
      const owner = this.ownerOf(section, place, entries);
      if (!owner) continue;
      const holder = holderOf(owner.item, section.path);
      const list = holder && (holder[section.path.at(-1) ?? ''] ??= []);
      if (!Array.isArray(list)) {
        this.problems.push(problemAt(place, { code: 'field-repeated', figures: { name: section.name } }));
        continue;
      }
      const item: Fields = {};
      const path = [...owner.path, ...section.path, list.push(item) - 1];
      this.places.set(path.join('/'), place);
      this.fill(section, item, path, entries);
      byId.set(item.id, { item, path });
    }
  }

  fill({ fields }: Section, item: Fields, at: Path, entries: readonly Entry[]): void {
    // A required group has no cell to point at, but the fields that it lacks do.
    for (const { path, shape, required } of fields) {
      if (required && shape.type === 'group') holderOf(item, [...path, '']);
    }
    for (const { field, place, cell, unit } of entries.filter((entry) => entry.field !== PARENT)) {
      const key = [...at, ...field.path].join('/');
      if (cell !== undefined || !this.places.has(key)) this.places.set(key, place);
      if (cell === undefined) continue;
      const value = valueOfCell(cell, field.shape, { unit, decimalComma: place.sheet.decimalComma });
      const holder = holderOf(item, field.path);
      const name = field.path.at(-1) ?? '';
      if (!value.ok) {
        this.problems.push(
          ...value.problems.map(({ code, figures }) => problemAt(place, { code, figures }, field.name)),
        );
      } else if (holder && holder[name] === undefined) holder[name] = value.value;
      else if (!(holder && JSON.stringify(value.value) === '{}')) {
        this.problems.push(problemAt(place, { code: 'field-repeated', figures: { name: field.name } }));
      }
    }
  }

  locate(problem: Problem): Problem {
    const { path = [], ...rest } = problem;
    const field = path.slice(path.findLastIndex((step, i) => typeof step === 'number' && i < path.length - 1) + 1);
    const name = field.filter((step) => typeof step === 'string').join('.');
    for (let length = path.length; length > 0; length--) {
      const place = this.places.get(path.slice(0, length).join('/'));
      if (place) return { ...rest, ...problemAt(place, rest, name) };
    }
    return problem;
  }

  private ownerOf(section: Section, row: Place, entries: readonly Entry[]): { item: Fields; path: Path } | undefined {
    if (!section.parent) return { item: this.data, path: [] };
    const { cell = '', place = row } = entries.find(({ field }) => field === PARENT) ?? {};
    const owner = this.elements.get(section.parent)?.get(String(cell));
    const figures = { found: excerpt(String(cell)), section: titleOf(section.parent) };
    if (!owner) this.problems.push(problemAt(place, { code: 'parent-unknown', figures }, PARENT.name));
    return owner;
  }
}

/** The group that holds the last step of a path, made if need be. Undefined if a cell put something else there. */
function holderOf(item: Fields, path: readonly string[]): Fields | undefined {
  let holder: unknown = item;
  for (const key of path.slice(0, -1)) holder = isRecord(holder) ? (holder[key] ??= {}) : undefined;
  return isRecord(holder) ? holder : undefined;
}

import type { Notice } from '@lintel/design';
import type { Citation, Worksheet } from '../assessment';
import type { ModelledBlock, ModelledBuilding, ModelledSpace, SpaceLoads } from '../building';
import { named } from '../collections';
import { byClause } from '../explain';
import { GUIDE } from '../reviewer';

export const MJ_PER_KWH = 3.6;
/** The heat that air carries, in W for each L/s and K (Appendix D). */
export const AIR_W_PER_LPS_K = 1.21;

export function cite(section: string): Citation {
  return { edition: GUIDE, clause: section };
}

/** A copy of `part` with the fields that a section of the guide sets. */
export function bySection<Part extends object>(section: string, part: Part, changes: Partial<Part>): Part {
  return byClause(`EE4 ${section}`, part, changes);
}

/** Something in the design that earns nothing. `reason` is the label `cell.nrcan-<reason>`. */
export interface Refusal {
  readonly element: string;
  readonly reason: string;
  readonly section: string;
  /** It could have earned a credit, had it met the conditions. */
  readonly claimed?: true;
}

/** What the reviewer is shown of a measure. */
export interface Working {
  readonly sheets?: readonly Worksheet[];
  readonly refusals?: readonly Refusal[];
  readonly notices?: readonly Notice[];
}

export interface Adjusted extends Working {
  readonly building: ModelledBuilding;
}

export type Row = Worksheet['rows'][number];
/** A name alone is plain text or a count. */
type Column = string | readonly [name: string, unit: string];
export const CODED = 'coded';

/** No sheet without rows. Its labels, and the cells of a `CODED` column, all start with `nrcan-`. */
export function sheet(name: string, section: string, columns: readonly Column[], rows: readonly Row[]): Worksheet[] {
  if (rows.length === 0) return [];
  const headed = columns.map((column): Worksheet['columns'][number] => {
    const [id, unit] = typeof column === 'string' ? [column] : column;
    return { id: `nrcan-${id}`, ...(unit === CODED ? { coded: true } : unit !== undefined && { unit }) };
  });
  const cell = (value: Row[number], i: number): Row[number] => {
    if (typeof value === 'number') return Number(value.toFixed(Math.abs(value) < 10 ? 4 : 2)) + 0;
    return headed[i]?.coded && value !== null ? `nrcan-${value}` : value;
  };
  return [{ id: `nrcan-${name}`, citation: cite(section), columns: headed, rows: rows.map((row) => row.map(cell)) }];
}

/** One warning for all the elements, or none. */
export function noticeOf(code: string, elements: readonly string[]): Notice[] {
  return elements.length > 0 ? [{ code, figures: named(elements) }] : [];
}

/** Sets the loads of each space for which `loadsOf` gives any. */
export function withLoads(
  building: ModelledBuilding,
  section: string,
  loadsOf: (space: ModelledSpace, block: ModelledBlock) => Partial<SpaceLoads> | undefined,
): ModelledBuilding {
  const blocks = building.blocks.map((block) => ({
    ...block,
    spaces: block.spaces.map((space) => {
      const changes = loadsOf(space, block);
      return changes ? { ...space, loads: bySection(section, space.loads, changes) } : space;
    }),
  }));
  return { ...building, blocks };
}

import { furtherParts, type BuildingPart } from './house/building-parts';
import { inconsistencies, repeatedIds } from './house/consistency';
import { houseSchema, type House, type HouseDesign } from './house/house';
import type { Checked } from './notice';
import { problemsOf } from './schema-problems';

export type Design = HouseDesign;

export interface ParsedDesign {
  /** As written, without defaults. */
  readonly design: Design;
  /** The whole house, or only the first part of a building that has `parts`. */
  readonly house: House;
  /** The further parts, if there are any. A verdict must cover them too: see `partsOfBuilding`. */
  readonly parts?: readonly BuildingPart[];
}

/** Checks a design from any source. Faults between fields are sought once every field is valid by itself. */
export function parseDesign(input: unknown): Checked<ParsedDesign> {
  // Compiling the schema costs more than one parse saves, and a strict content security policy forbids it.
  const parsed = houseSchema.safeParse(input, { jitless: true });
  if (!parsed.success) return { ok: false, problems: problemsOf(parsed.error.issues, input) };
  const design = input as Design;
  const { parts: listed, ...house } = parsed.data;
  const parts = furtherParts(design, parsed.data);
  const problems = [
    ...repeatedIds(parsed.data),
    ...inconsistencies(house),
    ...parts.flatMap((part, i) =>
      inconsistencies(part.house).map((problem) => ({ ...problem, path: ['parts', i, ...(problem.path ?? [])] })),
    ),
  ];
  if (problems.length > 0) return { ok: false, problems };
  return { ok: true, value: { design, house, ...(parts.length > 0 && { parts }) } };
}

/** Every part of the building, the first included. An ordinary house has one. */
export function partsOfBuilding({ design, house, parts = [] }: ParsedDesign): [BuildingPart, ...BuildingPart[]] {
  const { parts: listed, ...own } = design;
  return [{ design: own, house }, ...parts];
}

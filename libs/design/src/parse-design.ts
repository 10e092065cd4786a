import { buildingSchema, type Building, type BuildingDesign } from './building/building';
import { buildingInconsistencies } from './building/consistency';
import { repeatedIds } from './elements';
import { furtherParts, type BuildingPart } from './house/building-parts';
import { inconsistencies } from './house/consistency';
import { houseSchema, type House, type HouseDesign } from './house/house';
import type { Checked } from './notice';
import { problemsOf, quoted } from './schema-problems';
import { tariffProblems } from './tariffs/consistency';

export type Design = HouseDesign | BuildingDesign;
export type ParsedDesign = ParsedHouse | ParsedBuilding;

export interface ParsedBuilding {
  readonly kind: 'building';
  /** As written, without defaults. */
  readonly design: BuildingDesign;
  readonly building: Building;
}

export interface ParsedHouse {
  readonly kind: 'house';
  /** As written, without defaults. */
  readonly design: HouseDesign;
  /** The whole house, or only the first part of a building that has `parts`. */
  readonly house: House;
  /** The further parts, if there are any. A verdict must cover them too: see `partsOfBuilding`. */
  readonly parts?: readonly BuildingPart[];
}

// Compiling a schema costs more than one parse saves, and a strict content security policy forbids it.
const JITLESS = { jitless: true };

/** Checks a design from any source. Faults between fields are sought once every field is valid by itself. */
export function parseDesign(input: unknown): Checked<ParsedDesign> {
  const kind = typeof input === 'object' && input !== null && 'kind' in input ? input.kind : undefined;
  if (kind === 'building') return parseBuilding(input);
  if (kind === undefined || kind === 'house') return parseHouse(input);
  const figures = { choices: 'house, building', found: quoted(kind) };
  return { ok: false, problems: [{ code: 'choice-unknown', figures, path: ['kind'] }] };
}

function parseBuilding(input: unknown): Checked<ParsedBuilding> {
  const parsed = buildingSchema.safeParse(input, JITLESS);
  if (!parsed.success) return { ok: false, problems: problemsOf(parsed.error.issues, input) };
  const building = parsed.data;
  const problems = [
    ...repeatedIds(building),
    ...buildingInconsistencies(building),
    ...tariffProblems(building.tariffs),
  ];
  if (problems.length > 0) return { ok: false, problems };
  return { ok: true, value: { kind: 'building', design: input as BuildingDesign, building } };
}

function parseHouse(input: unknown): Checked<ParsedHouse> {
  const parsed = houseSchema.safeParse(input, JITLESS);
  if (!parsed.success) return { ok: false, problems: problemsOf(parsed.error.issues, input) };
  const design = input as HouseDesign;
  const { parts: listed, ...house } = parsed.data;
  const parts = furtherParts(design, parsed.data);
  const problems = [
    ...repeatedIds(parsed.data),
    ...inconsistencies(house),
    ...tariffProblems(house.tariffs),
    ...parts.flatMap((part, i) =>
      inconsistencies(part.house).map((problem) => ({ ...problem, path: ['parts', i, ...(problem.path ?? [])] })),
    ),
  ];
  if (problems.length > 0) return { ok: false, problems };
  return { ok: true, value: { kind: 'house', design, house, ...(parts.length > 0 && { parts }) } };
}

/** Every part of the building, the first included. An ordinary house has one. */
export function partsOfBuilding({
  design,
  house,
  parts = [],
}: Omit<ParsedHouse, 'kind'>): [BuildingPart, ...BuildingPart[]] {
  const { parts: listed, ...own } = design;
  return [{ design: own, house }, ...parts];
}

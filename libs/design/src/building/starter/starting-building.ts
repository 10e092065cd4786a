import type { Checked } from '../../notice';
import { problemsOf } from '../../schema-problems';
import { MAX_BLOCKS, type BuildingDesign } from '../building';
import { rounded, type BlockDraft } from './drafts';
import { blockId, surfacesOf, type Level } from './enclosure';
import { startingFactsSchema, type Facts } from './facts';
import { hvacOf } from './hvac';
import { outdoorAirLpsPerM2Of, ventilationBasisOf } from './outdoor-air';
import { areaOf, planOf, type Cell } from './plan';
import { assembliesOf, openingTypesOf, serviceWaterOf } from './products';

const BASEMENT_HEIGHT_M = 3;

/** A zoned model to refine, from `StartingFacts`. Every capacity is left to be sized. */
export function startingBuilding(input: unknown): Checked<BuildingDesign> {
  const parsed = startingFactsSchema.safeParse(input, { jitless: true });
  if (!parsed.success) return { ok: false, problems: problemsOf(parsed.error.issues, input) };
  const facts = parsed.data;
  const levels = levelsOf(facts);
  const found = levels.reduce((sum, { cells }) => sum + cells.length, 0);
  if (found > MAX_BLOCKS) {
    const figures = { found, limit: MAX_BLOCKS };
    return { ok: false, problems: [{ code: 'start-too-many-blocks', figures, path: ['eachStorey'] }] };
  }

  const { equipment, servingOn } = hvacOf(facts, levels);
  const blocks = levels.flatMap((level) =>
    level.cells.map((cell) => ({ ...blockOf(facts, level, cell), hvac: servingOn(level) })),
  );
  const used = new Set(blocks.flatMap(({ surfaces = [] }) => surfaces.map(({ assembly }) => assembly)));
  const design: BuildingDesign = {
    lintel: 1,
    kind: 'building',
    name: facts.name,
    site: { location: facts.location },
    building: { type: facts.type, storeys: facts.storeys, ventilationBasis: ventilationBasisOf(facts) },
    assemblies: assembliesOf(facts).filter(({ id }) => used.has(id)),
    openingTypes: openingTypesOf(facts),
    blocks,
    ...equipment,
    serviceWater: [serviceWaterOf(facts)],
  };
  // The copy drops what is undefined, and shares no part, so that an edit to one block cannot change another.
  return { ok: true, value: JSON.parse(JSON.stringify(design)) as BuildingDesign };
}

function levelsOf(facts: Facts): Level[] {
  const { storeys, storeyHeightM, basement, eachStorey } = facts;
  const level = (id: string, label: string, storey: number, multiplier = 1): Level => {
    const heightM = storey === 0 ? BASEMENT_HEIGHT_M : storeyHeightM;
    return { id, label, storey, multiplier, heightM, cells: planOf(facts, storey) };
  };
  const between = Math.max(0, storeys - 2);
  const middle =
    eachStorey || between < 2
      ? Array.from({ length: between }, (_, i) => level(`storey-${i + 2}`, `Storey ${i + 2}`, i + 2))
      : [level('middle', `Storeys 2 to ${storeys - 1}`, 2, between)];
  return [
    ...(basement ? [level('basement', 'Basement', 0)] : []),
    level('ground', 'Ground floor', 1),
    ...middle,
    ...(storeys > 1 ? [level('top', 'Top floor', storeys)] : []),
  ];
}

function blockOf(facts: Facts, level: Level, cell: Cell): BlockDraft {
  const id = blockId(level, cell);
  const lpsPerM2 = outdoorAirLpsPerM2Of(facts, cell.use?.type);
  const densityWPerM2 = facts.lightingWPerM2;
  return {
    id,
    label: `${level.label}, ${cell.label}`,
    storey: level.storey,
    ...(level.multiplier > 1 && { multiplier: level.multiplier }),
    volumeM3: rounded(areaOf(cell) * level.heightM),
    spaces: [
      {
        id: `${id}-space`,
        ...cell.use,
        areaM2: rounded(areaOf(cell)),
        ...(lpsPerM2 !== undefined && { outdoorAir: { lpsPerM2 } }),
        ...(densityWPerM2 !== undefined && { lighting: { densityWPerM2 } }),
      },
    ],
    surfaces: surfacesOf(facts, level, cell),
  };
}

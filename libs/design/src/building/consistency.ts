import { isSteelFramed } from '../assemblies/layers';
import { elementsOf, type Path } from '../elements';
import type { Figures, Problem } from '../notice';
import type { Block } from './blocks';
import type { Building } from './building';
import { equipmentProblems } from './equipment-consistency';
import { openingsAreaM2 } from './geometry';
import { measureFaults } from './measure-consistency';
import { CODE_SCHEDULE } from './schedules';
import type { Surface } from './surfaces';
import { tiltOf } from './transmittance';

// Dimensions are often rounded, so openings may fill their host and a little more.
const AREA_TOLERANCE = 1.01;

/** The field that holds an id, and the list in which it must be found. */
const REFERENCES = {
  assembly: 'assemblies',
  block: 'blocks',
  system: 'airSystems',
  ventilation: 'airSystems',
  waterLoop: 'waterLoops',
  serviceWater: 'serviceWater',
  schedule: 'schedules',
} as const;

export type Fault = readonly [code: string, path: Path, figures?: Figures];

/** Faults that lie between fields, each of which is valid by itself. */
export function buildingInconsistencies(building: Building): Problem[] {
  const faults = [
    ...references(building, building, []),
    ...reservedIds(building),
    ...assemblies(building),
    ...building.blocks.flatMap((block, i) => [...blockFaults(block, ['blocks', i])]),
    ...equipmentProblems(building),
    ...measureFaults(building),
  ];
  if (building.blocks.every(({ conditioning }) => conditioning !== 'conditioned'))
    faults.push(['no-block-conditioned', ['blocks']]);
  return faults.map(([code, path, figures = {}]) => {
    const element = elementAt(building, path);
    return { code, figures, path, ...(element === undefined ? {} : { element }) };
  });
}

function elementAt(building: Building, path: Path): string | undefined {
  let value: unknown = building;
  let element: string | undefined;
  for (const step of path) {
    value = (value as Record<string | number, unknown> | undefined)?.[step];
    if (typeof value === 'object' && value !== null && 'id' in value) element = String(value.id);
  }
  return element;
}

function* references(
  building: Building,
  value: object,
  path: Path,
  ids = new Map<string, Set<string>>(),
): Iterable<Fault> {
  for (const [key, child] of Object.entries(value) as [string, unknown][]) {
    if (key === 'origin' || key === 'outline') continue;
    const here = [...path, Array.isArray(value) ? Number(key) : key];
    if (typeof child === 'object' && child !== null) yield* references(building, child, here, ids);
    const list = typeof child === 'string' ? listNamedBy(key, value, path) : undefined;
    if (!list || (list === 'schedules' && CODE_SCHEDULE.test(String(child)))) continue;
    if (!ids.has(list)) ids.set(list, new Set(building[list].map(({ id }) => id)));
    if (!ids.get(list)?.has(String(child))) yield ['reference-unknown', here, { found: String(child), list }];
  }
}

function listNamedBy(key: string, holder: object, path: Path) {
  if (key === 'type') return path.at(-2) === 'openings' ? 'openingTypes' : undefined;
  if (key === 'plant')
    return 'sensibleShare' in holder || path.at(-1) === 'terminalCooling' ? 'coolingPlants' : 'heatingPlants';
  return Object.hasOwn(REFERENCES, key) ? REFERENCES[key as keyof typeof REFERENCES] : undefined;
}

function* reservedIds({ schedules }: Building): Iterable<Fault> {
  for (const { element, path } of elementsOf({ schedules })) {
    if (CODE_SCHEDULE.test(element.id)) yield ['schedule-id-reserved', [...path, 'id']];
  }
}

function* assemblies(building: Building): Iterable<Fault> {
  for (const [i, { layers = [] }] of building.assemblies.entries()) {
    if (layers.filter(isSteelFramed).length > 1) yield ['steel-layers-several', ['assemblies', i, 'layers']];
  }
}

function* blockFaults(block: Block, path: Path): Iterable<Fault> {
  const { conditioning, spaces, hvac } = block;
  if (conditioning === 'conditioned' && spaces.length === 0) yield ['block-without-spaces', [...path, 'spaces']];
  if (conditioning === 'plenum' && spaces.length > 0) yield ['plenum-with-spaces', [...path, 'spaces']];
  if (conditioning !== 'conditioned') {
    for (const field of ['system', 'ventilation', 'baseboards', 'reheat', 'terminalCooling', 'terminalFan'] as const) {
      if (hvac[field] !== undefined) yield ['block-not-conditioned', [...path, 'hvac', field]];
    }
  }
  for (const [i, surface] of block.surfaces.entries()) yield* surfaceFaults(surface, block, [...path, 'surfaces', i]);
  for (const [i, space] of spaces.entries()) {
    for (const [j, { sensibleShare, latentShare }] of space.processLoads.entries()) {
      if (sensibleShare + latentShare > 1)
        yield ['shares-over-one', [...path, 'spaces', i, 'processLoads', j, 'latentShare']];
    }
  }
}

function* surfaceFaults(surface: Surface, block: Block, path: Path): Iterable<Fault> {
  const { beyond, openings, areaM2 } = surface;
  const tiltDeg = tiltOf(surface);
  if (beyond === 'block' && surface.block === undefined) yield ['field-missing', [...path, 'block']];
  if (beyond !== 'block' && surface.block !== undefined) yield ['beyond-not-block', [...path, 'beyond']];
  if (surface.block === block.id) yield ['surface-faces-own-block', [...path, 'block']];
  if (surface.open && beyond !== 'block') yield ['beyond-not-block', [...path, 'open']];
  if (beyond === 'outdoors' && tiltDeg % 180 !== 0 && surface.facing === undefined)
    yield ['field-missing', [...path, 'facing']];
  if (beyond === 'ground' && surface.kind === 'wall' && surface.depthM === undefined)
    yield ['field-missing', [...path, 'depthM']];
  if (openings.length > 0 && (beyond === 'ground' || beyond === 'adiabatic'))
    yield ['openings-not-possible', [...path, 'openings']];
  if (
    surface.returnPlenum &&
    (surface.kind !== 'roof' || beyond !== 'outdoors' || block.conditioning !== 'conditioned')
  )
    yield ['return-plenum-misplaced', [...path, 'returnPlenum']];
  const openingsM2 = openingsAreaM2(openings);
  if (openingsM2 > AREA_TOLERANCE * areaM2)
    yield ['openings-over-surface', [...path, 'areaM2'], { openingsM2, areaM2 }];
}

import { blocksBySystem, envelopeOf, outdoorAirLpsOf } from '@lintel/design';
import type { AirSystem, Block, Building, EnvelopeSurface, Space } from '@lintel/design';
import type { Modelled } from '../assessment';
import type { BlockResult, PlantResult } from '../building';
import { byId, sumOf } from '../collections';
import { exact } from '../judging';

export const GUIDE = 'EE4 Modelling Guide 2008';

/** An element that a check picks out, with the figure that it saw and the one that it expected. */
export interface Hit {
  readonly element: string;
  readonly actual?: number;
  readonly limit?: number;
}

export interface Check {
  /** Of its warning, or the rule of its finding. */
  readonly code: string;
  /** Of the guide. */
  readonly section: string;
  /** In the programme. Only what is certain from the design blocks: a guess at a slip never does. */
  readonly severity: 'blocks' | 'warns' | 'informs';
  /** Good engineering, so a warning under every edition. */
  readonly anyCode?: true;
  /** An edition's own warnings that say as much. */
  readonly saidBy?: readonly string[];
  readonly unit?: string;
  readonly find: (facts: Facts) => Hit[];
}

export interface Reviewed {
  /** As entered. */
  readonly building: Building;
  /** Left out where nothing was simulated. The checks of results are then skipped. */
  readonly proposed?: Pick<Modelled, 'building' | 'energyGJ'>;
  readonly reference?: Pick<Modelled, 'energyGJ'>;
}

/** What many checks look up, worked out once. */
export interface Facts extends Reviewed {
  readonly blocks: readonly Block[];
  readonly spaces: readonly Space[];
  readonly envelope: readonly EnvelopeSurface[];
  readonly systems: ReadonlyMap<string | undefined, AirSystem>;
  readonly served: ReadonlyMap<string, Block[]>;
  readonly blockResults: ReadonlyMap<string, BlockResult>;
  readonly plantResults: ReadonlyMap<string, PlantResult>;
}

export function factsOf(reviewed: Reviewed): Facts {
  const { building, proposed } = reviewed;
  const blocks = building.blocks.filter(({ conditioning }) => conditioning === 'conditioned');
  return {
    ...reviewed,
    blocks,
    spaces: blocks.flatMap(({ spaces }) => spaces),
    envelope: envelopeOf(building),
    systems: byId(building.airSystems),
    served: blocksBySystem(blocks),
    blockResults: new Map(proposed?.building?.blocks.map((block) => [block.id, block])),
    plantResults: new Map(proposed?.building?.plants.map((plant) => [plant.id, plant])),
  };
}

/** The element of a hit on the building as a whole. */
export const WHOLE = 'building';

export function over(element: string, actual: number | undefined, limit: number | undefined): Hit[] {
  return actual !== undefined && limit !== undefined && exact(actual) > exact(limit)
    ? [{ element, actual, limit }]
    : [];
}

export function under(element: string, actual: number | undefined, limit: number | undefined): Hit[] {
  return actual !== undefined && limit !== undefined && exact(actual) < exact(limit)
    ? [{ element, actual, limit }]
    : [];
}

export function outside(element: string, actual: number | undefined, least: number, most: number): Hit[] {
  return [...under(element, actual, least), ...over(element, actual, most)];
}

export function each(elements: readonly { readonly id: string }[]): Hit[] {
  return elements.map(({ id }) => ({ element: id }));
}

/** Undefined unless every one is known. */
export function total<Item>(items: readonly Item[], of: (item: Item) => number | undefined): number | undefined {
  const values = items.map(of);
  return values.includes(undefined) ? undefined : sumOf(values, (value) => value ?? 0);
}

/** Of one copy: as modelled, or else as far as the design alone tells. */
export function outdoorAirOf(block: Block, { blockResults }: Facts): number | undefined {
  const stated = (space: Space): number | undefined =>
    space.occupants === undefined && space.outdoorAir?.lpsPerPerson
      ? undefined
      : outdoorAirLpsOf(space, space.occupants ?? 0);
  return (
    blockResults.get(block.id)?.outdoorAirLps ??
    total(block.spaces, (space) => space.designOutdoorAirLps ?? stated(space))
  );
}

export function useOf(space: Space, { building }: Facts): string {
  return space.type ?? space.buildingType ?? building.building.type;
}

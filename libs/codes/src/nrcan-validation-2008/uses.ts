import { blockAreaM2, type Block, type Building, type BuildingType, type Space } from '@lintel/design';
import { sumOf } from '../collections';

type Facts = Pick<Building, 'building'>;

/** Rooms that nobody occupies for long, as a space's type or its MNECB function names them. */
const SERVICE_ROOM = /corridor|stairway|storage$|^washroom$|^electrical-mechanical$|^inactive-filing$/;

function useOf(space: Space): string {
  return space.mnecb?.spaceFunction ?? space.type ?? '';
}

export function buildingTypeOf(space: Space, { building }: Facts): BuildingType {
  return space.buildingType ?? building.type;
}

export function isSuite(space: Space): boolean {
  return useOf(space) === 'dwelling-unit';
}

/** A space of no type in an apartment building may hold corridors too, so it earns no credit of a suite. */
export function isResidential(space: Space, facts: Facts): boolean {
  return isSuite(space) || (useOf(space) === '' && buildingTypeOf(space, facts) === 'multi-unit-residential');
}

export function isParking(space: Space): boolean {
  return (space.type ?? space.buildingType) === 'parking-garage';
}

export function isGarage({ spaces }: Pick<Block, 'spaces'>): boolean {
  return spaces.length > 0 && spaces.every(isParking);
}

export function isServiceRoom(space: Space): boolean {
  return SERVICE_ROOM.test(useOf(space));
}

export function isClassroom(space: Space): boolean {
  return ['classroom', 'laboratory-classroom'].includes(useOf(space));
}

/** Over every copy of each block. */
export function floorM2(blocks: readonly Block[], counts: (space: Space) => boolean = () => true): number {
  return sumOf(blocks, ({ multiplier, spaces }) => multiplier * blockAreaM2({ spaces: spaces.filter(counts) }));
}

/** The system that brings a block its outdoor air. */
export function ventilatorOf({ hvac }: Pick<Block, 'hvac'>): string | undefined {
  return hvac.ventilation ?? hvac.system;
}

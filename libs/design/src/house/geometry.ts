import type { Door, Foundation, FoundationWall, Window } from './envelope';
import type { House } from './house';

export function openingAreaM2(opening: Window | Door): number {
  return opening.widthM * opening.heightM * opening.count;
}

/** The area that windows and doors take from each wall, ceiling or door, by its id. */
export function openingAreasByHost(house: House): Map<string, number> {
  const areas = new Map<string, number>();
  for (const opening of [...house.windows, ...house.doors]) {
    areas.set(opening.in, (areas.get(opening.in) ?? 0) + openingAreaM2(opening));
  }
  return areas;
}

export function aboveGradeAreaM2(wall: FoundationWall): number {
  return wall.lengthM * Math.max(0, wall.heightM - wall.depthM);
}

export function wallLengthM(foundation: Foundation): number {
  return foundation.walls.reduce((sum, wall) => sum + wall.lengthM, 0);
}

export function exposedPerimeterM(foundation: Foundation): number {
  return Math.max(foundation.exposedPerimeterM ?? 0, wallLengthM(foundation));
}

export function heatedFloorAreaM2(house: House): number {
  return house.building.floorAreaM2 + house.building.basementAreaM2;
}

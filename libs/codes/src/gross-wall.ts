import { aboveGradeAreaM2, azimuthDeg, openingAreasByHost, type Ceiling, type House, type Wall } from '@lintel/design';

/** BCBC 9.36.2.1.(3). */
export const WALL_FROM_DEG = 60;

/** A part of the gross wall area. */
export interface Face {
  readonly id: string;
  readonly areaM2: number;
  readonly azimuthDeg?: number;
  /** 0 is the most natural place for a window. */
  readonly rank: number;
}

export function enclosesHeatedSpace({ foundations }: House, { encloses }: Wall): boolean {
  return encloses === undefined || foundations.some(({ id, conditioned }) => id === encloses && conditioned);
}

/** A roof this steep is a wall. The slope of an attic is that of the roof above the insulation. */
export function isSteep({ kind, slopeDeg }: Ceiling): boolean {
  return kind !== 'attic' && slopeDeg >= WALL_FROM_DEG;
}

/** BCBC 9.36.2.3.(2). */
export function grossWallFaces(house: House): Face[] {
  const openingsM2 = openingAreasByHost(house);
  const walls = house.walls
    .filter((wall) => enclosesHeatedSpace(house, wall))
    .map(({ id, areaM2, facing, kind, encloses, adjacentTo }) => ({
      id,
      areaM2,
      azimuthDeg: facing === undefined ? undefined : azimuthDeg(facing),
      rank: adjacentTo !== 'outdoors' ? 3 : kind === 'wall' && encloses === undefined ? 0 : 1,
    }));
  const foundationWalls = house.foundations
    .flatMap(({ conditioned, walls }) => (conditioned ? walls : []))
    // Openings that do not fit above grade lie in wells, whose exposed area counts too.
    .map((wall) => ({ id: wall.id, areaM2: Math.max(aboveGradeAreaM2(wall), openingsM2.get(wall.id) ?? 0), rank: 2 }));
  const roofs = house.ceilings.filter(isSteep).map(({ id, areaM2 }) => ({ id, areaM2, rank: 4 }));
  return [...walls, ...foundationWalls, ...roofs];
}

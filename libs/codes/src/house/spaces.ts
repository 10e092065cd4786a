import { heatedFloorAreaM2, type Foundation, type House } from '@lintel/design';

/** Ids of elements cannot hold a colon, so this is no foundation's id. */
export const LIVING = ':living';

const STOREY_M = 2.7;
const GROUND_FLOOR_ABOVE_GRADE_M = 0.5;
const LOW_SPACE_M = 0.6;
/** Whatever the stated volume, the rooms above grade keep this much of it. */
const LEAST_LIVING_SHARE = 0.3;

/** A zone of the house: the rooms above grade, or one basement or crawl space. */
export interface Space {
  readonly id: string;
  readonly kind: 'living' | 'basement' | 'crawlspace';
  readonly heated: boolean;
  readonly floorAreaM2: number;
  readonly volumeM3: number;
  /** Its share of the heated volume, and so of the air that leaks in or is blown in. */
  readonly airShare: number;
  readonly foundation?: Foundation;
}

export function heightOf({ building }: House): number {
  return building.heightM ?? STOREY_M * building.storeys + GROUND_FLOOR_ABOVE_GRADE_M;
}

/** An open crawl space is outdoors, and a slab lies under the living space. */
export function enclosesSpace(foundation: Foundation): boolean {
  return foundation.kind !== 'slab' && foundation.venting !== 'open';
}

export function isHeatedBasement({ kind, heated }: Pick<Space, 'kind' | 'heated'>): boolean {
  return kind === 'basement' && heated;
}

/** The living space comes first. */
export function spacesOf(house: House): Space[] {
  const { volumeM3, floorAreaM2 } = house.building;
  const below = house.foundations.filter(enclosesSpace).map((foundation) => ({
    id: foundation.id,
    kind: foundation.kind === 'basement' ? ('basement' as const) : ('crawlspace' as const),
    heated: foundation.conditioned,
    floorAreaM2: foundation.floor.areaM2,
    volumeM3: foundation.floor.areaM2 * Math.max(LOW_SPACE_M, ...foundation.walls.map((wall) => wall.heightM)),
    foundation,
  }));
  const heatedBelowM3 = below.reduce((sum, space) => sum + (space.heated ? space.volumeM3 : 0), 0);
  const livingM3 = Math.max(volumeM3 - heatedBelowM3, LEAST_LIVING_SHARE * volumeM3);
  // A lower storey on a slab is often entered as floor area below grade.
  const basementsM2 = below.reduce((sum, space) => sum + (isHeatedBasement(space) ? space.floorAreaM2 : 0), 0);
  const livingM2 = Math.max(floorAreaM2, heatedFloorAreaM2(house) - basementsM2);
  const living = { id: LIVING, kind: 'living' as const, heated: true, floorAreaM2: livingM2, volumeM3: livingM3 };
  return [living, ...below].map((space) => ({
    ...space,
    airShare: space.heated ? space.volumeM3 / (livingM3 + heatedBelowM3) : 0,
  }));
}

/** The area around the heated volume, as a fan test normalises by it. Walls shared with a neighbour are not known. */
export function envelopeAreaM2(house: House): number {
  const unheated = new Set(house.foundations.filter(({ conditioned }) => !conditioned).map(({ id }) => id));
  const areas = [
    ...house.walls.filter(({ encloses }) => !unheated.has(encloses ?? LIVING)),
    ...house.ceilings,
    ...house.exposedFloors,
    ...house.foundations.flatMap(({ floor, walls, conditioned }) => [
      floor,
      ...walls.map(({ lengthM, heightM }) => ({ areaM2: conditioned ? lengthM * heightM : 0 })),
    ]),
  ];
  return areas.reduce((sum, { areaM2 }) => sum + areaM2, 0);
}

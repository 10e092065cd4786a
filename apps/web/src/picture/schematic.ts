import type { JsonObject } from '../editor/json';
import { factsOf, numberOr, objectsIn, type BlockFacts } from './block-facts';
import { facingOf, openingIn, undrawnShare, type Face, type Outline, type Solid } from './solid';

const USUAL_HEIGHT_M = 3;
const MOST_OBLONG = 6;
const [NORTH, EAST, SOUTH, WEST] = [0, 1, 2, 3];

interface Room {
  readonly block: BlockFacts;
  readonly heightM: number;
  /** Outside walls, by the nearest of north, east, south and west. */
  readonly walls: readonly JsonObject[][];
}

const total = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + of(item), 0);
const wallArea = ({ walls }: Room, side: number): number =>
  total(walls[side] ?? [], ({ areaM2 }) => numberOr(areaM2, 0));

function roomOf(entry: JsonObject): Room {
  const block = factsOf(entry);
  const outside = objectsIn(entry.surfaces).filter(
    ({ kind, beyond }) => kind === 'wall' && (beyond ?? 'outdoors') === 'outdoors',
  );
  const walls = [NORTH, EAST, SOUTH, WEST].map((side) =>
    outside.filter((wall) => Math.round((facingOf(wall) ?? NaN) / 90) % 4 === side),
  );
  const heightM = numberOr(entry.volumeM3, 0) / block.areaM2;
  return { block, walls, heightM: heightM > 0 ? heightM : USUAL_HEIGHT_M };
}

/** Without outlines: each storey is a rectangle of its area, and each block lies on the side that it faces. */
export function schematicSolids(blocks: readonly JsonObject[]): Solid[] {
  const rooms = blocks.map(roomOf).filter(({ block }) => block.areaM2 > 0);
  const storeys = [...new Set(rooms.map(({ block }) => block.storey))].sort((a, b) => a - b);
  let bottomM = 0;
  return storeys.flatMap((storey) => {
    const solids = storeyOf(
      rooms.filter(({ block }) => block.storey === storey),
      bottomM,
    );
    bottomM = Math.max(...solids.map(({ topM }) => topM));
    return solids;
  });
}

function storeyOf(rooms: readonly Room[], bottomM: number): Solid[] {
  // The copies that all of a storey's blocks share are further storeys. The rest lie side by side.
  const stacked = Math.max(1, Math.min(...rooms.map(({ block }) => block.multiplier)));
  const area = ({ block }: Room): number => (block.areaM2 * Math.max(1, block.multiplier)) / stacked;
  const along = (a: number, b: number): number =>
    total(rooms, (room) => room.block.multiplier * (wallArea(room, a) + wallArea(room, b)));
  const oblong = Math.min(MOST_OBLONG, Math.max(1 / MOST_OBLONG, along(NORTH, SOUTH) / along(EAST, WEST) || 1));
  const widthM = Math.sqrt(total(rooms, area) * oblong);
  const lean = (room: Room, towards: number, from: number): number =>
    Math.sign(wallArea(room, towards) - wallArea(room, from));
  const rows = [-1, 0, 1]
    .map((side) =>
      rooms
        .filter((room) => lean(room, NORTH, SOUTH) === side)
        .sort((a, b) => lean(a, EAST, WEST) - lean(b, EAST, WEST)),
    )
    .filter((row) => row.length > 0);

  let north = -total(rooms, area) / widthM / 2;
  return rows.flatMap((row) => {
    const south = north;
    north += total(row, area) / widthM;
    let east = -widthM / 2;
    return row.map((room) => {
      const west = east;
      east += area(room) / (north - south);
      return boxOf(
        room,
        [
          [west, north],
          [east, north],
          [east, south],
          [west, south],
        ],
        bottomM,
      );
    });
  });
}

/** `corners` go clockwise from the north-west. */
function boxOf(
  { block, heightM, walls }: Room,
  corners: readonly (readonly [number, number])[],
  bottomM: number,
): Solid {
  const topM = bottomM + heightM;
  const sides = corners.map((from, side): Face => {
    const to = corners[(side + 1) % 4] ?? from;
    const outline: Outline = [
      [...from, bottomM],
      [...to, bottomM],
      [...to, topM],
      [...from, topM],
    ];
    return {
      outline,
      kind: 'wall',
      facingDeg: 90 * side,
      openings: openingIn(outline, undrawnShare(walls[side] ?? []), 'wall'),
    };
  });
  const top: Face = { outline: corners.map((corner) => [...corner, topM]), kind: 'top', openings: [] };
  return { block, faces: [...sides, top], bottomM, topM };
}

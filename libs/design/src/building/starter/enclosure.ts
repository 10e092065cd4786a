import { rounded, type OpeningDraft, type SurfaceDraft } from './drafts';
import type { Facts } from './facts';
import { areaOf, distance, sharedLength, sidesOf, type Cell, type Point } from './plan';

/** A storey, or several like ones. */
export interface Level {
  readonly id: string;
  readonly label: string;
  readonly storey: number;
  readonly multiplier: number;
  readonly heightM: number;
  readonly cells: readonly Cell[];
}

const DOOR = { widthM: 1.8, heightM: 2.1 };
const SIDES = ['front', 'right', 'back', 'left'] as const;

export const blockId = (level: Pick<Level, 'id'>, cell: Pick<Cell, 'id'>): string => `${level.id}-${cell.id}`;

export function surfacesOf(facts: Facts, level: Level, cell: Cell): SurfaceDraft[] {
  const walls = outsideWalls(facts, level, cell);
  const partitions = level.cells.slice(level.cells.indexOf(cell) + 1).flatMap((other): SurfaceDraft[] => {
    const areaM2 = rounded(sharedLength(cell, other) * level.heightM);
    const id = `${blockId(level, cell)}-to-${other.id}`;
    const block = blockId(level, other);
    return areaM2 > 0 ? [{ id, kind: 'wall', beyond: 'block', block, assembly: 'partition', areaM2 }] : [];
  });
  return [...walls, ...partitions, floorOf(facts, level, cell), ...ceilingOf(facts, level, cell)];
}

const footM = ({ storey, heightM }: Level): number => (storey - 1) * heightM;

function placed({ orientationDeg }: Facts, [x, y]: Point, upM: number): number[] {
  const turn = ((orientationDeg - 180) * Math.PI) / 180;
  // eslint-disable-next-line no-restricted-syntax -- it only draws the picture, to the centimetre
  const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
  return [x * cos + y * sin, y * cos - x * sin, upM].map(rounded);
}

/** Which side of the footprint a wall lies on, or −1. */
function sideOf({ lengthM, widthM }: Facts, ends: readonly Point[]): number {
  const offsets = [(p: Point) => p[1], (p: Point) => p[0] - lengthM, (p: Point) => p[1] - widthM, (p: Point) => p[0]];
  return offsets.findIndex((offset) => ends.every((end) => Math.abs(offset(end)) < 1e-6));
}

function outsideWalls(facts: Facts, level: Level, cell: Cell): SurfaceDraft[] {
  return sidesOf(cell.corners).flatMap(([from, to]): SurfaceDraft[] => {
    const side = sideOf(facts, [from, to]);
    if (side < 0) return [];
    const { heightM, storey } = level;
    const lengthM = distance(from, to);
    const id = `${blockId(level, cell)}-${cell.id === SIDES[side] ? '' : `${SIDES[side]}-`}wall`;
    const corner = (alongM: number, upM: number): number[] => {
      const at = (axis: 0 | 1): number => from[axis] + ((to[axis] - from[axis]) * alongM) / lengthM;
      return placed(facts, [at(0), at(1)], footM(level) + upM);
    };
    const rectangle: Rectangle = (left, foot, right, head) => [
      corner(left, foot),
      corner(right, foot),
      corner(right, head),
      corner(left, head),
    ];
    const areaM2 = rounded(lengthM * heightM);
    const facing = rounded((facts.orientationDeg + 360 - 90 * side) % 360);
    const outline = rectangle(0, 0, lengthM, heightM);
    if (storey === 0)
      return [{ id, kind: 'wall', beyond: 'ground', assembly: 'basement-wall', areaM2, depthM: heightM, outline }];
    const hasDoor = storey === 1 && side === 0 && cell === entranceOf(facts, level);
    const openings = openingsIn({ id, lengthM, heightM, rectangle }, facts.glazingRatio, hasDoor);
    return [{ id, kind: 'wall', assembly: 'wall', areaM2, facing, ...(openings.length > 0 && { openings }), outline }];
  });
}

function entranceOf(facts: Facts, { cells }: Level): Cell | undefined {
  return cells.find(({ corners }) => sidesOf(corners).some((ends) => sideOf(facts, ends) === 0));
}

type Rectangle = (leftM: number, footM: number, rightM: number, headM: number) => number[][];

/** One band of glass. The door counts towards the ratio, as it does in the codes. */
function openingsIn(
  { id, lengthM, heightM, rectangle }: { id: string; lengthM: number; heightM: number; rectangle: Rectangle },
  ratio: number,
  hasDoor: boolean,
): OpeningDraft[] {
  const doorM = hasDoor ? Math.min(DOOR.widthM, lengthM / 2) : 0;
  const doorM2 = rounded(doorM * DOOR.heightM);
  const areaM2 = rounded(ratio * lengthM * heightM - doorM2);
  const bandM = Math.min(heightM, areaM2 / (lengthM - doorM));
  const band = rectangle(doorM, (heightM - bandM) / 2, lengthM, (heightM + bandM) / 2);
  const outline = rectangle(0, 0, doorM, DOOR.heightM);
  return [
    ...(areaM2 > 0 ? [{ id: `${id}-windows`, type: 'window', areaM2, outline: band }] : []),
    ...(hasDoor ? [{ id: 'entrance', kind: 'door' as const, type: 'door', areaM2: doorM2, outline }] : []),
  ];
}

function floorOf(facts: Facts, level: Level, cell: Cell): SurfaceDraft {
  const floor = { id: `${blockId(level, cell)}-floor`, kind: 'floor', areaM2: rounded(areaOf(cell)) } as const;
  if (level.storey > 1) return { ...floor, beyond: 'adiabatic', assembly: 'deck' };
  if (level.storey === 1 && facts.basement)
    return { ...floor, beyond: 'block', block: 'basement-all', assembly: 'deck' };
  const outline = cell.corners.map((corner) => placed(facts, corner, footM(level))).reverse();
  return {
    ...floor,
    beyond: 'ground',
    assembly: 'slab',
    ...(level.storey === 0 && { depthM: level.heightM }),
    outline,
  };
}

function ceilingOf(facts: Facts, level: Level, cell: Cell): SurfaceDraft[] {
  if (level.storey === 0) return [];
  const [id, areaM2] = [blockId(level, cell), rounded(areaOf(cell))];
  if (level.storey < facts.storeys)
    return [{ id: `${id}-ceiling`, kind: 'roof', beyond: 'adiabatic', assembly: 'deck', areaM2 }];
  const outline = cell.corners.map((corner) => placed(facts, corner, footM(level) + level.heightM));
  return [{ id: `${id}-roof`, kind: 'roof', assembly: 'roof', areaM2, outline }];
}

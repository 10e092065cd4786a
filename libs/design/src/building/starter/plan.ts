import type { SpaceDraft } from './drafts';
import type { Facts } from './facts';

/** Along the front from its left end, then back from it, in metres. */
export type Point = readonly [number, number];

/** One block of a storey. */
export interface Cell {
  readonly id: string;
  readonly label: string;
  /** Anticlockwise, seen from above. */
  readonly corners: readonly Point[];
  readonly use?: Pick<SpaceDraft, 'type'>;
}

const PERIMETER_DEPTH_M = 4.5;
const LEAST_CORE_M = 3;
const CORRIDOR_M = 1.8;
const LEAST_UNIT_DEPTH_M = 5;
const UNIT_AREA_M2 = 80;
const LEAST_UNIT_WIDTH_M = 5;
const MOST_UNITS_A_SIDE = 20;
const OFFICE_SIDE = { share: 0.3, leastM: 3, mostM: 15 };

export function planOf(facts: Facts, storey: number): Cell[] {
  const { type, lengthM, widthM } = facts;
  if (storey === 0) {
    const byRoom = type === 'multi-unit-residential' || type === 'warehouse';
    return [{ ...whole(facts), ...(byRoom && { use: { type: 'storage' } }) }];
  }
  if (type === 'multi-unit-residential') return apartments(facts);
  if (type === 'warehouse') return warehouse(facts, storey);
  const hasCore = Math.min(lengthM, widthM) >= 2 * PERIMETER_DEPTH_M + LEAST_CORE_M;
  return hasCore ? perimeterAndCore(facts) : halves(facts);
}

function box(left: number, front: number, right: number, back: number): Point[] {
  return [
    [left, front],
    [right, front],
    [right, back],
    [left, back],
  ];
}

function whole({ lengthM, widthM }: Facts): Cell {
  return { id: 'all', label: 'whole floor', corners: box(0, 0, lengthM, widthM) };
}

function perimeterAndCore({ lengthM, widthM }: Facts): Cell[] {
  const depth = PERIMETER_DEPTH_M;
  const outer = sidesOf(box(0, 0, lengthM, widthM));
  const core = box(depth, depth, lengthM - depth, widthM - depth);
  const strips = sidesOf(core).map(([from, to], i): Cell => {
    const id = ['front', 'right', 'back', 'left'][i] ?? '';
    return { id, label: id, corners: [...(outer[i] ?? []), to, from] };
  });
  return [...strips, { id: 'core', label: 'core', corners: core }];
}

/** Too narrow for a core: one block behind each long side, or one in all. */
function halves(facts: Facts): Cell[] {
  const { lengthM, widthM } = facts;
  if (Math.max(lengthM, widthM) < 2 * PERIMETER_DEPTH_M + LEAST_CORE_M || Math.min(lengthM, widthM) < 2 * LEAST_CORE_M)
    return [whole(facts)];
  const sides: Record<string, Point[]> =
    lengthM >= widthM
      ? { front: box(0, 0, lengthM, widthM / 2), back: box(0, widthM / 2, lengthM, widthM) }
      : { left: box(0, 0, lengthM / 2, widthM), right: box(lengthM / 2, 0, lengthM, widthM) };
  return Object.entries(sides).map(([id, corners]) => ({ id, label: id, corners }));
}

/** The corridor runs the long way, with units on as many sides as there is room for. */
function apartments({ lengthM, widthM }: Facts): Cell[] {
  const [longM, shortM] = [Math.max(lengthM, widthM), Math.min(lengthM, widthM)];
  const strip = (from: number, near: number, to: number, far: number): Point[] =>
    lengthM >= widthM ? box(from, near, to, far) : box(near, from, far, to);
  const rows = Math.min(2, Math.floor((shortM - CORRIDOR_M) / LEAST_UNIT_DEPTH_M));
  const depthM = rows === 0 ? shortM : (shortM - CORRIDOR_M) / rows;
  const unitWidthM = Math.max(LEAST_UNIT_WIDTH_M, UNIT_AREA_M2 / depthM);
  const count = Math.min(MOST_UNITS_A_SIDE, Math.max(1, Math.round(longM / unitWidthM)));
  const units = (rows === 2 ? [0, shortM - depthM] : [0]).flatMap((near, row) =>
    Array.from({ length: count }, (_, i): Cell => {
      const number = row * count + i + 1;
      const corners = strip((i * longM) / count, near, ((i + 1) * longM) / count, near + depthM);
      return { id: `unit-${number}`, label: `dwelling unit ${number}`, corners, use: { type: 'dwelling-unit' } };
    }),
  );
  if (rows === 0) return units;
  const corners = strip(0, depthM, longM, depthM + CORRIDOR_M);
  return [...units, { id: 'corridor', label: 'corridor', corners, use: { type: 'corridor-narrow' } }];
}

function warehouse(facts: Facts, storey: number): Cell[] {
  const { lengthM, widthM } = facts;
  const storage: Cell = { ...whole(facts), id: 'storage', label: 'storage', use: { type: 'warehouse-bulky' } };
  const side = (ofM: number): number => Math.min(OFFICE_SIDE.mostM, OFFICE_SIDE.share * ofM);
  const [x, y] = [side(lengthM), side(widthM)];
  if (storey > 1 || Math.min(x, y) < OFFICE_SIDE.leastM) return [storage];
  return [
    { id: 'office', label: 'office', corners: box(0, 0, x, y), use: { type: 'office-enclosed' } },
    { ...storage, corners: [[x, 0], ...storage.corners.slice(1), [0, y], [x, y]] },
  ];
}

export function sidesOf(corners: readonly Point[]): [Point, Point][] {
  return corners.map((from, i) => [from, corners[(i + 1) % corners.length] ?? from]);
}

export function areaOf({ corners }: Cell): number {
  return sidesOf(corners).reduce((sum, [[x1, y1], [x2, y2]]) => sum + (x1 * y2 - x2 * y1) / 2, 0);
}

export function distance([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
}

/** The length of wall that two cells have in common. */
export function sharedLength(first: Cell, second: Cell): number {
  let lengthM = 0;
  for (const [from, to] of sidesOf(first.corners)) {
    const side = distance(from, to);
    const [dx, dy] = [(to[0] - from[0]) / side, (to[1] - from[1]) / side];
    for (const ends of sidesOf(second.corners)) {
      if (ends.some(([x, y]) => Math.abs((x - from[0]) * dy - (y - from[1]) * dx) > 1e-6)) continue;
      const along = ends.map(([x, y]) => (x - from[0]) * dx + (y - from[1]) * dy);
      lengthM += Math.max(0, Math.min(side, Math.max(...along)) - Math.max(0, Math.min(...along)));
    }
  }
  return lengthM;
}

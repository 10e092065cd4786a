import type { Json } from '../editor/json';
import { objectsIn, type BlockFacts } from './block-facts';
import { outlinedSolids } from './outlined';
import { schematicSolids } from './schematic';
import { centreOf, type Face, type Outline, type Point, type Solid } from './solid';

const MAX_STACKED = 200;
const PITCH = Math.PI / 6;

export interface Scene {
  readonly schematic: boolean;
  /** Each copy of a multiplied storey is one more, lifted by `liftM`. */
  readonly solids: readonly (Solid & { readonly liftM: number })[];
}

export function sceneOf(entries: Json | undefined): Scene {
  const blocks = objectsIn(entries);
  const outlined = outlinedSolids(blocks);
  const schematic = outlined.length === 0;
  const solids = schematic ? schematicSolids(blocks) : outlined;
  const storeys = [...new Set(solids.map(({ block }) => block.storey))].sort((a, b) => a - b);
  let [shiftM, stackTopM] = [0, -Infinity];
  const stacked = storeys.flatMap((storey) => {
    const own = solids.filter(({ block }) => block.storey === storey);
    const copies = Math.max(1, Math.min(MAX_STACKED, ...own.map(({ block }) => block.multiplier)));
    const bottomM = Math.min(...own.map((solid) => solid.bottomM));
    const heightM = Math.max(...own.map((solid) => solid.topM)) - bottomM;
    // Outlines may or may not have left room for the copies below.
    shiftM = Math.max(shiftM, stackTopM - bottomM);
    if (copies > 1) stackTopM = bottomM + shiftM + copies * heightM;
    return Array.from({ length: copies }, (_, copy) =>
      own.map((solid) => ({ ...solid, liftM: shiftM + copy * heightM })),
    ).flat();
  });
  return { schematic, solids: stacked };
}

export interface Shape {
  readonly block: BlockFacts;
  readonly path: string;
  readonly openings: string;
  /** From 0 for a roof to 1 for the darkest wall. */
  readonly shade: number;
}

/** Seen from above and from a compass bearing. The shapes are in the order in which to paint them. */
export function project(solids: Scene['solids'], fromDeg: number): { shapes: Shape[]; viewBox: string } {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const [sin, cos] = [Math.sin(radians(fromDeg)), Math.cos(radians(fromDeg))];
  const nearness = ([east, north]: Point): number => east * sin + north * cos;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const trace = (outline: Outline, liftM: number): string => {
    const corners = outline.map((point) => {
      const x = point[1] * sin - point[0] * cos;
      const y = nearness(point) * Math.sin(PITCH) - (point[2] + liftM) * Math.cos(PITCH);
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
      return `${x.toFixed(2)} ${y.toFixed(2)}`;
    });
    return `M${corners.join('L')}Z`;
  };
  const isSeen = ({ facingDeg }: Face): boolean =>
    facingDeg === undefined || Math.cos(radians(facingDeg - fromDeg)) > 1e-6;

  const shapes = solids
    .flatMap(({ block, faces, liftM }) =>
      faces.filter(isSeen).map((face) => {
        const level = Math.round(2 * (Math.min(...face.outline.map(([, , up]) => up)) + liftM));
        // A top is painted after the walls under it, and before those that stand on it.
        return {
          block,
          face,
          liftM,
          level: level - (face.kind === 'top' ? 0.5 : 0),
          near: nearness(centreOf(face.outline)),
        };
      }),
    )
    .sort((a, b) => a.level - b.level || a.near - b.near)
    .map(({ block, face, liftM }) => ({
      block,
      path: trace(face.outline, liftM),
      openings: face.openings.map((opening) => trace(opening, liftM)).join(''),
      shade: face.kind === 'top' ? 0 : 0.65 - 0.35 * Math.sin(radians((face.facingDeg ?? fromDeg) - fromDeg)),
    }));
  const margin = 0.02 * Math.max(right - left, bottom - top);
  const box =
    shapes.length > 0
      ? [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin]
      : [0, 0, 1, 1];
  return { shapes, viewBox: box.join(' ') };
}

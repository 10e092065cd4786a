import { azimuthDeg, COMPASS, type Facing } from '@lintel/design';
import type { Json, JsonObject } from '../editor/json';
import { numberOr, objectsIn, type BlockFacts } from './block-facts';

/** East, north and up, in metres. */
export type Point = readonly [number, number, number];
export type Outline = readonly Point[];

export interface Face {
  readonly outline: Outline;
  readonly kind: 'wall' | 'top';
  /** Of a wall, if it is known. */
  readonly facingDeg?: number;
  readonly openings: readonly Outline[];
}

/** What can be seen of one copy of a block. */
export interface Solid {
  readonly block: BlockFacts;
  readonly faces: readonly Face[];
  readonly bottomM: number;
  readonly topM: number;
}

export function facingOf({ facing }: JsonObject): number | undefined {
  const isFacing = typeof facing === 'number' || COMPASS.some((point) => point === facing);
  return isFacing ? azimuthDeg(facing as Facing) : undefined;
}

export function outlineOf(value: Json | undefined): Outline | undefined {
  const isPoint = (point: Json): boolean =>
    Array.isArray(point) && point.length === 3 && point.every((each) => typeof each === 'number');
  return Array.isArray(value) && value.length >= 3 && value.every(isPoint) ? (value as unknown as Outline) : undefined;
}

export function centreOf(outline: Outline): Point {
  const mean = (axis: 0 | 1 | 2): number => outline.reduce((sum, point) => sum + point[axis], 0) / outline.length;
  return [mean(0), mean(1), mean(2)];
}

/** The share of these surfaces that is taken by openings with no outline of their own. */
export function undrawnShare(surfaces: readonly JsonObject[]): number {
  const area = (parts: readonly JsonObject[]): number =>
    parts.reduce((sum, { areaM2 }) => sum + numberOr(areaM2, 0), 0);
  const undrawn = surfaces.flatMap(({ openings }) => objectsIn(openings)).filter(({ outline }) => !outlineOf(outline));
  return Math.min(1, area(undrawn) / (area(surfaces) || 1));
}

/** One opening in the middle of a face, with that share of its area. In a wall it is a band. */
export function openingIn(outline: Outline, share: number, kind: Face['kind']): Outline[] {
  if (!(share > 0)) return [];
  const across = kind === 'wall' ? Math.max(Math.sqrt(share), Math.min(0.9, 3 * share)) : Math.sqrt(share);
  const [east, north, up] = centreOf(outline);
  const upwards = kind === 'wall' ? share / across : across;
  return [
    outline.map(([x, y, z]) => [east + (x - east) * across, north + (y - north) * across, up + (z - up) * upwards]),
  ];
}

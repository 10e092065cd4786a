import type { XmlElement } from '../xml/read-xml';
import { child, children, type Quantity } from './values';

export type Vector = readonly [x: number, y: number, z: number];

const DEGREE = Math.PI / 180;

export function cornersOf(owner: XmlElement, quantity: Quantity): Vector[] {
  return children(child(child(owner, 'PlanarGeometry'), 'PolyLoop'), 'CartesianPoint').map((point) => {
    const [x = 0, y = 0, z = 0] = point.children.map((coordinate) => quantity(coordinate, 'length'));
    return [x, y, z];
  });
}

/** Newell's method: as long as the area, and pointing to where the corners run anticlockwise. */
export function areaVector(corners: readonly Vector[]): Vector {
  const [x0, y0, z0] = corners[0] ?? [0, 0, 0];
  const local = corners.map(([x, y, z]): Vector => [x - x0, y - y0, z - z0]);
  return local.reduce(
    (total, [ax, ay, az], i): Vector => {
      const [bx, by, bz] = local[i + 1] ?? [0, 0, 0];
      return [
        total[0] + (ay * bz - az * by) / 2,
        total[1] + (az * bx - ax * bz) / 2,
        total[2] + (ax * by - ay * bx) / 2,
      ];
    },
    [0, 0, 0],
  );
}

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const scaled = ([x, y, z]: Vector, by: number): Vector => [by * x, by * y, by * z];

export function directionOf(tiltDeg: number, azimuthDeg: number): Vector {
  const level = Math.sin(tiltDeg * DEGREE);
  return [level * Math.sin(azimuthDeg * DEGREE), level * Math.cos(azimuthDeg * DEGREE), Math.cos(tiltDeg * DEGREE)];
}

export function anglesOf([x, y, z]: Vector): { tiltDeg: number; azimuthDeg: number } {
  return { tiltDeg: Math.atan2(Math.hypot(x, y), z) / DEGREE, azimuthDeg: Math.atan2(x, y) / DEGREE };
}

/** Clockwise, seen from above. */
export function turned([x, y, z]: Vector, byDeg: number): Vector {
  const [sin, cos] = [Math.sin(byDeg * DEGREE), Math.cos(byDeg * DEGREE)];
  return [x * cos + y * sin, y * cos - x * sin, z];
}

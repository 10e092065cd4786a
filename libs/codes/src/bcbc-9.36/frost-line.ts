import { exposedPerimeterM, wallLengthM, type Foundation } from '@lintel/design';

// Lengths are often rounded, so a perimeter a little longer than the walls is not an edge at grade.
const LENGTH_TOLERANCE = 1.01;

export function isWalledAround(foundation: Foundation): boolean {
  return foundation.walls.length > 0 && exposedPerimeterM(foundation) <= wallLengthM(foundation) * LENGTH_TOLERANCE;
}

export function shallowestEdgeM(foundation: Foundation): number {
  return isWalledAround(foundation) ? Math.min(...foundation.walls.map(({ depthM }) => depthM)) : 0;
}

/** Wherever the frost line lies, a floor that is all at grade is above it. */
export function isBelowFrostLine(foundation: Foundation, frostDepthM: number): boolean {
  if (foundation.walls.every(({ depthM }) => depthM === 0)) return false;
  const depthM = shallowestEdgeM(foundation);
  return foundation.floor.belowFrostLine ?? (depthM > 0 && depthM >= frostDepthM);
}

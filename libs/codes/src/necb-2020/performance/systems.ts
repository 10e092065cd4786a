import { azimuthDeg, roleOf, tiltOf, type Block } from '@lintel/design';
import { largest } from '../../collections';
import type { SelectionTable } from '../../necb/performance/rules';
import { SELECTION as EARLIER } from '../../necb/performance/selection-table';

const MOST_STOREYS_ON_ONE_SYSTEM = 4;
/** 5.2.8.9.(4). */
const LEAST_AIR_SHARE = 0.3;

/** Tables 8.4.4.7.-A and 8.4.4.13. */
export const SELECTION: SelectionTable = {
  ...EARLIER,
  systemOf: (use, size) => (use === 'rink' ? 2 : EARLIER.systemOf(use, size)),
  givesWayToHeatPump: [1, 3, 4, 5, 6],
};

/** Note (3) of Table 8.4.4.7.-B. A corner block goes with the facade that has most of its outside wall. */
export function system6GroupOf({ storey, surfaces }: Pick<Block, 'storey' | 'surfaces'>, storeys: number): string {
  if (storey < 1) return 'underground';
  if (storeys <= MOST_STOREYS_ON_ONE_SYSTEM) return 'above-ground';
  const walls = surfaces.filter((surface) => surface.beyond === 'outdoors' && roleOf(tiltOf(surface)) === 'wall');
  const facade = largest(walls.map(({ facing = 0, areaM2 }) => [Math.round(azimuthDeg(facing) / 90) % 4, areaM2]));
  return facade === undefined ? 'core' : `facade-${facade}`;
}

/** The edition sets no least flow for System 6, so it takes the one that 5.2.8.9. names. */
export function leastAirLps(supplyLps: number, outdoorLps: number): number {
  return Math.max(LEAST_AIR_SHARE * supplyLps, outdoorLps);
}

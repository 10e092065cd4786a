import type { House } from '@lintel/design';
import type { Soil } from '@lintel/simulation';

/** The soils of BASESIMP (Beausoleil-Morrison and Mitalas 1997), W/(m·K), below the floor. */
const SOIL_CONDUCTIVITY = { normal: 0.9, moist: 1.35, permafrost: 1.9 } as const;
const SOIL_CAPACITY_JM3K = 2e6;
/** A floor with no exposed edge is taken as the middle of one this wide, whose loss is to the deep ground. */
export const WIDEST_HALF_M = 50;
/** A section needs one cell of floor. */
export const NARROWEST_HALF_M = 0.05;

export function soilOf({ soil, waterTableDepthM }: Pick<House['site'], 'soil' | 'waterTableDepthM'>): Soil {
  return { conductivityWMK: SOIL_CONDUCTIVITY[soil], capacityJM3K: SOIL_CAPACITY_JM3K, waterTableDepthM };
}

import type { LightingControls } from '@lintel/design';
import type { Supply } from '../../necb/lighting/daylight-supply';
import type { LitSpace } from '../../necb/lighting/lit-spaces';
import { PHOTOCONTROL_FACTOR, SHADE_FACTOR } from './tables/daylight';
import { SPACE_ROWS } from './tables/interior';

/** Table 4.3.2.10.A. A space without a type earns nothing. */
export function occupancyRow({ space: { type } }: LitSpace): { absence: number; personal: number } {
  if (type === undefined || type === 'dwelling-unit' || type === 'atrium') return { absence: 0, personal: 0 };
  return { absence: SPACE_ROWS[type][1], personal: SPACE_ROWS[type][2] };
}

/** F_DL (4.3.2.7), which multiplies only the daytime hours of the daylit floor. */
export function harvestingFactor(
  supply: Supply,
  shades: keyof typeof SHADE_FACTOR = 'manual',
  photocontrol: LightingControls['photocontrol'] = 'none',
): number {
  return 1 - supply.factor * SHADE_FACTOR[shades] * PHOTOCONTROL_FACTOR[photocontrol];
}

import type { SupplyTables } from '../../../necb/lighting/daylight-supply';
import { SUPPLY } from '../../../necb/lighting/supply-tables';

export const DAYLIGHT: SupplyTables = {
  // 4.2.2.9.(3), 4.2.2.5.(2) and 4.2.2.7.
  besideWindowM: () => 0.6,
  windowReach: 1,
  skylightSpread: 0.7,
  skylightDirt: 0.85,
  wellFactor: (depthM) => (depthM < 0.6 ? 0.9 : 0.7),
  ...SUPPLY,
};

/** Table 4.3.2.7.A. It has no row for a window without shades, which takes the lesser credit. */
export const SHADE_FACTOR = { none: 0.5, manual: 0.5, automatic: 0.86 } as const;
/** Table 4.3.2.7.B. Lights without a photocontrol are switched by hand. */
export const PHOTOCONTROL_FACTOR = { none: 0.51, 'on-off': 0.82, stepped: 0.99, continuous: 1 } as const;
/** Table 4.3.2.10.B. */
export const SENSING_FACTOR = { manual: 0.3, automatic: 0.67 } as const;

import type { SupplyTables } from '../../../necb/lighting/daylight-supply';

const byLux = (...factors: [number, number, number, number]) =>
  [
    [300, factors[0]],
    [500, factors[1]],
    [750, factors[2]],
    [1000, factors[3]],
  ] as const;

export const DAYLIGHT: SupplyTables = {
  // 4.2.2.9.(3), 4.2.2.5.(2) and 4.2.2.7.
  besideWindowM: 0.6,
  skylightSpread: 0.7,
  skylightDirt: 0.85,
  wellFactor: (depthM) => (depthM < 0.6 ? 0.9 : 0.7),
  // Table 4.3.2.8.
  sidelighting: [
    byLux(0.72, 0.59, 0.5, 0.44),
    byLux(0.72, 0.62, 0.55, 0.49),
    byLux(0.74, 0.66, 0.6, 0.55),
    byLux(0.73, 0.64, 0.57, 0.52),
  ],
  // Table 4.3.2.9.A.
  toplighting: [
    { from: 0.07, supply: byLux(0.88, 0.85, 0.82, 0.79) },
    { from: 0.04, supply: byLux(0.86, 0.82, 0.77, 0.73) },
    { from: 0.02, supply: byLux(0.81, 0.75, 0.67, 0.59) },
  ],
  // Table 4.3.2.9.B.
  utilization: [
    [0, 1],
    [0.5, 0.98],
    [1, 0.95],
    [1.5, 0.89],
    [2, 0.84],
    [2.5, 0.79],
    [3, 0.74],
    [4, 0.65],
    [5, 0.57],
    [6, 0.52],
    [7, 0.47],
    [8, 0.41],
    [9, 0.35],
    [10, 0.29],
  ],
  // 4.3.2.8.(2) and 4.3.2.9.(2).
  dirt: { side: 0.8, top: 0.9 },
  incidence: 0.85,
};

/** Table 4.3.2.7.A. It has no row for a window without shades, which takes the lesser credit. */
export const SHADE_FACTOR = { none: 0.5, manual: 0.5, automatic: 0.86 } as const;
/** Table 4.3.2.7.B. Lights without a photocontrol are switched by hand. */
export const PHOTOCONTROL_FACTOR = { none: 0.51, 'on-off': 0.82, stepped: 0.99, continuous: 1 } as const;
/** Table 4.3.2.10.B. */
export const SENSING_FACTOR = { manual: 0.3, automatic: 0.67 } as const;

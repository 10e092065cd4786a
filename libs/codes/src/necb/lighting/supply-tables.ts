import type { DaylitRules } from './daylit-areas';
import type { SupplyTables } from './daylight-supply';

const byLux = (...factors: [number, number, number, number]) =>
  [
    [300, factors[0]],
    [500, factors[1]],
    [750, factors[2]],
    [1000, factors[3]],
  ] as const;

/** The 2011 and 2020 editions print the same figures, under the same numbers. */
export const SUPPLY: Omit<SupplyTables, keyof DaylitRules> = {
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

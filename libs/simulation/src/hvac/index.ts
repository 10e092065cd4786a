import type * as Hvac from './types';

export { designDaysOf, type DesignDays } from './design-days';
export { LATENT_HEAT, moistAirOf } from './moist-air';
export { peakLoads, type PeakLoads } from './peak-loads';
export { simulateServiced } from './simulate-serviced';
export { HOURS_PER_WEEK } from './site';
// The package's types are gathered by a scanner that misses `export type * as`.
export type { Hvac };

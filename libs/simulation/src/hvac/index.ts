export { designDaysOf, type DesignDays } from './design-days';
export type * as Hvac from './model';
export { LATENT_HEAT, moistAirOf } from './moist-air';
export { peakLoads, type PeakLoads } from './peak-loads';
export { UNMET_TOLERANCE_K } from './room';
export { simulateServiced } from './simulate-serviced';
export { HOURS_PER_WEEK } from './site';

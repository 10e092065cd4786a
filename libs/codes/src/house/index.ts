export { combineResults } from './combine-results';
export type { Conditions, DesignTemperatures } from './conditions';
export type { DesignLoads } from './design-loads';
export { isForcedAir } from './equipment';
export type { EndUse, HouseResult, LossComponent } from './house-result';
export { elementsOfPart, noticesOfPart } from './of-part';
export { ownConditions } from './own-conditions';
export { designLoads, simulateHouse } from './simulate-house';
export { envelopeAreaM2 } from './spaces';

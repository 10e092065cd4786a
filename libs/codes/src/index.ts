export { assess } from './assess';
export type * from './assessment';
export type { ClauseCoverage, EditionSummary } from './edition';
export { editions } from './editions';
export type { EndUse, HouseResult, LossComponent } from './house/house-result';
export { simulate, type Simulation } from './simulate';
export { blockingFindings } from './verdict';
export { choose as checkOptions } from './options';

export type * from './building-result';
export { intakeLps, leastAirLps, outdoorAirFrom, perSystem, servedOf, type Served } from './model/air-systems';
export { DEFAULT_ABSORPTANCE } from './model/fabric';
export { perimeterOf } from './model/ground';
export { plantCapacityKw, running } from './model/plants';
export { supplyControlOf } from './model/system-controls';
export { serviceOf } from './model/zones';
export * from './modelled';
export * from './ratings';
export { climateOf, shellOf, type BlockLoads, type Climate, type Shell } from './shell';
export { simulateBuilding, type BuildingRun } from './simulate-building';
export { neededAirLps, type AirflowRule } from './sizing/airflows';
export {
  filled,
  installedBeside,
  sizeAirflows,
  sizeCoils,
  type Installed,
  type Oversizing,
} from './sizing/size-air-side';
export { connectedKw, sizePlants, sizeTowers } from './sizing/size-plants';
export { designIdOf, splitUnits } from './sizing/split-units';

export * from './exact-math';
export { sunPath, type SunPath } from './sun';
export * from './weather-year';
export { skyInfraredWm2, snowCoverFromTemperature, standardPressurePa } from './atmosphere';
export { chooseWeather } from './choose-weather';
export { distanceKm, type Position } from './distance';
export { estimatedYear } from './estimate/estimated-year';
export { findLocation, nearestLocation } from './find-location';
export type { Location } from './gazetteer';

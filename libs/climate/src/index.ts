export * from './exact-math';
export { sunPath, type SunPath } from './sun';
export * from './weather-year';

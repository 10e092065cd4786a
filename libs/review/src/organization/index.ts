export * from './administer';
export type * from './events';
export * from './organization';
export * from './requirements';
export * from './members';
export * from './refusals';
export { nameProblems } from '../typed-text';

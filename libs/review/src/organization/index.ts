export * from './administer';
export type * from './events';
export * from './organization';
export * from './requirements';

export * from './approve';
export * from './design-change';
export * from './draft';
export * from './edit-design';
export type * from './events';
export * from './runs';
export * from './submission';
export * from './evolve';
export * from './visibility';

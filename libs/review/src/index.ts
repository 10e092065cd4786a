export * from './access';
export * from './decision';
export * from './organization';
export * from './submission';
export { schemaVersionOf, upcast } from './upcast';

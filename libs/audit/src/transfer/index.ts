export { exportStore } from './export-store';
export { ImportRefused, PRIVATE_TABLES } from './format';
export { importStore, type Imported, type Resume } from './import-store';

export { readTables } from './read-tables';
export { writeTablesTemplate } from './tables-template';

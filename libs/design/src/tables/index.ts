export { keyRowsOf } from './description';
export type { Bilingual, Cell, Column, EditionTables, KeyColumn } from './description';
export type { StoredTables, TableDescription, TableRow } from './description';
export { MNECH_REGIONS, MNECH_SOURCES, type MnechRegion, type MnechSource } from './mnech-1997';
export { EDITION_TABLES, parseTables, tablesCodeOf, tablesOfEdition } from './parse-tables';

export { findingRows, resultSheets, type NamedResult, type ResultSheet } from './results';

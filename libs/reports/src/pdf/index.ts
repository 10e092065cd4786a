export { BUILT_RENDERER } from './installation';
export { renderReport } from './render';
export type { FileRecord, ReportInput } from './report-input';

export type { Language } from './catalogue';
export { costSummary } from './cost-summary';
export { describeNotice, describeProblem } from './describe';
export { label } from './labels';
export { reportTerm, reportText, type ReportKey } from './report';
export { stepName } from './step-name';

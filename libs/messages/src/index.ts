export type { Language } from './catalogue';
export { costSummary } from './cost-summary';
export { describeNotice, describeProblem } from './describe';
export { label } from './labels';
export { addedName, modelName } from './model-names';
export { obstacleTexts, standingRows } from './side-by-side';
export { editionName, reportTerm, reportText, type ReportKey } from './report';
export { stepName } from './step-name';

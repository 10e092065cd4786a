export type { Language } from './catalogue';
export { describeNotice, describeProblem } from './describe';
export { label } from './labels';

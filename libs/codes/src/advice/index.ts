export { gapToReference, type Gap, type GapBreakdown, type GapComponent, type GapPart } from './gap';
export { advise, type Advice, type AdvicePackage, type AdvisedChange } from './advise';
export { withAdvice, type PatchOperation } from './patch';

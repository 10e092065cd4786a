export { gapToReference, type Gap, type GapBreakdown, type GapComponent, type GapPart } from './gap';

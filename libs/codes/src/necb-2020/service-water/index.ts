import type { CoverageRow } from '../../edition';
import { SECTION_6_2 } from '../../necb/service-water/coverage';

export { referenceServiceWater, withMinimumWaterHeaters } from './model';
export { survey } from './survey';

export const COVERAGE: readonly CoverageRow[] = [
  ...SECTION_6_2,
  ['6.2.8.', 'calculated', 'Tanks of pressure boosters; their controls are declared'],
  ['6.4.1.2.', 'declared', 'Efficiency acts under Part 8; back-up heaters are calculated'],
];

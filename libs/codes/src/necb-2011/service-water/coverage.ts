import type { CoverageRow } from '../../edition';
import { SECTION_6_2 } from '../../necb/service-water/coverage';

export const COVERAGE: readonly CoverageRow[] = [
  ...SECTION_6_2,
  ['6.3.', 'calculated', 'Service water trade-off'],
  ['6.4.1.2.', 'declared', 'Efficiency acts under Part 8; back-up heaters are calculated'],
];

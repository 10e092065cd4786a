import type { CoverageRow } from '../../edition';

export const COVERAGE: readonly CoverageRow[] = [
  ['7.2.1.', 'declared', 'Provision for metering'],
  ['7.2.2.', 'calculated', 'Voltage drop, from the stated worst feeder and branch circuit'],
  ['7.2.3.', 'declared', 'Transformers'],
  ['7.2.4.', 'declared', 'Motors'],
  ['7.4.', 'calculated', 'Under Part 8, a shortfall in Part 7 is a warning'],
];

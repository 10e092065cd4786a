import type { CoverageRow } from '../../edition';
import { electricalSurvey } from '../../necb/electrical/survey';
import type { Basis, Survey } from '../../necb/survey';

export const COVERAGE: readonly CoverageRow[] = [
  ['7.2.1.', 'declared', 'Provision for metering'],
  ['7.2.2.', 'calculated', 'Voltage drop, from the stated worst feeder and branch circuit'],
  ['7.2.3.', 'declared', 'Transformers'],
  ['7.2.4.', 'declared', 'Motors'],
  ['7.4.', 'calculated', 'Under Part 8, a shortfall in Part 7 is a warning'],
];

export function survey(basis: Basis): Survey {
  return electricalSurvey(basis, 'NECB 2011');
}

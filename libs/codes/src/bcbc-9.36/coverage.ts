import { coverageOf, type ClauseCoverage } from '../edition';
import { PERFORMANCE_COVERAGE } from './performance';

export const COVERAGE: readonly ClauseCoverage[] = [
  ...coverageOf([
    ['9.36.1.3.(3)', 'calculated', 'Share of common space'],
    ['9.36.1.3.(2), (4) to (8)', 'not-covered', 'Choice of path, other occupancies, exempt buildings'],
    ['9.36.2.2., 9.36.2.4.', 'declared', 'Effective RSI, U-values and solar heat gain coefficients'],
    ['9.36.2.3.(1), (2), (4)', 'calculated', 'Gross wall, window and door areas'],
    ['9.36.2.3.(3)', 'not-covered', 'Walls between suites as gross wall area'],
    ['9.36.2.5. to 9.36.4.6.', 'not-covered', 'Prescriptive and trade-off paths; their tables set the reference house'],
  ]),
  ...PERFORMANCE_COVERAGE,
];

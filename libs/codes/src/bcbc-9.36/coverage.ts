import { coverageOf, type ClauseCoverage } from '../edition';
import { PERFORMANCE_COVERAGE } from './performance';
import { PRESCRIPTIVE_COVERAGE } from './prescriptive';

// Padded, so that Article 10 follows Article 9. The locale must not decide the order.
const sortKey = ({ clause }: ClauseCoverage): string => clause.replace(/\d+/g, (digits) => digits.padStart(3, '0'));

export const COVERAGE: readonly ClauseCoverage[] = [
  ...coverageOf(PRESCRIPTIVE_COVERAGE).sort(
    (a, b) => Number(sortKey(a) > sortKey(b)) - Number(sortKey(a) < sortKey(b)),
  ),
  ...PERFORMANCE_COVERAGE,
];

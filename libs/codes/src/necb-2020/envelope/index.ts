import type { CoverageRow } from '../../edition';

export { leakageDocuments } from './leakage';
export { survey } from './survey';

export const COVERAGE: readonly CoverageRow[] = [
  ['3.1.1.2.', 'not-covered', 'Exemption under 10 W/m² of heating and cooling: every building is held to Part 3'],
  ['3.1.1.7.', 'declared', 'That U-values take in the thermal bridges'],
  ['3.2.1.1.', 'declared', 'Protection of insulation'],
  [
    '3.2.1.2., 3.2.1.3., 3.2.2.1.',
    'not-covered',
    'Continuity, partitions and vestibules, which do not bind under Part 8',
  ],
  ['3.2.1.4., 3.2.2., 3.2.3.', 'calculated', 'Opening areas and U-values, for the reference building and the grades'],
  ['3.2.2.2.(2), (3)', 'not-covered', 'Easier U-values for semi-heated buildings and low foundation walls'],
  [
    '3.2.2.3., 3.2.2.4., 3.2.3.',
    'not-covered',
    'Easier U-values for the openings and buried parts of semi-heated buildings',
  ],
  ['3.2.4.1., 3.2.4.3.(1), (2), (10), (11)', 'declared', 'Air barrier, loading docks and fireplaces'],
  ['3.2.4.2., 3.2.4.3.(3) to (9)', 'calculated', 'Air leakage of the whole building, or else of windows and doors'],
  ['3.3.', 'not-covered', 'Envelope trade-off'],
  ['3.4.1.2.', 'calculated', 'Limits on the envelope under Part 8'],
];

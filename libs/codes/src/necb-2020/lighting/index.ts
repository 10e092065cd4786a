import type { CoverageRow } from '../../edition';

export { exteriorLightingKw } from './exterior';
export { lightingSummary, proposedLighting, referenceLighting } from './performance';
export { survey } from './survey';

export const COVERAGE: readonly CoverageRow[] = [
  ['4.1.1.2.', 'calculated', 'Dwelling units, emergency lighting and exempt spaces left out'],
  ['4.2.1.1., 4.2.1.2.', 'not-covered', 'Exit signs and ballasts'],
  ['4.2.1.3., 4.2.1.4.', 'calculated', 'Installed interior lighting power'],
  ['4.2.1.5.', 'calculated', 'Lighting allowance by building area'],
  ['4.2.1.6.', 'calculated', 'Lighting allowance space by space, from a second-hand copy of the table'],
  ['4.2.2.1., 4.2.2.3. to 4.2.2.5.', 'calculated', 'Sensors, photocontrols and daylit areas, as Part 8 models them'],
  [
    '4.2.2.1., 4.2.2.2., 4.2.2.6.',
    'not-covered',
    'Lighting controls as requirements, and daylight controls in garages',
  ],
  ['4.2.3.1.(1) to (4), (6)', 'calculated', 'Exterior lighting power'],
  ['4.2.3.1.(5)', 'not-covered', 'Allowance for other exterior uses, dining areas and loading docks, which get none'],
  ['4.2.4.1.(1) to (3), (6)', 'calculated', 'Exterior lighting controls'],
  ['4.2.4.1.(4), (5)', 'not-covered', 'Means to dim or shut off exterior lighting'],
  ['4.3.', 'not-covered', 'Lighting trade-off'],
];

import type { CoverageRow } from '../../edition';

export { exteriorLightingKw } from './exterior';
export { proposedLighting, referenceLighting } from './performance';
export { survey } from './survey';
export { lightingSummary } from './model-sheets';

export const COVERAGE: readonly CoverageRow[] = [
  ['4.1.1.2.', 'calculated', 'Dwelling units, emergency lighting and exempt spaces left out'],
  ['4.2.1.1., 4.2.1.2.', 'declared', 'Exit signs and ballasts'],
  ['4.2.1.3., 4.2.1.4.', 'calculated', 'Installed interior lighting power, with tracks, scenes and exclusions'],
  ['4.2.1.5., 4.2.1.6.', 'calculated', 'Lighting allowance by building area or space by space'],
  ['4.2.2.1., 4.2.2.2.', 'calculated', 'Automatic shut-off, area of a control, occupant sensors'],
  ['4.2.2.2.(3), 4.2.2.3.', 'declared', 'Guest rooms, the place of controls, task and display lighting'],
  ['4.2.2.4. to 4.2.2.10.', 'calculated', 'Daylit areas, apertures and the need for photocontrols'],
  ['4.2.2.4.(1), 4.2.2.8.(1)', 'declared', 'Steps and calibration of photocontrols'],
  ['4.2.3.', 'calculated', 'Exterior lighting power'],
  ['4.2.4.', 'calculated', 'Exterior lighting controls'],
  ['4.3.', 'calculated', 'Lighting trade-off'],
];

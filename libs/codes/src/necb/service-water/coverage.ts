import type { CoverageRow } from '../../edition';

/** What the editions share. */
export const SECTION_6_2: readonly CoverageRow[] = [
  ['6.2.1.1.', 'declared', 'Plumbing rules'],
  ['6.2.2.1.', 'calculated', 'Water and pool heaters; declared where the table has no row'],
  ['6.2.2.2.', 'calculated', 'Insulation of other tanks; its protection is declared'],
  ['6.2.2.3.', 'declared', 'Solar water heating'],
  ['6.2.2.4., 6.2.2.5.', 'calculated', 'Equipment that heats both water and the building'],
  ['6.2.3.', 'calculated', 'Insulation of hot water pipes'],
  ['6.2.4.', 'declared', 'Temperature controls and shut-off'],
  ['6.2.5.', 'calculated', 'Booster heaters; declared where the share of hotter water is not given'],
  ['6.2.6.', 'calculated', 'Flow of showers and lavatories; automatic shut-off is declared'],
  ['6.2.7.1.', 'declared', 'Pool controls'],
  ['6.2.7.2.', 'calculated', 'Pool covers'],
];

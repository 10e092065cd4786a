import type { CoverageRow } from '../../edition';
import { CHECKLIST_COVERAGE } from './checklist';

export const COVERAGE: readonly CoverageRow[] = [
  ['5.1.1.2.(2)', 'declared', 'Systems exempted as impractical'],
  ['5.1.1.2.(3)', 'calculated', 'Existing HVAC components'],
  ['5.1.1.3.(2), 5.4.1.2.(2)', 'calculated', 'Efficiency of back-up boilers and chillers, on every path'],
  ['5.2.2.3., 5.2.2.4.', 'calculated', 'Duct sealing and leakage'],
  ['5.2.2.5.(1) to (5)', 'calculated', 'Duct insulation'],
  ['5.2.2.7., 5.2.2.8.(3) to (5)', 'calculated', 'Economizers and cooling stages'],
  ['5.2.3.', 'calculated', 'Fan power and turndown'],
  ['5.2.4.1., 5.2.4.2.(2)', 'calculated', 'Dampers and their leakage'],
  ['5.2.5.3.(1) to (6)', 'calculated', 'Pipe insulation'],
  ['5.2.6.', 'calculated', 'Variable-flow pumping'],
  ['5.2.8.8.(1), (4)', 'calculated', 'Reheat'],
  ['5.2.8.8.(2), (3)', 'calculated', 'Recooling, and the mixing of hot and cold decks'],
  ['5.2.10.', 'calculated', 'Heat recovery: exhaust, pools, rinks and dwelling units'],
  ['5.2.11.2.(1), (4)', 'calculated', 'Size of airflow control areas'],
  ['5.2.11.4.(2), (3)', 'calculated', 'Boiler staging'],
  ['5.2.11.5.', 'calculated', 'Loop temperature reset'],
  ['Table 5.2.12.1.', 'calculated', 'Equipment efficiency'],
  ['5.3.', 'calculated', 'HVAC trade-off, for all 27 system types'],
  ...CHECKLIST_COVERAGE,
];

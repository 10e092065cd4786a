import type { ModelledBuilding } from '../../building';
import type { CoverageRow } from '../../edition';
import { fillEfficiencies, type WithEfficiencies } from '../../necb/hvac/minimum-efficiencies';
import { efficiencyRow } from './efficiency-table';

export { needsEconomizer } from '../../necb/hvac/triggers';
export { survey } from './survey';
export { needsDemandControl, needsHeatRecovery, TOWER_FAN_SHARE } from './triggers';

export const COVERAGE: readonly CoverageRow[] = [
  ['5.1.1.3.(2), 5.4.1.2.(2)', 'calculated', 'Efficiency of back-up boilers and chillers'],
  ['5.2.1., 5.2.2.1. to 5.2.2.6.', 'not-covered', 'Load calculations and ducts'],
  ['5.2.2.7.', 'calculated', 'The need for an economizer'],
  ['5.2.2.8., 5.2.2.9., 5.2.3.2., 5.2.3.3.', 'not-covered', 'Design of economizers and fan power, as requirements'],
  ['5.2.3.4.', 'calculated', 'Demand-controlled ventilation of garages and kitchens'],
  ['5.2.4. to 5.2.9., 5.2.11.', 'not-covered', 'Dampers, piping, pumps and controls, as requirements'],
  ['5.2.10.', 'calculated', 'Energy recovery: exhaust, pools, rinks and dwelling units'],
  ['Tables 5.2.12.1.-A to -H, -K, -N, -O', 'calculated', 'Equipment efficiency, less CEER, fan ratings and steam'],
  [
    'Tables 5.2.12.1.-I, -J, -L, -M, -P',
    'not-covered',
    'Variable refrigerant flow, outdoor-air units, heat pumps that heat water, stoves and infrared heaters',
  ],
  ['5.2.12.2.', 'calculated', 'Fan power of cooling towers'],
  ['5.2.12.3., 5.2.12.4.', 'not-covered', 'Field-assembled equipment, and water heaters that heat spaces'],
  ['5.4.1.2.(1)', 'declared', 'Efficiency acts, on the performance path'],
];

/** Fills each unstated efficiency of sized equipment from Tables 5.2.12.1. A chiller takes Path B. */
export function withMinimumEfficiencies(modelled: ModelledBuilding, clause: string): WithEfficiencies {
  return fillEfficiencies(modelled, efficiencyRow, clause);
}

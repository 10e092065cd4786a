import type { ModelledBuilding } from '../../building';
import { fillEfficiencies, type WithEfficiencies } from '../../necb/hvac/minimum-efficiencies';
import { efficiencyRow } from './efficiency-table';

export { COVERAGE } from './coverage';
export { survey } from './survey';
export { needsEconomizer } from '../../necb/hvac/triggers';
export { needsHeatRecovery } from './triggers';

/** Fills each unstated efficiency of sized equipment from Table 5.2.12.1. */
export function withMinimumEfficiencies(modelled: ModelledBuilding, clause: string): WithEfficiencies {
  return fillEfficiencies(modelled, efficiencyRow, clause);
}

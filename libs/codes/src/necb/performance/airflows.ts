import { outdoorAirLps, sizeAirflows, type ModelledBuilding, type Shell } from '../../building';
import { byClause } from '../../explain';
import type { PerformanceRules } from './rules';

/** Sizes the airflows, and gives each variable-volume terminal that states no least flow that of the edition. */
export function withAirflows(
  building: ModelledBuilding,
  shell: Shell,
  { airflow, leastAirLps, clauses }: PerformanceRules,
  clause?: string,
): ModelledBuilding {
  const sized = sizeAirflows(building, shell, airflow, clause);
  if (!leastAirLps) return sized;
  const stated = new Set(building.blocks.filter(({ hvac }) => hvac.minimumAirLps !== undefined).map(({ id }) => id));
  const blocks = sized.blocks.map((block) => {
    const { supplyAirLps = 0, minimumAirLps, ventilation } = block.hvac;
    if (minimumAirLps === undefined || stated.has(block.id)) return block;
    const leastLps = leastAirLps(supplyAirLps, ventilation === undefined ? outdoorAirLps(block) : 0);
    const least = { minimumAirLps: Math.min(supplyAirLps, leastLps) };
    return { ...block, hvac: byClause(clauses.variableVolume, block.hvac, least) };
  });
  return { ...sized, blocks };
}

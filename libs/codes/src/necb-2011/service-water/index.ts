import type { ServiceWater } from '@lintel/design';
import type { ModelledBuilding } from '../../building';
import { referenceSystems, withMinimums } from '../../necb/service-water/model';
import { WATER_RULES } from './tables';

export { COVERAGE } from './coverage';
export { survey } from './survey';

export function withMinimumWaterHeaters(modelled: ModelledBuilding, clause: string): ModelledBuilding {
  return withMinimums(modelled, WATER_RULES, clause);
}

/** 8.4.4.21. and 8.4.4.7.(3), from the proposed building with its heaters sized and its own heating plants. */
export function referenceServiceWater(sizedProposed: ModelledBuilding): ServiceWater[] {
  return referenceSystems(sizedProposed, WATER_RULES);
}

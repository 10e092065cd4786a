import type { Tower } from '@lintel/design';
import { sizeTowers, type ModelledBuilding } from '../../building';
import { byClause } from '../../explain';
import { TOWER_FAN_SHARE } from '../hvac';

/** Sizes the towers, and gives those of no stated fan power that of Table 5.2.12.2. The chillers must be rated. */
export function withTowerFans(building: ModelledBuilding): ModelledBuilding {
  const towers = [...building.coolingPlants, ...building.waterLoops].flatMap(({ tower }) => tower ?? []);
  const unstated = new Set(towers.filter(({ fanKw }) => fanKw === undefined).map(({ id }) => id));
  const fanned = <Plant extends { tower?: Tower }>(plant: Plant): Plant => {
    const { tower } = plant;
    if (!tower || !unstated.has(tower.id)) return plant;
    return {
      ...plant,
      tower: byClause('Table 5.2.12.2.', tower, { fanKw: TOWER_FAN_SHARE * (tower.capacityKw ?? 0) }),
    };
  };
  const sized = sizeTowers(building, '8.4.4.11.(1)');
  return { ...sized, coolingPlants: sized.coolingPlants.map(fanned), waterLoops: sized.waterLoops.map(fanned) };
}

import type { ModelledBuilding } from '../../building';
import { byClause } from '../../explain';
import type { Context } from '../context';

const CLAUSE = '4.1.2.';

/** The design without the equipment that Chapter 4 does not list, and that so earns and costs nothing. */
export function withListedOnly(building: ModelledBuilding, context: Context): ModelledBuilding {
  const { airSystems, serviceWater, coolingPlants } = building;
  context.warnOf('mnecb-not-listed', [
    ...airSystems.filter(({ demandControl, humidifier }) => demandControl ?? humidifier),
    ...serviceWater.filter(
      ({ recoveredShare, secondaryUse, drainWaterRecovery }) =>
        recoveredShare > 0 || (secondaryUse ?? drainWaterRecovery),
    ),
    ...coolingPlants.filter(({ iceMaking }) => iceMaking),
  ]);
  return {
    ...building,
    airSystems: airSystems.map((system) =>
      byClause(CLAUSE, system, { demandControl: undefined, humidifier: undefined }),
    ),
    serviceWater: serviceWater.map((water) =>
      byClause(CLAUSE, water, { recoveredShare: 0, secondaryUse: undefined, drainWaterRecovery: undefined }),
    ),
    coolingPlants: coolingPlants.map((plant) => byClause(CLAUSE, plant, { iceMaking: undefined })),
  };
}

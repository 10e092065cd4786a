import type { Cooler } from '@lintel/design';
import type { ModelledBuilding } from '../../building';
import { byClause } from '../../explain';
import type { Context } from '../context';

const CLAUSE = '4.1.2.';
const EER_PER_SEER = 1.006;

/** 4.6.9.: this code has its own conversion of SEER. */
export function withEer<Rated extends Pick<Cooler, 'cop' | 'eer' | 'seer'>>(cooler: Rated): Rated {
  const { cop, eer, seer } = cooler;
  return seer === undefined || (cop ?? eer) !== undefined
    ? cooler
    : byClause('4.6.9.', cooler, { eer: EER_PER_SEER * seer } as Partial<Rated>);
}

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
      byClause(
        CLAUSE,
        { ...system, cooling: system.cooling && withEer(system.cooling) },
        { demandControl: undefined, humidifier: undefined },
      ),
    ),
    serviceWater: serviceWater.map((water) =>
      byClause(CLAUSE, water, { recoveredShare: 0, secondaryUse: undefined, drainWaterRecovery: undefined }),
    ),
    coolingPlants: coolingPlants.map((plant) => byClause(CLAUSE, plant, { iceMaking: undefined })),
  };
}

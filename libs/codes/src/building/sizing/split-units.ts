import { blocksBySystem, hasUnitPerBlock, type AirSystem } from '@lintel/design';
import type { ModelledBuilding } from '../modelled';

/** Joins a system's id to a block's. No element's own id holds it. */
const JOIN = '/';

/** Gives each block its own system in place of one with `unitPerBlock`, so that each can have its own size. */
export function splitUnits(building: ModelledBuilding): ModelledBuilding {
  const served = blocksBySystem(building.blocks);
  const shared = new Set(
    building.airSystems
      .filter((system) => hasUnitPerBlock(system) && (served.get(system.id)?.length ?? 0) > 1)
      .map(({ id }) => id),
  );
  const unitId = (system: string, block: string): string => (shared.has(system) ? `${system}${JOIN}${block}` : system);
  return {
    ...building,
    airSystems: building.airSystems.flatMap((system): AirSystem[] =>
      shared.has(system.id)
        ? (served.get(system.id) ?? []).map((block) => ({ ...system, id: unitId(system.id, block.id) }))
        : [system],
    ),
    blocks: building.blocks.map((block) => {
      const { system, ventilation } = block.hvac;
      const own = {
        ...(system && { system: unitId(system, block.id) }),
        ...(ventilation && { ventilation: unitId(ventilation, block.id) }),
      };
      return { ...block, hvac: { ...block.hvac, ...own } };
    }),
  };
}

/** The id in the design of the system that a unit came from. */
export function designIdOf(id: string): string {
  return id.split(JOIN)[0] ?? id;
}

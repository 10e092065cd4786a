import type { AirSystem } from '@lintel/design';
import { outdoorAirLps } from '../../building';
import { byId } from '../../collections';
import type { Comparison } from './compare';
import { outdoorSupply } from './reference/proposed-blocks';

/**
 * The design's systems that recover more heat from dwellings than their copies in the reference do.
 * Note (2) of the table of systems could be read as copying the recovery too, which would cancel the gain.
 */
export function dwellingRecoveryCredits({ basis, reference }: Comparison): AirSystem[] {
  const [blocks, systems] = [byId(reference.building.blocks), byId(reference.building.airSystems)];
  const recovered = (system: AirSystem | undefined): number => system?.heatRecovery?.sensibleEffectiveness ?? 0;
  return basis.plan.selections.flatMap((each) => {
    const own = outdoorSupply(each)?.system;
    if (!own || each.use !== 'residential' || outdoorAirLps(each.block) === 0) return [];
    const { ventilation, system } = blocks.get(each.block.id)?.hvac ?? {};
    return recovered(own) > recovered(systems.get(ventilation ?? system)) + 1e-9 ? [own] : [];
  });
}

import { ZONAL_TYPES, type AirSystem } from './air-systems';
import type { Block, Space } from './blocks';

export function hasUnitPerBlock({ type, unitPerBlock }: Pick<AirSystem, 'type' | 'unitPerBlock'>): boolean {
  return unitPerBlock ?? ZONAL_TYPES.some((zonal) => zonal === type);
}

export function isVariableVolume({ type }: Pick<AirSystem, 'type'>): boolean {
  return type === 'variable-volume' || type === 'variable-dual-duct';
}

/** It mixes the air of a hot deck and a cold deck for each block. */
export function hasTwoDecks({ type }: Pick<AirSystem, 'type'>): boolean {
  return type === 'multizone' || type === 'dual-duct' || type === 'variable-dual-duct';
}

/** The blocks that each air system serves, by the system's id. */
export function blocksBySystem<Of extends Block>(blocks: readonly Of[]): Map<string, Of[]> {
  const served = new Map<string, Of[]>();
  for (const block of blocks) {
    for (const id of [block.hvac.system, block.hvac.ventilation]) {
      if (id === undefined) continue;
      if (!served.has(id)) served.set(id, []);
      served.get(id)?.push(block);
    }
  }
  return served;
}

/** Undefined where the design states no rate. */
export function outdoorAirLpsOf({ outdoorAir, areaM2 }: Space, occupants: number): number | undefined {
  return outdoorAir && outdoorAir.flowLps + outdoorAir.lpsPerM2 * areaM2 + outdoorAir.lpsPerPerson * occupants;
}

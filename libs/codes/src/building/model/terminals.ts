import { blockAreaM2, type AirSystem } from '@lintel/design';
import type { Hvac } from '@lintel/simulation';
import type { ModelledBlock } from '../modelled';
import { watts, type Equipment } from './equipment';
import { weekOf, type Weeks } from './weeks';

/** Of a variable-volume terminal that states none (NECB 2011, 8.4.4.19.(4); MNECB 4.5.4). */
export const MINIMUM_LPS_PER_M2 = 2;

/** A terminal's own fan carries the heat of its coil, whatever the system supplies. */
export function reheatsByFan({ hvac }: ModelledBlock, system: AirSystem | undefined): boolean {
  return hvac.terminalFan !== undefined && system?.type !== 'induction';
}

/** The equipment that acts on a block's air directly. */
export function inRoomOf(
  block: ModelledBlock,
  system: AirSystem | undefined,
  weeks: Weeks,
  equipment: Equipment,
): Pick<Hvac.ServicedZone, 'baseboards' | 'cooler' | 'fan'> {
  const { baseboards, reheat, terminalCooling, terminalFan, minimumAirLps = 0 } = block.hvac;
  const keptLps = terminalFan?.flowLps ?? Math.max(minimumAirLps, MINIMUM_LPS_PER_M2 * blockAreaM2(block));
  return {
    baseboards: baseboards && equipment.heater(baseboards),
    cooler: terminalCooling && {
      capacityW: watts(terminalCooling),
      loop: terminalCooling.plant,
      needsAir: system !== undefined && !terminalFan,
    },
    fan: terminalFan && {
      powerW: 1000 * terminalFan.powerKw,
      running: terminalFan.control.endsWith('always')
        ? weekOf(() => 1)
        : terminalFan.control.endsWith('scheduled')
          ? weeks(block.schedule, 'fans')
          : undefined,
      upToM3s: terminalFan.control.startsWith('parallel') ? keptLps / 1000 : undefined,
      heater: reheat && reheatsByFan(block, system) ? equipment.heater(reheat) : undefined,
    },
  };
}

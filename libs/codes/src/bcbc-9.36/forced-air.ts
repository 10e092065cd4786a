import type { House } from '@lintel/design';
import { isForcedAir } from '../house';

/** 9.36.5.11.(15) and (16), and 9.36.5.15.(14) and (15). */
export const CIRCULATION = { heatPumpLpsPerKw: 60.4, otherLpsPerKw: 25.1, wattsPerLps: 2.3 } as const;

/** 9.36.5.15.(16). */
export const BURNER_AUXILIARY_W = 208;

/** 9.36.5.11.(15). A heat pump and its furnace share one fan, which must serve the larger flow. */
export function leastFlowLps({ system, heatPump }: House['heating']): number {
  return Math.max(
    heatPump?.ducted ? CIRCULATION.heatPumpLpsPerKw * (heatPump.capacityKw ?? 0) : 0,
    system && isForcedAir(system) ? CIRCULATION.otherLpsPerKw * (system.capacityKw ?? 0) : 0,
  );
}

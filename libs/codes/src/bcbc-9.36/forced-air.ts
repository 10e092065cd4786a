import type { Heater } from '@lintel/design';

/** 9.36.5.11.(15) and (16), and 9.36.5.15.(14) and (15). */
export const CIRCULATION = { heatPumpLpsPerKw: 60.4, otherLpsPerKw: 25.1, wattsPerLps: 2.3 } as const;

/** 9.36.5.15.(16). */
export const BURNER_AUXILIARY_W = 208;

export function isForcedAir({ kind }: Heater): boolean {
  return kind === 'furnace' || kind === 'combo' || kind === 'integrated';
}

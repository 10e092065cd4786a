import type { Served, Shell } from '../../building';
import { exact } from '../../judging';
import {
  dwellingRecovery,
  poolRecovery,
  recoverableLps,
  RECOVERY,
  type Facts,
  type Recovery,
} from '../../necb/hvac/triggers';

/** 5.2.10.1. */
export const RECOVERY_ABOVE_KW = 150;
const KW_PER_LPS_K = 0.00123;

/** 5.2.10.1.(4). */
export function sensibleHeatKw(flowLps: number, exhaustC: number, januaryC: number): number {
  return exact(KW_PER_LPS_K * flowLps * (exhaustC - januaryC));
}

/** Of one unit. */
export function exhaustOf(served: Served, shell: Shell): { flowLps: number; exhaustC: number } {
  const { system, blocks } = served;
  const setPointsC = blocks.map(({ id }) => shell.loadsOf(id).heatingC);
  return {
    flowLps: system.exhaustAirLps ?? recoverableLps(served),
    exhaustC: system.exhaustAirC ?? Math.max(shell.climate.designTemperatures.januaryC, ...setPointsC),
  };
}

/** The most demanding rule of 5.2.10. that holds for one unit of a sized system, if any does. */
export function needsHeatRecovery(served: Served, building: Facts, shell: Shell, hdd: number): Recovery | undefined {
  const { flowLps, exhaustC } = exhaustOf(served, shell);
  if (flowLps === 0) return undefined;
  const large = sensibleHeatKw(flowLps, exhaustC, shell.climate.designTemperatures.januaryC) > RECOVERY_ABOVE_KW;
  return (
    dwellingRecovery(served, building, hdd) ??
    (large ? { clause: '5.2.10.1.', sensibleEffectiveness: RECOVERY.general } : poolRecovery(served))
  );
}

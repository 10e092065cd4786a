import { blockAreaM2, isVariableVolume } from '@lintel/design';
import { AIR_SPECIFIC_HEAT } from '@lintel/simulation';
import { outdoorAirFrom, perSystem, type Served } from '../model/air-systems';
import { inductionRatioOf } from '../model/system-controls';
import { MINIMUM_LPS_PER_M2 } from '../model/terminals';
import type { ModelledBlock } from '../modelled';
import type { Shell } from '../shell';

export interface AirflowRule {
  /** Between the supply air and the room. */
  readonly heatingK: number;
  readonly coolingK: number;
  /** Multiplies the flows for heating and cooling. */
  readonly factor: number;
}

/** The heat that 1 L/s carries for each kelvin, at the site's pressure. */
export function wattsPerLpsK({ climate }: Shell): number {
  return (climate.outdoors.airDensityKgM3 * AIR_SPECIFIC_HEAT) / 1000;
}

/** For one copy of a block: the greatest of its flows for heating, for cooling and of outdoor air. */
export function neededAirLps(
  served: Served,
  block: ModelledBlock,
  shell: Shell,
  { heatingK, coolingK, factor }: AirflowRule,
): number {
  const outdoorLps = outdoorAirFrom(served, block);
  if (served.ventilatesOnly) return outdoorLps;
  const { peakHeatingW, peakCoolingW } = shell.loadsOf(block.id);
  const forLoads = (factor * Math.max(peakHeatingW / heatingK, peakCoolingW / coolingK)) / wattsPerLpsK(shell);
  // An induction unit carries the load on the room air that it draws, too.
  const primaryLps = forLoads / (1 + inductionRatioOf(served.system));
  return Math.max(outdoorLps, primaryLps, isVariableVolume(served.system) ? (block.hvac.minimumAirLps ?? 0) : 0);
}

/** Each block's flow: as stated, or its share of what the system states, or what it needs. */
export function blockAirflows(served: Served, shell: Shell, rule: AirflowRule): Map<ModelledBlock, number> {
  const stated = (block: ModelledBlock): number | undefined =>
    served.ventilatesOnly ? undefined : block.hvac.supplyAirLps;
  const needed = (block: ModelledBlock): number =>
    stated(block) === undefined ? neededAirLps(served, block, shell, rule) : 0;
  const { supplyAirLps } = served.system;
  const neededLps = perSystem(served, needed);
  const leftLps =
    supplyAirLps === undefined
      ? neededLps
      : Math.max(0, supplyAirLps - perSystem(served, (block) => stated(block) ?? 0));
  const unstated = perSystem(served, (block) => Number(stated(block) === undefined));
  return new Map(
    served.blocks.map((block) => [
      block,
      stated(block) ?? (neededLps > 0 ? (leftLps * needed(block)) / neededLps : leftLps / unstated),
    ]),
  );
}

export function minimumAirLps(block: ModelledBlock, supplyLps: number): number {
  return Math.min(supplyLps, block.hvac.minimumAirLps ?? MINIMUM_LPS_PER_M2 * blockAreaM2(block));
}

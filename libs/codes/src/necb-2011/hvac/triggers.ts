import { hasUnitPerBlock, type AirSystem, type Block, type Building, type Space } from '@lintel/design';
import { outdoorAirFrom, perSystem, sumOf, type Served, type Shell } from '../../building';
import { exact } from '../../necb/judging';

const ECONOMIZER_ABOVE = { airLps: 1500, coolingKw: 20 } as const;
/** 5.2.10.1., 5.2.10.2. and 5.2.10.4. */
export const RECOVERY = {
  aboveKw: 150,
  kwPerLpsK: 0.00123,
  general: 0.5,
  pool: 0.4,
  poolFromM2: 10,
  poolDehumidified: 0.8,
  dwellingFromHdd: 5000,
  dwellingAt0C: 0.65,
  multiUnit: 0.5,
} as const;

type Facts = Pick<Building, 'building'>;
type Serving = { readonly system: AirSystem; readonly blocks: readonly Block[] };

export function isDwelling({ type, buildingType }: Space, { building }: Facts): boolean {
  return type ? type === 'dwelling-unit' : (buildingType ?? building.type) === 'multi-unit-residential';
}

function servesOnly(blocks: readonly Block[], isOne: (space: Space) => boolean): boolean {
  return blocks.some(({ spaces }) => spaces.length > 0) && blocks.every(({ spaces }) => spaces.every(isOne));
}

export function servesOnlySuites(blocks: readonly Block[], facts: Facts): boolean {
  return servesOnly(blocks, (space) => isDwelling(space, facts) || space.type?.endsWith('-guest-room') === true);
}

/** 5.2.2.7., for one unit of a sized system. */
export function needsEconomizer({ system, blocks }: Serving, building: Facts): boolean {
  const { cooling, supplyAirLps = 0 } = system;
  if (!cooling || servesOnlySuites(blocks, building)) return false;
  return supplyAirLps > ECONOMIZER_ABOVE.airLps || (cooling.capacityKw ?? 0) > ECONOMIZER_ABOVE.coolingKw;
}

/** 5.2.10.1.(4). */
export function sensibleHeatKw(flowLps: number, exhaustC: number, januaryC: number): number {
  return exact(RECOVERY.kwPerLpsK * flowLps * (exhaustC - januaryC));
}

function outdoorAirOf(served: Served): number {
  return perSystem(served, (block) => outdoorAirFrom(served, block));
}

/** Of one unit: all the outdoor air that it brings must leave again. */
export function exhaustOf(served: Served, shell: Shell): { flowLps: number; exhaustC: number } {
  const { system, blocks } = served;
  const specializedLps = perSystem(served, (block) =>
    outdoorAirFrom(served, block) > 0
      ? sumOf(block.hvac.exhaustFans, ({ specialized, flowLps }) => (specialized ? flowLps : 0))
      : 0,
  );
  const setPointsC = blocks.map(({ id }) => shell.loadsOf(id).heatingC);
  return {
    flowLps: system.exhaustAirLps ?? Math.max(0, outdoorAirOf(served) - specializedLps),
    exhaustC: system.exhaustAirC ?? Math.max(shell.climate.designTemperatures.januaryC, ...setPointsC),
  };
}

/** A pool of unknown size counts. */
export function hasCoveredPool({ spaces, hvac }: Block): boolean {
  const { poolAreaM2, poolDehumidifiedShare = 0 } = hvac;
  const large =
    poolAreaM2 === undefined
      ? spaces.some(({ specialUse }) => specialUse === 'swimming-pool')
      : poolAreaM2 >= RECOVERY.poolFromM2;
  return large && poolDehumidifiedShare < RECOVERY.poolDehumidified;
}

export function ventilatesOneDwelling({ system, blocks }: Serving, facts: Facts): boolean {
  return system.singleDwelling ?? (hasUnitPerBlock(system) && servesOnly(blocks, (space) => isDwelling(space, facts)));
}

/** The most demanding rule of 5.2.10. that holds for one unit of a sized system, if any does. */
export function needsHeatRecovery(
  served: Served,
  building: Facts,
  shell: Shell,
  hdd: number,
): { clause: string; sensibleEffectiveness: number } | undefined {
  const { flowLps, exhaustC } = exhaustOf(served, shell);
  if (flowLps === 0) return undefined;
  if (hdd >= RECOVERY.dwellingFromHdd && ventilatesOneDwelling(served, building)) {
    const multiUnit = building.building.type === 'multi-unit-residential';
    return { clause: '5.2.10.4.', sensibleEffectiveness: multiUnit ? RECOVERY.multiUnit : RECOVERY.dwellingAt0C };
  }
  if (sensibleHeatKw(flowLps, exhaustC, shell.climate.designTemperatures.januaryC) > RECOVERY.aboveKw) {
    return { clause: '5.2.10.1.', sensibleEffectiveness: RECOVERY.general };
  }
  return served.blocks.some(hasCoveredPool) ? { clause: '5.2.10.2.', sensibleEffectiveness: RECOVERY.pool } : undefined;
}

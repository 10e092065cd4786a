import { hasUnitPerBlock, type AirSystem, type Block, type Building, type Space } from '@lintel/design';
import { intakeLps, outdoorAirFrom, perSystem, type Served } from '../../building';
import { sumOf } from '../../collections';

const ECONOMIZER_ABOVE = { airLps: 1500, coolingKw: 20 } as const;
/** 5.2.10.1., 5.2.10.2. and 5.2.10.4., alike in both editions. */
export const RECOVERY = {
  general: 0.5,
  pool: 0.4,
  poolFromM2: 10,
  poolDehumidified: 0.8,
  dwellingFromHdd: 5000,
  dwellingAt0C: 0.65,
  multiUnit: 0.5,
} as const;

export type Facts = Pick<Building, 'building'>;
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

/** Of one unit: all the outdoor air that it brings must leave again, less what specialized fans take. */
export function recoverableLps(served: Served): number {
  const specializedLps = perSystem(served, (block) =>
    outdoorAirFrom(served, block) > 0
      ? sumOf(block.hvac.exhaustFans, ({ specialized, flowLps }) => (specialized ? flowLps : 0))
      : 0,
  );
  return Math.max(0, intakeLps(served) - specializedLps);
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

export interface Recovery {
  readonly clause: string;
  readonly sensibleEffectiveness: number;
}

export function dwellingRecovery(serving: Serving, facts: Facts, hdd: number): Recovery | undefined {
  if (hdd < RECOVERY.dwellingFromHdd || !ventilatesOneDwelling(serving, facts)) return undefined;
  const multiUnit = facts.building.type === 'multi-unit-residential';
  return { clause: '5.2.10.4.', sensibleEffectiveness: multiUnit ? RECOVERY.multiUnit : RECOVERY.dwellingAt0C };
}

export function poolRecovery({ blocks }: Serving): Recovery | undefined {
  return blocks.some(hasCoveredPool) ? { clause: '5.2.10.2.', sensibleEffectiveness: RECOVERY.pool } : undefined;
}

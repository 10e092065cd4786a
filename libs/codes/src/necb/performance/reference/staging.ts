import type { AirSystem, Boiler } from '@lintel/design';
import { fanPowerKw } from '../../../building';
import { byClause } from '../../../explain';
import type { PerformanceRules } from '../rules';

// NECB 2011, 8.4.4.10 to 8.4.4.14. The later editions keep these figures.
const STAGE_KW = 66;
const BOILER_KW = { single: 176, pair: 352 };
const SINGLE_CHILLER_KW = 2100;
const CELL_KW = 1750;
const COLD_CAPACITY_SHARE = 0.5;
export const LEAST_MODULATION = 0.25;

/** Of a furnace or a direct-expansion coil. */
export function stagesFor(capacityKw: number): number {
  return Math.max(2, Math.ceil(capacityKw / STAGE_KW));
}

export function boilersFor(plantKw: number): { count: number } & Pick<Boiler, 'firing' | 'leastLoad'> {
  if (plantKw > BOILER_KW.pair) return { count: 1, firing: 'modulating', leastLoad: LEAST_MODULATION };
  return { count: plantKw > BOILER_KW.single ? 2 : 1, firing: 'non-condensing' };
}

export function chillersFor(plantKw: number): number {
  return plantKw > SINGLE_CHILLER_KW ? 2 : 1;
}

export function cellsFor(towerKw: number): number {
  return Math.max(1, Math.ceil(towerKw / CELL_KW));
}

/** What follows from the sizes of a reference system: its stages, and the fan power that its ratings include. */
export function staged(system: AirSystem, { clauses }: PerformanceRules): AirSystem {
  const { heating, cooling, heatPump, supplyFan, supplyAirLps = 0 } = system;
  const rated = <Part extends { ratedFanKw?: number }>(part: Part): Part =>
    byClause(clauses.ratedFans, part, { ratedFanKw: fanPowerKw(supplyFan, supplyAirLps) } as Partial<Part>);
  return {
    ...system,
    ...(heating?.source === 'furnace' && {
      heating: byClause(clauses.furnaces, heating, { stages: stagesFor(heating.capacityKw ?? 0) }),
    }),
    ...(cooling?.source === 'direct-expansion' && {
      cooling: rated(byClause(clauses.directExpansion, cooling, { stages: stagesFor(cooling.capacityKw ?? 0) })),
    }),
    ...(heatPump && {
      heatPump: rated(
        byClause(clauses.heatPump, heatPump, { coldCapacityKw: COLD_CAPACITY_SHARE * (heatPump.capacityKw ?? 0) }),
      ),
    }),
  };
}

import type { Boiler, Chiller } from '@lintel/design';
import { connectedKw, type ModelledBuilding } from '../../building';
import { byClause } from '../../explain';
import { LEAST_MODULATION } from '../../necb/performance/reference/staging';
import type { Side } from '../../necb/performance/rules';
import { withMinimumEfficiencies } from '../hvac';

/** Table 8.4.3.5. */
const CHILLER = {
  cop: 2.802,
  screwFromKw: 528,
  scroll: { type: 'scroll', iplv: 3.664 },
  screw: { type: 'screw', iplv: 3.737 },
} as const;
const NO_CURVES = { partLoad: undefined, capacityCurve: undefined, inputCurve: undefined };

export function buysEnergy({ heatingPlants, coolingPlants }: ModelledBuilding): boolean {
  return (
    heatingPlants.some(({ boilers }) => boilers.some(({ source }) => source === 'purchased')) ||
    coolingPlants.some(({ chillers }) => chillers.some(({ type }) => type === 'purchased'))
  );
}

/** 8.4.3.5. and 8.4.4.6.: gas boilers and air-cooled chillers stand for purchased energy. */
export function withPurchased(building: ModelledBuilding, side: Side): ModelledBuilding {
  if (!buysEnergy(building)) return building;
  const [heat, cold] = side === 'proposed' ? ['8.4.3.5.(2)', '8.4.3.5.(3)'] : ['8.4.4.6.(1)', '8.4.4.6.(2)'];
  const loadKw = connectedKw(building);
  // A heat exchanger may be far larger than its load, and what stands for it may not.
  const sizeOf = (plant: string, capacityKw = 0): number => Math.min(capacityKw, loadKw(plant));
  const replaced = {
    ...building,
    heatingPlants: building.heatingPlants.map((plant) => ({
      ...plant,
      boilers: plant.boilers.map((each) =>
        each.source === 'purchased' ? gasBoiler(each, sizeOf(plant.id, each.capacityKw), heat) : each,
      ),
    })),
    coolingPlants: building.coolingPlants.map((plant) => ({
      ...plant,
      chillers: plant.chillers.map((each) =>
        each.type === 'purchased'
          ? airCooledChiller(each, plant.iceMaking ? (each.capacityKw ?? 0) : sizeOf(plant.id, each.capacityKw), cold)
          : each,
      ),
    })),
  };
  return withMinimumEfficiencies(replaced, heat).building;
}

function gasBoiler(bought: Boiler, capacityKw: number, clause: string): Boiler {
  const unrated = { efficiency: undefined, afue: undefined, combustionEfficiency: undefined, ...NO_CURVES };
  const firing = { firing: 'modulating', stages: 1, leastLoad: LEAST_MODULATION } as const;
  return byClause<Boiler>(clause, bought, { source: 'fuel', fuel: 'natural-gas', capacityKw, ...firing, ...unrated });
}

export function airCooledChiller(bought: Chiller, capacityKw: number, clause: string): Chiller {
  return byClause<Chiller>(clause, bought, {
    ...(capacityKw < CHILLER.screwFromKw ? CHILLER.scroll : CHILLER.screw),
    condenser: 'air',
    capacityKw,
    cop: CHILLER.cop,
    leastLoad: LEAST_MODULATION,
    recovery: undefined,
    ...NO_CURVES,
  });
}

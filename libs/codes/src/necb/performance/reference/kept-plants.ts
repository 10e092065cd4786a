import type { Boiler, Chiller, CoolingPlant, Pump, Tower } from '@lintel/design';
import { connectedKw, type ModelledBuilding } from '../../../building';
import { byClause } from '../../../explain';
import type { Plan } from './plan';

/** A plant or loop with its machines, pumps and tower multiplied by `factor`. */
export function scaledPlant<Plant extends { pumps: Pump[]; tower?: Tower; boilers?: Boiler[]; chillers?: Chiller[] }>(
  plant: Plant,
  factor: number,
  clause: string,
): Plant {
  if (factor === 1) return plant;
  const times = <Part extends object>(part: Part, ...fields: (keyof Part)[]): Part => {
    const sizes = fields
      .filter((field) => part[field] !== undefined)
      .map((field) => [field, factor * Number(part[field])]);
    return byClause(clause, part, Object.fromEntries(sizes) as Partial<Part>);
  };
  const { boilers, chillers, tower } = plant;
  return {
    ...plant,
    pumps: plant.pumps.map((pump) => times(pump, 'flowLps', 'powerKw')),
    ...(boilers && { boilers: boilers.map((boiler) => times(boiler, 'capacityKw', 'startsAtKw')) }),
    ...(chillers && { chillers: chillers.map((chiller) => times(chiller, 'capacityKw', 'startsAtKw')) }),
    ...(tower && { tower: scaledPlant(times(tower, 'capacityKw', 'fanKw'), factor, clause) }),
  };
}

/**
 * Of the proposed plants, leaves those that still serve something, at the size of what they serve.
 * An existing plant is never made smaller, and an ice plant stays as it is but recovers all its heat.
 */
export function withKeptPlants(
  building: ModelledBuilding,
  recoversTo: string | undefined,
  plan: Plan,
): ModelledBuilding {
  const { clauses } = plan.rules;
  const before = connectedKw(plan.proposed.building);
  const coils = [
    ...building.blocks.flatMap(({ hvac }) => [hvac.baseboards, hvac.reheat, hvac.terminalCooling]),
    ...building.airSystems.flatMap(({ preheat, heating, cooling, heatPump }) => [preheat, heating, cooling, heatPump]),
    ...building.serviceWater.flatMap(({ heaters }) => heaters),
  ];
  const used = new Set<string | undefined>();
  const use = (parts: readonly ({ plant?: string; waterLoop?: string } | undefined)[]): void => {
    for (const part of parts) used.add(part?.plant).add(part?.waterLoop);
  };
  use(coils);
  const coolingPlants = building.coolingPlants.filter(({ id, iceMaking }) => used.has(id) || iceMaking);
  use(coolingPlants.flatMap(({ chillers }) => chillers));
  // Boilers and loops name each other, so each is gone through twice.
  for (let pass = 0; pass < 2; pass++) {
    use(building.heatingPlants.filter(({ id }) => used.has(id)).flatMap(({ boilers }) => boilers));
    use(building.waterLoops.filter(({ id }) => used.has(id)));
  }
  const kept = {
    ...building,
    coolingPlants,
    heatingPlants: building.heatingPlants.filter(({ id }) => used.has(id)),
    waterLoops: building.waterLoops.filter(({ id }) => used.has(id)),
  };
  const now = connectedKw(kept);
  const sized = <Plant extends { id: string; existing: boolean; pumps: Pump[] }>(plant: Plant): Plant => {
    const factor = before(plant.id) > 0 ? now(plant.id) / before(plant.id) : 1;
    return scaledPlant(plant, plant.existing ? Math.max(1, factor) : factor, clauses.addition);
  };
  const recovering = (plant: CoolingPlant): CoolingPlant => {
    const ownIce = plant.iceMaking !== undefined && !plant.existing && plan.prefix === 'reference';
    const chillers = plant.chillers.map((chiller): Chiller => {
      const { recovery } = chiller;
      if (ownIce)
        return byClause(clauses.icePlant, chiller, {
          recovery: { share: 1, plant: recoversTo, serviceWater: building.serviceWater[0]?.id },
        });
      return recovery && !used.has(recovery.plant)
        ? { ...chiller, recovery: { ...recovery, plant: recoversTo } }
        : chiller;
    });
    return { ...plant, chillers };
  };
  return {
    ...kept,
    heatingPlants: kept.heatingPlants.map(sized),
    coolingPlants: coolingPlants.map((plant) => recovering(plant.iceMaking ? plant : sized(plant))),
    waterLoops: kept.waterLoops.map(sized),
  };
}

import { blockAreaM2, type AirSystem } from '@lintel/design';
import type { Hvac } from '@lintel/simulation';
import {
  connectedKw,
  outdoorAirLps,
  perSystem,
  plantCapacityKw,
  servedOf,
  supplyControlOf,
  type ModelledBlock,
  type ModelledBuilding,
  type Served,
  type Shell,
} from '../../building';
import { wattsPerLpsK } from '../../building/sizing/airflows';
import { byId } from '../../collections';
import { byClause } from '../../explain';
import { scaledPlant } from './reference/kept-plants';

/** Over the measured shortfall, at the first step. Each further step is bolder. */
const MARGIN = 1.3;
/** A step is no less than this share of the design load, and no more than all of it, before the margin. */
const LEAST_STEP = 0.05;
/** Where larger coils have twice failed, air is the limit after all. */
const MORE_AIR_FROM_STEP = 3;
/** Of a block's peak load, that its air or its own heaters must carry to count as enough. */
const ENOUGH = 0.9;
const LEAST_DESIGN_W_PER_M2 = 20;
const LEAST_SUPPLY_DIFFERENCE_K = 5;
/** A larger coil on the same air makes a colder supply, down to this. Only then does a block's own unit get more air. */
const COLDEST_SUPPLY_C = 7;

export interface Short {
  readonly heating?: Hvac.Shortfall;
  readonly cooling?: Hvac.Shortfall;
}

/** What is added for one copy of a block. */
export interface Increase {
  readonly heatingKw: number;
  readonly coolingKw: number;
  readonly airLps: number;
}

export function increasesFor(
  building: ModelledBuilding,
  shell: Shell,
  shorts: ReadonlyMap<string, Short>,
  step: number,
): Map<string, Increase> {
  const systems = byId(building.airSystems);
  const colder = new Set(servedOf(building).flatMap((served) => (canSupplyColder(served) ? served.system.id : [])));
  const coolingLps = new Map<string, number>();
  const own = new Map(
    building.blocks.flatMap((block): [string, Increase][] => {
      const short = shorts.get(block.id);
      if (!short) return [];
      const { peakHeatingW, peakCoolingW, heatingC, coolingC } = shell.loadsOf(block.id);
      // A room that has drifted for days seems to lack far more than it does.
      const addedW = (shortfall: Hvac.Shortfall | undefined, peakW: number): number => {
        const designW = Math.max(peakW, LEAST_DESIGN_W_PER_M2 * blockAreaM2(block));
        return shortfall ? MARGIN * step * Math.min(designW, Math.max(LEAST_STEP * designW, shortfall.peakW)) : 0;
      };
      const heatingW = addedW(short.heating, peakHeatingW);
      const coolingW = addedW(short.cooling, peakCoolingW);
      const supply = systems.get(block.hvac.system)?.supplyTemperature;
      const stalled = step >= MORE_AIR_FROM_STEP || (block.hvac.supplyAirLps ?? 0) === 0;
      const airLps = (shortfall: Hvac.Shortfall | undefined, watts: number, differenceK: number): number =>
        shortfall && (shortfall.airLimitedHours > 0 || stalled)
          ? watts / wattsPerLpsK(shell) / Math.max(LEAST_SUPPLY_DIFFERENCE_K, differenceK)
          : 0;
      const forHeating =
        supply && !block.hvac.baseboards ? airLps(short.heating, heatingW, supply.warmestC - heatingC) : 0;
      const byCoil = block.hvac.terminalCooling !== undefined || (!stalled && colder.has(block.hvac.system ?? ''));
      const forCooling = supply && !byCoil ? airLps(short.cooling, coolingW, coolingC - supply.coldestC) : 0;
      coolingLps.set(block.id, forCooling);
      return [
        [
          block.id,
          { heatingKw: heatingW / 1000, coolingKw: coolingW / 1000, airLps: Math.max(forHeating, forCooling) },
        ],
      ];
    }),
  );
  for (const served of servedOf(building)) {
    const growth = evenGrowth(served, shell, coolingLps, step);
    if (growth === 0) continue;
    for (const { id, hvac } of served.blocks) {
      const { heatingKw = 0, coolingKw = 0, airLps = 0 } = own.get(id) ?? {};
      own.set(id, { heatingKw, coolingKw, airLps: Math.max(airLps, growth * (hvac.supplyAirLps ?? 0)) });
    }
  }
  return own;
}

/**
 * The share by which all the flows of a constant-volume unit grow. A block that has the air for its peak load, and is
 * still too warm, is being heated for the sake of a neighbour. More air for it alone would bring it more of that heat,
 * while more for all draws their temperatures together.
 */
function evenGrowth(
  { system, blocks, ventilatesOnly }: Served,
  shell: Shell,
  coolingLps: ReadonlyMap<string, number>,
  step: number,
): number {
  if (ventilatesOnly || blocks.length < 2) return 0;
  const lacksHeat = ({ id, hvac: { baseboards, reheat } }: ModelledBlock): boolean =>
    1000 * ((baseboards?.capacityKw ?? 0) + (reheat?.capacityKw ?? 0)) < ENOUGH * shell.loadsOf(id).peakHeatingW;
  const heatsForOne = step >= MORE_AIR_FROM_STEP || blocks.some(lacksHeat);
  if (supplyControlOf(system) !== 'load' || !heatsForOne) return 0;
  return blocks.reduce((most, { id, hvac: { supplyAirLps = 0 } }) => {
    const { peakCoolingW, coolingC } = shell.loadsOf(id);
    const carriedW = supplyAirLps * wattsPerLpsK(shell) * (coolingC - system.supplyTemperature.coldestC);
    const hasAir = supplyAirLps > 0 && carriedW >= ENOUGH * peakCoolingW;
    return hasAir ? Math.max(most, (coolingLps.get(id) ?? 0) / supplyAirLps) : most;
  }, 0);
}

function canSupplyColder({ system, blocks }: Served): boolean {
  const followsLoad = blocks.length === 1 && supplyControlOf(system) === 'load';
  return followsLoad && system.supplyTemperature.coldestC > COLDEST_SUPPLY_C;
}

/** Adds to the terminals, coils and airflows. With `fixedFanPower`, a fan that is given by its power keeps it. */
export function enlargedAirSide(
  building: ModelledBuilding,
  increases: ReadonlyMap<string, Increase>,
  clause: string,
  fixedFanPower: boolean,
): ModelledBuilding {
  const more = <Part extends { capacityKw?: number }>(part: Part, kw: number): Part =>
    kw > 0 ? byClause(clause, part, { capacityKw: (part.capacityKw ?? 0) + kw } as Partial<Part>) : part;
  const addedLps = ({ id }: ModelledBlock): number => increases.get(id)?.airLps ?? 0;
  // A stated flow below the outdoor air has no effect, so the step starts from the outdoor air.
  const flowingLps = (block: ModelledBlock): number =>
    Math.max(block.hvac.supplyAirLps ?? 0, block.hvac.ventilation === undefined ? outdoorAirLps(block) : 0);
  const blocks = building.blocks.map((block) => {
    const { heatingKw, coolingKw = 0 } = increases.get(block.id) ?? {};
    if (heatingKw === undefined) return block;
    const { baseboards, reheat, terminalCooling, hotDeckAirLps } = block.hvac;
    const hvac =
      addedLps(block) > 0
        ? byClause(clause, block.hvac, {
            supplyAirLps: flowingLps(block) + addedLps(block),
            ...(hotDeckAirLps !== undefined && { hotDeckAirLps: hotDeckAirLps + addedLps(block) }),
          })
        : block.hvac;
    const terminal = baseboards
      ? { baseboards: more(baseboards, heatingKw) }
      : reheat && { reheat: more(reheat, heatingKw) };
    const cooler = terminalCooling && { terminalCooling: more(terminalCooling, coolingKw) };
    return { ...block, hvac: { ...hvac, ...terminal, ...cooler } };
  });
  const enlarged = (served: Served): AirSystem => {
    const { system } = served;
    if (served.ventilatesOnly || !served.blocks.some(({ id }) => increases.has(id))) return system;
    const { supplyAirLps = 0, heating, heatPump, cooling, supplyFan, returnFan } = system;
    const heatingKw = perSystem(served, ({ id, hvac }) =>
      (hvac.baseboards ?? hvac.reheat) ? 0 : (increases.get(id)?.heatingKw ?? 0),
    );
    const coolingKw = perSystem(served, ({ id, hvac }) =>
      hvac.terminalCooling ? 0 : (increases.get(id)?.coolingKw ?? 0),
    );
    const flowLps = supplyAirLps + perSystem(served, addedLps);
    const fan = (own: AirSystem['supplyFan']): AirSystem['supplyFan'] =>
      own.powerKw === undefined || fixedFanPower || supplyAirLps === 0 || flowLps === supplyAirLps
        ? own
        : byClause(clause, own, { powerKw: (own.powerKw * flowLps) / supplyAirLps });
    return {
      ...(flowLps > supplyAirLps ? byClause(clause, system, { supplyAirLps: flowLps }) : system),
      supplyFan: fan(supplyFan),
      ...(coolingKw > 0 &&
        canSupplyColder(served) && {
          supplyTemperature: byClause(clause, system.supplyTemperature, { coldestC: COLDEST_SUPPLY_C }),
        }),
      ...(returnFan && { returnFan: fan(returnFan) }),
      ...(heating ? { heating: more(heating, heatingKw) } : heatPump && { heatPump: more(heatPump, heatingKw) }),
      ...(cooling && { cooling: more(cooling, coolingKw / cooling.sensibleShare) }),
    };
  };
  return { ...building, blocks, airSystems: servedOf(building).map(enlarged) };
}

/** Each plant grows with its coils. One that ran out in the year is brought up to all that is connected to it. */
export function enlargedPlants(
  before: ModelledBuilding,
  after: ModelledBuilding,
  year: Hvac.ServicedYear,
  clause: string,
): ModelledBuilding {
  const [was, now] = [connectedKw(before), connectedKw(after)];
  const years = byId(year.plants);
  const wantedKw = (id: string, plantKw: number): number => {
    const grownKw = now(id) - was(id);
    if (grownKw <= 0) return plantKw;
    return years.get(id)?.unmetHours
      ? Math.max(plantKw + grownKw, now(id))
      : Math.max(plantKw, Math.min(plantKw + grownKw, now(id)));
  };
  const started = <Machine extends { capacityKw?: number }>(machines: Machine[], kw: number): Machine[] =>
    machines.map((machine) => byClause(clause, machine, { capacityKw: kw / machines.length } as Partial<Machine>));
  return {
    ...after,
    heatingPlants: after.heatingPlants.map((plant) => {
      const kw = plantCapacityKw(plant.boilers);
      return kw > 0
        ? scaledPlant(plant, wantedKw(plant.id, kw) / kw, clause)
        : { ...plant, boilers: started(plant.boilers, wantedKw(plant.id, 0)) };
    }),
    coolingPlants: after.coolingPlants.map((plant) => {
      const kw = plantCapacityKw(plant.chillers);
      if (kw > 0) return scaledPlant(plant, wantedKw(plant.id, kw) / kw, clause);
      const tower = plant.tower && {
        ...plant.tower,
        capacityKw: plant.tower.capacityKw || undefined,
        fanKw: plant.tower.fanKw || undefined,
      };
      return { ...plant, tower, chillers: started(plant.chillers, wantedKw(plant.id, 0)) };
    }),
  };
}

import {
  blocksBySystem,
  type AirSystem,
  type Block,
  type Building,
  type CoolingPlant,
  type HeatingPlant,
  type Tower,
  type WaterLoop,
} from '@lintel/design';
import { connectedKw, designIdOf, servedOf, type Served } from '../../building';
import { byId, groupBy } from '../../collections';
import type { Basis } from '../survey';

/** One size of a system: as entered, with what the model adds of airflow and capacity, and nothing else. */
export interface Unit {
  readonly system: AirSystem;
  readonly blocks: readonly Block[];
  /** Left out without a model. */
  readonly served?: Served;
}

/** The equipment to which Part 5 applies (5.1.1.2.): neither existing nor exempted. */
export interface Scope {
  readonly edition: string;
  readonly basis: Basis;
  readonly building: Building;
  readonly units: readonly Unit[];
  readonly blocks: readonly Block[];
  readonly heatingPlants: readonly HeatingPlant[];
  readonly coolingPlants: readonly CoolingPlant[];
  readonly waterLoops: readonly WaterLoop[];
  /** The ids of the elements with a size from the model. */
  readonly sized: ReadonlySet<string>;
  readonly connectedKw?: (plant: string) => number;
}

type Sizeable = { readonly capacityKw?: number };

export const isNew = ({ existing }: { readonly existing?: boolean }): boolean => !existing;

export function scopeOf(basis: Basis, edition: string): Scope {
  const { building } = basis;
  const model = basis.modelled?.building;
  const sized = new Set<string>();
  const size = <Part extends Sizeable | undefined>(id: string, part: Part, modelled: Sizeable | undefined): Part => {
    if (!part || part.capacityKw !== undefined || modelled?.capacityKw === undefined) return part;
    sized.add(id);
    return { ...part, capacityKw: modelled.capacityKw };
  };

  const modelledBlocks = byId(model?.blocks ?? []);
  const blocks = building.blocks.map((block): Block => {
    const { id, hvac } = block;
    const modelled = modelledBlocks.get(id)?.hvac;
    const own = (place: 'reheat' | 'baseboards'): Block['hvac']['reheat'] =>
      hvac[place]?.source === 'furnace'
        ? size(id, hvac[place], modelled?.[place])
        : hvac[place] && { ...hvac[place], capacityKw: hvac[place].capacityKw ?? modelled?.[place]?.capacityKw };
    return { ...block, hvac: { ...hvac, reheat: own('reheat'), baseboards: own('baseboards') } };
  });
  const blockById = byId(blocks);
  const entered = blocksBySystem(blocks);
  const split = groupBy(model ? servedOf(model) : [], ({ system }) => designIdOf(system.id));
  const unitOf = (system: AirSystem, served: Served): Unit => {
    const { id, supplyAirLps } = system;
    if (supplyAirLps === undefined) sized.add(id);
    return {
      served,
      blocks: served.blocks.flatMap((block) => blockById.get(block.id) ?? []),
      system: {
        ...system,
        supplyAirLps: supplyAirLps ?? served.system.supplyAirLps,
        preheat: size(id, system.preheat, served.system.preheat),
        heating: size(id, system.heating, served.system.heating),
        cooling: size(id, system.cooling, served.system.cooling),
        heatPump: size(id, system.heatPump, served.system.heatPump),
      },
    };
  };

  const plant = byId<Sizeable & { id: string }>([
    ...(model?.heatingPlants ?? []).flatMap(({ boilers }) => boilers),
    ...(model?.coolingPlants ?? []).flatMap(({ chillers }) => chillers),
    ...[...(model?.coolingPlants ?? []), ...(model?.waterLoops ?? [])].flatMap(({ tower }) => tower ?? []),
  ]);
  const machine = <Part extends Sizeable & { id: string }>(part: Part): Part => size(part.id, part, plant.get(part.id));
  const withTower = <Loop extends { tower?: Tower }>(loop: Loop): Loop => ({
    ...loop,
    tower: loop.tower && machine(loop.tower),
  });
  return {
    edition,
    basis,
    building,
    sized,
    connectedKw: model && connectedKw(model),
    blocks: blocks.filter(isNew),
    units: building.airSystems
      .filter((system) => isNew(system) && !system.exemption)
      .flatMap(
        (system) =>
          split.get(system.id)?.map((served) => unitOf(system, served)) ?? {
            system,
            blocks: entered.get(system.id) ?? [],
          },
      ),
    heatingPlants: building.heatingPlants
      .filter(isNew)
      .map((each) => ({ ...each, boilers: each.boilers.map(machine) })),
    coolingPlants: building.coolingPlants
      .filter(isNew)
      .map((each) => withTower({ ...each, chillers: each.chillers.map(machine) })),
    waterLoops: building.waterLoops.filter(isNew).map(withTower),
  };
}

/** Undefined while any machine that runs has no size. */
export function capacityOf(machines: readonly (Sizeable & { readonly standby: boolean })[]): number | undefined {
  const total = machines.reduce((sum, { standby, capacityKw = NaN }) => (standby ? sum : sum + capacityKw), 0);
  return Number.isNaN(total) ? undefined : total;
}

/** The blocks to which a unit brings outdoor air. */
export function ventilatedBy({ system, blocks }: Unit): Block[] {
  return blocks.filter(({ hvac }) => (hvac.ventilation ?? hvac.system) === system.id);
}

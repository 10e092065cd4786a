import type { AirHeater } from '@lintel/design';
import { byId } from '../../collections';
import {
  connectedKw,
  installedBeside,
  neededAirLps,
  outdoorAirLps,
  perSystem,
  plantCapacityKw,
  servedOf,
  type Installed,
  type ModelledBlock,
  type ModelledBuilding,
  type Served,
  type Shell,
} from '../../building';
import { byClause } from '../../explain';
import { exact } from '../../judging';
import type { Context } from '../context';

export const MOST_FACTOR = 1.3;
const SUPPLY_C = { heating: 43, cooling: 13 };
/** Between those and the rooms of Table 4.3.2.C, at 22 °C and 24 °C. */
export const AIRFLOW = { heatingK: 21, coolingK: 11, factor: 1 };
/** What a watt of terminal cooling is worth in L/s. */
const LPS_PER_COOLING_W = 0.0745;
/** So that a set point at the supply temperature asks for no endless flow. */
const LEAST_DIFFERENCE_K = 3;

/** R_F, R_H and R_C. */
export interface Factors {
  readonly airflow: number;
  readonly heating: number;
  readonly cooling: number;
}

type Duty = 'heating' | 'cooling';

/** A system with its blocks' terminals, or the terminals of a block that has no system. */
interface Group extends Record<Duty, number> {
  readonly id: string;
  readonly served?: Served;
  readonly blocks: readonly ModelledBlock[];
}

export function airflowFactor(proposedLps: number, terminalCoolingW: number, calculatedLps: number): number {
  return calculatedLps > 0
    ? Math.min(MOST_FACTOR, (proposedLps + LPS_PER_COOLING_W * terminalCoolingW) / calculatedLps)
    : 1;
}

/** For the heating or cooling of one copy of a block, whichever takes more (4.4.3.(1)). */
export function loadAirLps(served: Served, block: ModelledBlock, shell: Shell): number {
  const { heatingC, coolingC } = shell.loadsOf(block.id);
  const heatingK = Math.max(LEAST_DIFFERENCE_K, SUPPLY_C.heating - heatingC);
  const coolingK = Math.max(LEAST_DIFFERENCE_K, coolingC - SUPPLY_C.cooling);
  const unventilated = { ...block, spaces: [], hvac: { ...block.hvac, minimumAirLps: 0 } };
  // The calculated flow carries the whole load: induction units count through R_F's terminal cooling instead.
  const system = { ...served.system, inductionRatio: 0 };
  return neededAirLps({ ...served, system, ventilatesOnly: false }, unventilated, shell, {
    heatingK,
    coolingK,
    factor: 1,
  });
}

/** Each with its capacity over its load. */
function groupsOf(building: ModelledBuilding, shell: Shell): Group[] {
  const ratio = ({ installedKw, neededKw }: Installed): number => (neededKw > 0 ? exact(installedKw / neededKw) : 1);
  const group = (id: string, blocks: ModelledBlock[], served?: Served): Group => {
    const { heating, cooling } = installedBeside(
      { ...building, blocks, airSystems: served ? [served.system] : [] },
      shell,
    );
    return { id, served, blocks, heating: ratio(heating), cooling: ratio(cooling) };
  };
  const bare = (block: ModelledBlock): ModelledBlock => ({
    ...block,
    hvac: { ...block.hvac, baseboards: undefined, reheat: undefined, terminalCooling: undefined },
  });
  return [
    ...servedOf(building).map((served) =>
      group(served.system.id, served.ventilatesOnly ? served.blocks.map(bare) : [...served.blocks], served),
    ),
    ...building.blocks.filter(({ hvac }) => !hvac.system && hvac.baseboards).map((block) => group(block.id, [block])),
  ];
}

function times<Part extends { capacityKw?: number }>(part: Part, factor: number): Part {
  return factor === 1
    ? part
    : byClause('4.4.9.(1)', part, { capacityKw: factor * (part.capacityKw ?? 0) } as Partial<Part>);
}

/** Multiplies the capacities of each group. */
function scaled(
  building: ModelledBuilding,
  groups: readonly Group[],
  by: (group: Group, duty: Duty) => number,
): ModelledBuilding {
  const owners = byId(groups);
  const factorOf = (id: string, duty: Duty): number => {
    const group = owners.get(id);
    return group && group[duty] > 0 ? by(group, duty) : 1;
  };
  const heater = (part: AirHeater | undefined, id: string): AirHeater | undefined =>
    part && times(part, factorOf(id, 'heating'));
  return {
    ...building,
    blocks: building.blocks.map((block) => {
      const { system: id = block.id, baseboards, reheat, terminalCooling } = block.hvac;
      const terminals = {
        baseboards: heater(baseboards, id),
        reheat: heater(reheat, id),
        terminalCooling: terminalCooling && times(terminalCooling, factorOf(id, 'cooling')),
      };
      return { ...block, hvac: { ...block.hvac, ...terminals } };
    }),
    airSystems: building.airSystems.map((system) => {
      const { id, preheat, heating, heatPump, cooling } = system;
      return {
        ...system,
        preheat: heater(preheat, id),
        heating: heater(heating, id),
        heatPump: heatPump && times(heatPump, heating ? 1 : factorOf(id, 'heating')),
        cooling: cooling && times(cooling, factorOf(id, 'cooling')),
      };
    }),
  };
}

/** Capacity over load of each plant. Its load is that of its coils, without their own excess. */
function plantRatios(building: ModelledBuilding, groups: readonly Group[]): Map<string | undefined, number> {
  const loadKw = connectedKw(scaled(building, groups, (group, duty) => 1 / group[duty]));
  const ratio = (id: string, kw: number): [string, number] => [id, loadKw(id) > 0 ? exact(kw / loadKw(id)) : Infinity];
  return new Map([
    ...building.heatingPlants.map(({ id, boilers }) => ratio(id, plantCapacityKw(boilers))),
    ...building.coolingPlants.map(({ id, chillers }) => ratio(id, plantCapacityKw(chillers))),
  ]);
}

/** 4.4.9.(1): heating that is too small is raised to its load, with a warning. */
export function withEnoughHeat(building: ModelledBuilding, shell: Shell, context: Context): ModelledBuilding {
  const isShort = (ratio = 1): boolean => ratio > 0 && ratio < 1 - 1e-6;
  const groups = groupsOf(building, shell);
  const plants = plantRatios(building, groups);
  const short = [
    ...groups.filter(({ heating }) => isShort(heating)),
    ...building.heatingPlants.filter(({ id }) => isShort(plants.get(id))),
  ];
  context.warnOf('mnecb-heating-resized', short);
  const raised = scaled(building, groups, (group, duty) =>
    duty === 'heating' && isShort(group.heating) ? 1 / group.heating : 1,
  );
  const heatingPlants = raised.heatingPlants.map((plant) => {
    const ratio = plants.get(plant.id) ?? 1;
    return isShort(ratio) ? { ...plant, boilers: plant.boilers.map((boiler) => times(boiler, 1 / ratio)) } : plant;
  });
  return { ...raised, heatingPlants };
}

/** The factors of the system that serves each block (4.4.3., 4.4.5., 4.4.6.). */
export function sizingFactors(building: ModelledBuilding, shell: Shell): Map<string, Factors> {
  const groups = groupsOf(building, shell);
  const plants = plantRatios(building, groups);
  const factors = new Map<string, Factors>();
  for (const group of groups.filter(({ served }) => !served?.ventilatesOnly)) {
    const { served, blocks } = group;
    const system = served?.system;
    const capped = (duty: Duty, coils: readonly ({ plant?: string } | undefined)[]): number =>
      Math.min(MOST_FACTOR, group[duty], ...new Set(coils.map((coil) => plants.get(coil?.plant) ?? Infinity)));
    const each = {
      airflow: served ? systemAirflowFactor(served, shell) : 0,
      heating: Math.max(
        1,
        capped('heating', [
          system?.preheat,
          system?.heating,
          ...blocks.flatMap(({ hvac }) => [hvac.baseboards, hvac.reheat]),
        ]),
      ),
      cooling: capped('cooling', [system?.cooling, ...blocks.map(({ hvac }) => hvac.terminalCooling)]),
    };
    for (const { id } of blocks) factors.set(id, each);
  }
  return factors;
}

/** Air from a dedicated outdoor-air system counts, since the reference brings it through its one system. */
function systemAirflowFactor(served: Served, shell: Shell): number {
  const apartLps = perSystem(served, (block) => (block.hvac.ventilation === undefined ? 0 : outdoorAirLps(block)));
  return airflowFactor(
    (served.system.supplyAirLps ?? 0) + apartLps,
    perSystem(served, ({ hvac }) => 1000 * (hvac.terminalCooling?.capacityKw ?? 0)),
    perSystem(served, (block) => Math.max(outdoorAirLps(block), loadAirLps(served, block, shell))),
  );
}

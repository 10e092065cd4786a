import type { Boiler, Chiller, ServiceWater, Tower } from '@lintel/design';
import { sumOf } from '../../collections';
import { servedOf } from '../model/air-systems';
import { running } from '../model/plants';
import { hotWaterLoadW } from '../model/service-water';
import type { Weeks } from '../model/weeks';
import type { ModelledBuilding } from '../modelled';
import { coolingCop, waterHeaterEfficiency } from '../ratings';
import { filled } from './size-air-side';

/** For sizing what serves a machine whose own efficiency is not yet set. */
const TYPICAL = {
  cop: 4,
  absorptionCop: 0.7,
  waterHeater: { fuel: 0.65, electric: 1, 'heat-pump': 2, indirect: 1, purchased: 1 },
};
/** Of a tower that states none (NECB 2011, 8.4.4.12.(6)). */
const TOWER_FAN_SHARE = 0.015;
/** Covers the tank's and the loop's losses. */
const WATER_HEATER_MARGIN = 1.1;

/** What is connected to each heating plant, cooling plant and water loop, by its id. The coils must be sized. */
export function connectedKw(building: ModelledBuilding): (id: string) => number {
  const loads = new Map<string | undefined, number>();
  const add = (id: string | undefined, kw: number): void => void loads.set(id, (loads.get(id) ?? 0) + kw);
  const addCoil = (coil: { source: string; plant?: string; capacityKw?: number } | undefined, copies: number): void => {
    if (coil?.source === 'hot-water' || coil?.source === 'chilled-water')
      add(coil.plant, copies * (coil.capacityKw ?? 0));
  };
  for (const { hvac, multiplier } of building.blocks) {
    for (const coil of [hvac.baseboards, hvac.reheat]) addCoil(coil, multiplier);
    if (hvac.terminalCooling) add(hvac.terminalCooling.plant, multiplier * (hvac.terminalCooling.capacityKw ?? 0));
  }
  for (const { system, copies } of servedOf(building)) {
    const { preheat, heating, cooling, heatPump } = system;
    for (const coil of [preheat, heating, cooling]) addCoil(coil, copies);
    const onWater = cooling?.source === 'direct-expansion' && cooling.waterLoop !== undefined;
    const rejectedKw = onWater ? (cooling.capacityKw ?? 0) * (1 + 1 / (coolingCop(cooling) ?? TYPICAL.cop)) : 0;
    add(
      onWater ? cooling.waterLoop : heatPump?.waterLoop,
      copies * Math.max(rejectedKw, heatPump?.waterLoop ? (heatPump.capacityKw ?? 0) : 0),
    );
  }
  for (const { id, chillers, iceMaking } of building.coolingPlants) {
    add(id, iceMaking?.loadKw ?? 0);
    for (const [chiller, kw] of shares(chillers, loads.get(id) ?? 0)) {
      if (chiller.type.endsWith('-effect')) add(chiller.plant, kw / (chiller.cop ?? TYPICAL.absorptionCop));
      if (chiller.condenser === 'water-loop') add(chiller.waterLoop, rejectedKw(chiller, kw));
    }
  }
  for (const { source, plant, waterLoop, count, inputKw = 0 } of building.serviceWater.flatMap(({ heaters }) =>
    running(heaters),
  )) {
    if (source === 'indirect') add(plant, count * inputKw);
    if (source === 'heat-pump') add(waterLoop, count * inputKw * TYPICAL.waterHeater[source]);
  }
  for (const { id, plant } of building.waterLoops) add(plant, (loads.get(id) ?? 0) * (1 - 1 / TYPICAL.cop));
  for (const { id, boilers } of building.heatingPlants) {
    for (const [boiler, kw] of shares(boilers, loads.get(id) ?? 0))
      if (boiler.source === 'heat-pump') add(boiler.waterLoop, kw);
  }
  return (id) => loads.get(id) ?? 0;
}

/** Machines with no capacity share what the others leave. An air-source heat pump counts for nothing in the cold. */
function shares<Machine extends Boiler | Chiller>(
  machines: readonly Machine[],
  neededKw: number,
): Map<Machine, number> {
  const all = running(machines);
  const isFirm = (machine: Boiler | Chiller): boolean =>
    !('source' in machine && machine.source === 'heat-pump' && machine.waterLoop === undefined);
  const firm = all.some(isFirm) ? all.filter(isFirm) : all;
  const leftKw = Math.max(0, neededKw - sumOf(firm, ({ capacityKw = 0 }) => capacityKw));
  const unsized = firm.filter(({ capacityKw }) => capacityKw === undefined).length;
  return new Map(
    all.map((machine) => [
      machine,
      machine.capacityKw ?? (firm.includes(machine) ? leftKw / unsized : neededKw / all.length),
    ]),
  );
}

function rejectedKw({ cop, type }: Chiller, capacityKw: number): number {
  return (
    capacityKw *
    (1 + 1 / (cop ?? (type.endsWith('-effect') || type === 'direct-fired' ? TYPICAL.absorptionCop : TYPICAL.cop)))
  );
}

/** Sets the capacity of every water heater, boiler and chiller that has none, from what is connected to it. */
export function sizePlants(
  building: ModelledBuilding,
  weeks: Weeks,
  clauses: { readonly heating?: string; readonly cooling?: string } = {},
): ModelledBuilding {
  const withWater = {
    ...building,
    serviceWater: building.serviceWater.map((water) => sizeWaterHeaters(water, building, weeks)),
  };
  const neededKw = connectedKw(withWater);
  const sized = <Machine extends Boiler | Chiller>(
    id: string,
    machines: Machine[],
    clause: string | undefined,
  ): Machine[] => {
    const capacities = shares(machines, neededKw(id));
    return machines.map((machine) =>
      filled(clause, machine, { capacityKw: capacities.get(machine) } as Partial<Machine>),
    );
  };
  return {
    ...withWater,
    heatingPlants: building.heatingPlants.map((plant) => ({
      ...plant,
      boilers: sized(plant.id, plant.boilers, clauses.heating),
    })),
    coolingPlants: building.coolingPlants.map((plant) => ({
      ...plant,
      chillers: sized(plant.id, plant.chillers, clauses.cooling),
    })),
  };
}

function sizeWaterHeaters(water: ServiceWater, building: ModelledBuilding, weeks: Weeks): ServiceWater {
  const peakKw =
    (WATER_HEATER_MARGIN * (Math.max(...hotWaterLoadW(water, building, weeks)) + (water.recirculation?.lossW ?? 0))) /
    1000;
  const heaters = running(water.heaters);
  const efficiencyOf = (heater: (typeof heaters)[number]): number =>
    waterHeaterEfficiency(heater) ?? TYPICAL.waterHeater[heater.source];
  const leftKw = Math.max(
    0,
    peakKw - sumOf(heaters, (heater) => heater.count * (heater.inputKw ?? 0) * efficiencyOf(heater)),
  );
  const unsized = sumOf(heaters, ({ inputKw, count }) => (inputKw === undefined ? count : 0));
  const sized = water.heaters.map((heater) =>
    heater.standby ? heater : filled(undefined, heater, { inputKw: leftKw / unsized / efficiencyOf(heater) }),
  );
  return { ...water, heaters: sized };
}

/** Sets the capacity and fan power of every tower that lacks them. The chillers must have their sizes and COPs. */
export function sizeTowers(building: ModelledBuilding, clause?: string): ModelledBuilding {
  const neededKw = connectedKw(building);
  const sized = (tower: Tower, capacityKw: number): Tower =>
    filled(clause, tower, { capacityKw, fanKw: TOWER_FAN_SHARE * (tower.capacityKw ?? capacityKw) });
  return {
    ...building,
    coolingPlants: building.coolingPlants.map((plant) => {
      const onTower = running(plant.chillers).filter(
        ({ condenser, type }) => condenser === 'tower' && type !== 'purchased',
      );
      const kw = Math.max(
        sumOf(onTower, (chiller) => rejectedKw(chiller, chiller.capacityKw ?? 0)),
        plant.waterEconomizer ? neededKw(plant.id) : 0,
      );
      return plant.tower ? { ...plant, tower: sized(plant.tower, kw) } : plant;
    }),
    waterLoops: building.waterLoops.map((loop) =>
      loop.tower ? { ...loop, tower: sized(loop.tower, neededKw(loop.id)) } : loop,
    ),
  };
}

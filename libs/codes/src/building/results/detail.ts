import { blockAreaM2, type AirHeater, type Boiler, type Chiller, type Fuel } from '@lintel/design';
import { total, type Hvac } from '@lintel/simulation';
import { byId, sumOf } from '../../collections';
import type { AirSystemResult, BlockResult, BuildingDetail, EnergyUse, PlantResult } from '../building-result';
import { intakeLps, servedOf } from '../model/air-systems';
import { plantCapacityKw, running } from '../model/plants';
import { waterHeaterOutputKw } from '../model/service-water';
import { serviceOf } from '../model/zones';
import { need, outdoorAirLps, type ModelledBuilding } from '../modelled';
import { fanPowerKw } from '../ratings';
import type { Shell } from '../shell';
import { connectedKw } from '../sizing/size-plants';
import { GJ_PER_WH } from './heat-loss';

type EnergyOf = (owner: string) => EnergyUse[];

const kw = (part: { capacityKw?: number } | undefined): number => part?.capacityKw ?? 0;
const gj = (monthlyWh: Float64Array): number => total(monthlyWh) * GJ_PER_WH;

export function detailOf(building: ModelledBuilding, shell: Shell, year: Hvac.ServicedYear): BuildingDetail {
  const byOwner = new Map<string, EnergyUse[]>();
  const endUses = new Map<string, EnergyUse & { monthlyGJ: number[] }>();
  for (const { owner, use, fuel, monthlyWh } of year.accounts.filter((account) => total(account.monthlyWh) > 0)) {
    const own = { use, fuel: fuel as Fuel, energyGJ: gj(monthlyWh) };
    byOwner.set(owner, [...(byOwner.get(owner) ?? []), own]);
    const before = endUses.get(`${use} ${fuel}`);
    const monthlyGJ = [...monthlyWh].map((wh, month) => wh * GJ_PER_WH + (before?.monthlyGJ[month] ?? 0));
    endUses.set(`${use} ${fuel}`, { ...own, energyGJ: own.energyGJ + (before?.energyGJ ?? 0), monthlyGJ });
  }
  const energyOf: EnergyOf = (owner) => byOwner.get(owner) ?? [];
  const peaks = [...year.hourlyW].map(
    ([fuel, hourlyW]) => [fuel, hourlyW.reduce((most, watts) => Math.max(most, watts), 0) / 1000] as const,
  );
  return {
    endUses: [...endUses].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, use]) => use),
    peakKw: Object.fromEntries(peaks.filter(([, peakKw]) => peakKw > 0)),
    capacityKw: capacitiesOf(building),
    blocks: blocksOf(building, shell, year, energyOf),
    airSystems: systemsOf(building, year, energyOf),
    plants: plantsOf(building, year, energyOf),
  };
}

function blocksOf(
  building: ModelledBuilding,
  shell: Shell,
  { zones }: Hvac.ServicedYear,
  energyOf: EnergyOf,
): BlockResult[] {
  const service = serviceOf(building);
  return building.blocks.flatMap((block, i) => {
    if (block.conditioning !== 'conditioned') return [];
    const { id, multiplier, hvac } = block;
    const { heating, cooling } = need(zones[i], 'a zone');
    const { peakHeatingW, peakCoolingW } = shell.loadsOf(id);
    return {
      id,
      multiplier,
      floorAreaM2: blockAreaM2(block),
      ...(hvac.system !== undefined && { system: hvac.system }),
      ...service(block),
      peakHeatingKw: peakHeatingW / 1000,
      peakCoolingKw: peakCoolingW / 1000,
      supplyAirLps: hvac.supplyAirLps ?? 0,
      outdoorAirLps: (hvac.system ?? hvac.ventilation) === undefined ? 0 : outdoorAirLps(block),
      terminalHeatingKw: kw(hvac.baseboards) + kw(hvac.reheat),
      ...(hvac.terminalCooling && { terminalCoolingKw: kw(hvac.terminalCooling) }),
      unmetHeatingHours: heating.hours,
      unmetCoolingHours: cooling.hours,
      energy: energyOf(id),
    };
  });
}

function systemsOf(
  building: ModelledBuilding,
  { airSystems }: Hvac.ServicedYear,
  energyOf: EnergyOf,
): AirSystemResult[] {
  const years = byId(airSystems);
  return servedOf(building).map((served) => {
    const { system, blocks, copies } = served;
    const { id, type, supplyAirLps = 0, returnFan } = system;
    const year = need(years.get(id), `the year of ${id}`);
    return {
      id,
      type,
      blocks: blocks.map((block) => block.id),
      copies,
      supplyAirLps: copies * supplyAirLps,
      outdoorAirLps: copies * intakeLps(served),
      supplyFanKw: copies * (fanPowerKw(system.supplyFan, supplyAirLps) ?? 0),
      returnFanKw: copies * ((returnFan && fanPowerKw(returnFan, supplyAirLps)) ?? 0),
      heatingKw: copies * (kw(system.preheat) + kw(system.heating) + kw(system.heatPump)),
      coolingKw: copies * kw(system.cooling),
      heatingDeliveredGJ: gj(year.heatingWh),
      heatPumpDeliveredGJ: gj(year.heatPumpWh),
      coolingDeliveredGJ: gj(year.sensibleCoolingWh) + gj(year.latentCoolingWh),
      unmetHeatingHours: year.unmetHeatingHours,
      unmetCoolingHours: year.unmetCoolingHours,
      energy: energyOf(id),
    };
  });
}

function plantsOf(building: ModelledBuilding, { plants }: Hvac.ServicedYear, energyOf: EnergyOf): PlantResult[] {
  const years = byId(plants);
  const loopKw = connectedKw(building);
  const result = (id: string, kind: PlantResult['kind'], capacityKw: number): PlantResult => {
    const { loadWh, peakLoadW, partLoadHours, unmetHours } = need(years.get(id), `the year of ${id}`);
    return {
      id,
      kind,
      capacityKw,
      peakLoadKw: peakLoadW / 1000,
      loadGJ: gj(loadWh),
      partLoadHours,
      unmetHours,
      energy: energyOf(id),
    };
  };
  return [
    ...building.heatingPlants.map(({ id, boilers }) => result(id, 'heating', plantCapacityKw(boilers))),
    ...building.coolingPlants.map(({ id, chillers }) => result(id, 'cooling', plantCapacityKw(chillers))),
    ...building.waterLoops.map(({ id }) => result(id, 'water-loop', loopKw(id))),
    ...building.serviceWater.map(({ id, heaters }) =>
      result(id, 'service-water', sumOf(running(heaters), waterHeaterOutputKw)),
    ),
  ];
}

/** A hydronic coil counts as its plant. */
export function capacitiesOf(building: ModelledBuilding): BuildingDetail['capacityKw'] {
  const capacities: Record<keyof BuildingDetail['capacityKw'], Partial<Record<Fuel, number>>> = {
    heating: {},
    cooling: {},
    hotWater: {},
  };
  const add = (duty: keyof typeof capacities, fuel: Fuel, capacityKw: number): void => {
    if (capacityKw > 0) capacities[duty][fuel] = (capacities[duty][fuel] ?? 0) + capacityKw;
  };
  const fuelOf = ({ source, fuel }: Pick<Boiler | AirHeater, 'fuel'> & { source: string }): Fuel =>
    source === 'fuel' || source === 'furnace' ? fuel : 'electricity';
  const plantFuel = (id: string | undefined): Fuel => {
    const [lead] = running(building.heatingPlants.find((plant) => plant.id === id)?.boilers ?? []);
    return lead ? fuelOf(lead) : 'electricity';
  };
  const chillerFuel = ({ type, fuel, plant }: Chiller): Fuel =>
    type === 'direct-fired' ? fuel : type.endsWith('-effect') ? plantFuel(plant) : 'electricity';
  const addHeater = (heater: AirHeater | undefined, copies: number): void => {
    if (heater && heater.source !== 'hot-water') add('heating', fuelOf(heater), copies * kw(heater));
  };
  for (const { hvac, multiplier } of building.blocks)
    for (const heater of [hvac.baseboards, hvac.reheat]) addHeater(heater, multiplier);
  for (const { system, copies } of servedOf(building)) {
    for (const heater of [system.preheat, system.heating]) addHeater(heater, copies);
    add('heating', 'electricity', copies * kw(system.heatPump));
    if (system.cooling?.source === 'direct-expansion') add('cooling', 'electricity', copies * kw(system.cooling));
  }
  for (const boiler of building.heatingPlants.flatMap(({ boilers }) => running(boilers)))
    add('heating', fuelOf(boiler), kw(boiler));
  for (const chiller of building.coolingPlants.flatMap(({ chillers }) => running(chillers)))
    add('cooling', chillerFuel(chiller), kw(chiller));
  for (const heater of building.serviceWater.flatMap(({ heaters }) => running(heaters))) {
    add(
      'hotWater',
      heater.source === 'indirect' ? plantFuel(heater.plant) : fuelOf(heater),
      waterHeaterOutputKw(heater),
    );
  }
  return capacities;
}

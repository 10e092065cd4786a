import { DAYS_IN_MONTH } from '@lintel/climate';
import type { Boiler, Chiller, CoolingPlant, HeatingPlant, Tower, WaterLoop } from '@lintel/design';
import { HOURS_PER_WEEK, Polyline, type Hvac, type Outdoors } from '@lintel/simulation';
import { sumOf } from '../../collections';
import { shallowGroundC } from '../../shallow-ground';
import { need, type ConstantCop } from '../modelled';
import { waterFlowLps } from '../ratings';
import {
  compressorCurves,
  CONSTANT,
  LEAST_LOAD,
  PROPORTIONAL,
  steadyHeatPump,
  watts,
  type Equipment,
} from './equipment';
import { at, type Weeks } from './weeks';

/** The tower alone can carry the whole load from here down (NECB 2011, 5.2.2.9). */
const FREE_COOLING_WET_BULB_C = 7;
/** Of a plant's heat pump: the water that it is rated to make, and what its exchangers add to the lift. */
const PLANT_HEAT_PUMP = { ratedSupplyC: 45, approachK: 10, leastLiftK: 10 };
/** How far a ground loop at full load lies from the undisturbed ground, and the change across its heat pumps. */
const GROUND_LOOP_RISE_K = 10;
export const WATER_LOOP_CHANGE_K = 5.6;

const monthsByHour = (): number[] => DAYS_IN_MONTH.flatMap((days, month) => Array<number>(24 * days).fill(month));

export function running<Item extends { standby: boolean }>(machines: readonly Item[]): Item[] {
  return machines.filter(({ standby }) => !standby);
}

export function plantCapacityKw(machines: readonly (Boiler | Chiller)[]): number {
  return sumOf(running(machines), ({ capacityKw = 0 }) => capacityKw);
}

export function heatingLoopOf(
  { id, boilers, pumps, supplyC, dropK, reset }: HeatingPlant,
  equipment: Equipment,
): Hvac.HeatingLoop {
  const line = new Polyline(
    reset
      ? [
          [reset.coldOutdoorC, supplyC],
          [reset.mildOutdoorC, reset.supplyC],
        ]
      : [[0, supplyC]],
  );
  return {
    id,
    heaters: running(boilers).map((boiler) => boilerOf(boiler, equipment)),
    startsAtW: running(boilers).some(({ startsAtKw }) => startsAtKw !== undefined)
      ? running(boilers).map(startsAtW)
      : undefined,
    pumps: equipment.pumps(pumps, waterFlowLps(plantCapacityKw(boilers), dropK)),
    supplyC: (outdoorC) => line.at(outdoorC),
  };
}

function startsAtW({ startsAtKw = Infinity }: Boiler | Chiller): number {
  return 1000 * startsAtKw;
}

function boilerOf(boiler: Boiler & ConstantCop, equipment: Equipment): Hvac.Heater {
  const { source, waterLoop, cutoffC, stages, leastLoad = LEAST_LOAD } = boiler;
  const capacityW = watts(boiler);
  if (boiler.constantCop) return steadyHeatPump(capacityW, boiler.constantCop);
  if (source === 'fuel') return equipment.burner(boiler, 'boiler', leastLoad);
  if (source !== 'heat-pump') return { kind: 'electric', capacityW };
  const toAir = { ...equipment.curves.heatPump, ...equipment.waterCurves(waterLoop, 'heating') };
  const { ratedSupplyC, approachK, leastLiftK } = PLANT_HEAT_PUMP;
  const liftK = (supplyC: number, sourceC: number): number => Math.max(leastLiftK, supplyC - sourceC + approachK);
  const inputRatio: Hvac.TemperatureCurve = (supplyC, sourceC) =>
    (toAir.inputRatio(supplyC, sourceC) * liftK(supplyC, sourceC)) / liftK(ratedSupplyC, sourceC);
  const inputW = capacityW / need(boiler.cop, `the COP of ${boiler.id}`);
  return {
    kind: 'heat-pump',
    capacityW,
    inputW,
    waterLoop,
    cutoffC,
    ...compressorCurves(boiler, { ...toAir, inputRatio }, stages, leastLoad),
  };
}

export function coolingLoopOf(plant: CoolingPlant, weeks: Weeks, equipment: Equipment): Hvac.CoolingLoop {
  const { id, chillers, pumps, tower, supplyC, riseK, waterEconomizer, iceMaking } = plant;
  const ice = iceMaking && { ...iceMaking, week: weeks(iceMaking.schedule, 'equipment') };
  return {
    id,
    supplyC,
    chillers: running(chillers).map((chiller) => ({ ...chillerOf(chiller, equipment), startsAtW: startsAtW(chiller) })),
    pumps: equipment.pumps(pumps, waterFlowLps(plantCapacityKw(chillers), riseK)),
    tower: tower && towerOf(tower, equipment),
    freeCoolingToC: waterEconomizer ? Math.min(FREE_COOLING_WET_BULB_C, supplyC) : undefined,
    processLoadW:
      ice &&
      Float64Array.from(monthsByHour(), (month, hour) =>
        (ice.months?.includes(month + 1) ?? true) ? 1000 * ice.loadKw * at(ice.week, hour % HOURS_PER_WEEK) : 0,
      ),
  };
}

function chillerOf(chiller: Chiller, equipment: Equipment): Hvac.Chiller {
  const { type, condenser, waterLoop, fuel, plant, leastLoad, recovery } = chiller;
  const capacityW = watts(chiller);
  if (type === 'purchased') {
    const partLoad = { curve: PROPORTIONAL, stages: 1, leastLoad: 0 };
    return {
      capacityW,
      inputW: capacityW,
      capacity: CONSTANT,
      inputRatio: CONSTANT,
      partLoad,
      onTower: false,
      drive: { fuel: 'electricity' },
    };
  }
  return {
    capacityW,
    inputW: capacityW / need(chiller.cop, `the COP of ${chiller.id}`),
    ...compressorCurves(chiller, equipment.curves.chiller(chiller) ?? {}, 1, leastLoad),
    onTower: condenser === 'tower',
    waterLoop: condenser === 'water-loop' ? waterLoop : undefined,
    drive: type.endsWith('-effect')
      ? { loop: need(plant, 'a plant') }
      : { fuel: type === 'direct-fired' ? fuel : 'electricity' },
    recovery: recovery && { share: recovery.share, loop: recovery.plant, serviceWater: recovery.serviceWater },
  };
}

function towerOf(tower: Tower, equipment: Equipment): Hvac.Tower {
  const { dropK, leavingC, fanKw, fanControl, pumps } = tower;
  const capacityW = watts(tower);
  const curve = fanControl === 'cycling' ? PROPORTIONAL : equipment.curves.fan['variable-speed'];
  return {
    capacityW,
    capacity: equipment.curves.tower,
    dropK,
    leavingC,
    fan: { powerW: 1000 * need(fanKw, `the fan power of ${tower.id}`), curve },
    pumps: equipment.pumps(pumps, waterFlowLps(capacityW / 1000, dropK)),
  };
}

export function waterLoopOf(
  loop: WaterLoop,
  capacityKw: number,
  outdoors: Outdoors,
  equipment: Equipment,
): Hvac.WaterLoop {
  const { id, source, temperaturesC, plant, lowestC, tower, pumps } = loop;
  const groundC = shallowGroundC(outdoors);
  const temperatureC = Float64Array.from(
    monthsByHour(),
    (month, hour) => temperaturesC?.[month] ?? at(groundC, Math.floor(hour / 24)),
  );
  return {
    id,
    capacityW: 1000 * capacityKw,
    pumps: equipment.pumps(pumps, waterFlowLps(capacityKw, WATER_LOOP_CHANGE_K)),
    source:
      source === 'boiler-and-tower'
        ? undefined
        : { temperatureC, riseK: temperaturesC || source === 'water' ? 0 : GROUND_LOOP_RISE_K },
    backup: plant === undefined ? undefined : { loop: plant, lowestC },
    tower: tower && towerOf(tower, equipment),
  };
}

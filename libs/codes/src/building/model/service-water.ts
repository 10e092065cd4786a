import type { ServiceWater, ServiceWaterHeater } from '@lintel/design';
import type { Hvac } from '@lintel/simulation';
import { sumOf } from '../../collections';
import { need, type ModelledBuilding } from '../modelled';
import { standbyLossW, waterHeaterEfficiency } from '../ratings';
import { CONSTANT, LEAST_LOAD, PROPORTIONAL, type Equipment } from './equipment';
import { running } from './plants';
import { weighted, type Weeks } from './weeks';

const COLD_WATER_C = 10;
const WATER_WH_PER_LK = 4.18 / 3.6;
/** Tanks stand in a room at this temperature, and are rated this far above it. */
const STANDBY = { roomC: 20, ratedK: 40 };

/** What the blocks draw of this system, less the heat that is recovered. */
export function hotWaterLoadW(
  water: ServiceWater,
  { blocks, serviceWater }: ModelledBuilding,
  weeks: Weeks,
): Hvac.Week {
  const load = weighted(
    blocks
      .filter((block) => (block.serviceWater ?? serviceWater[0]?.id) === water.id)
      .flatMap(({ spaces, multiplier }) =>
        spaces.map(
          ({ loads }) =>
            [multiplier * loads.hotWaterW * (1 - water.recoveredShare), weeks(loads.schedule, 'hotWater')] as const,
        ),
      ),
  );
  return weighted([[1 - secondaryShare(water, load), load]]);
}

/** Of the load, met by a second use of purchased energy (NECB 2011, 8.4.3.6.(6)). It warms no more water than is drawn. */
function secondaryShare({ secondaryUse, storageC }: ServiceWater, loadW: Hvac.Week): number {
  const dailyWh = loadW.reduce((sum, watts) => sum + watts, 0) / 7;
  if (!secondaryUse || dailyWh === 0) return 0;
  const { litresPerDay, fromC, toC } = secondaryUse;
  const riseK = Math.max(0, Math.min(toC, storageC) - fromC);
  return Math.min(1, riseK / (storageC - COLD_WATER_C), (litresPerDay * WATER_WH_PER_LK * riseK) / dailyWh);
}

export function serviceWaterOf(
  water: ServiceWater,
  building: ModelledBuilding,
  weeks: Weeks,
  equipment: Equipment,
): Hvac.ServiceWater {
  const { id, storageC, recirculation } = water;
  const heaters = running(water.heaters);
  const ratedLossW = sumOf(
    heaters,
    (heater) => heater.count * need(standbyLossW(heater), `the standby loss of ${heater.id}`),
  );
  return {
    id,
    loadW: hotWaterLoadW(water, building, weeks),
    lossW: (ratedLossW * (storageC - STANDBY.roomC)) / STANDBY.ratedK + (recirculation?.lossW ?? 0),
    storageWh: sumOf(heaters, ({ count, storageL }) => count * storageL) * WATER_WH_PER_LK * (storageC - COLD_WATER_C),
    supplyC: storageC,
    heaters: heaters.map((heater) => waterHeaterOf(heater, equipment)),
    pumps: equipment.pumps(recirculation?.pumps ?? [], 0),
  };
}

/** Of all its like heaters together. */
export function waterHeaterOutputKw(heater: ServiceWaterHeater): number {
  return (
    heater.count *
    need(heater.inputKw, `the input of ${heater.id}`) *
    need(waterHeaterEfficiency(heater), `the efficiency of ${heater.id}`)
  );
}

function waterHeaterOf(heater: ServiceWaterHeater, { curves }: Equipment): Hvac.Heater {
  const { source, fuel, plant, waterLoop } = heater;
  const capacityW = 1000 * waterHeaterOutputKw(heater);
  const efficiency = waterHeaterEfficiency(heater) ?? NaN;
  const linear = { curve: PROPORTIONAL, stages: 1, leastLoad: 0 };
  if (source === 'indirect') return { kind: 'hot-water', capacityW, loop: need(plant, 'a plant') };
  if (source === 'fuel')
    return {
      kind: 'burner',
      capacityW,
      fuel,
      efficiency,
      partLoad: { ...linear, curve: curves.waterHeater, leastLoad: LEAST_LOAD },
    };
  if (source !== 'heat-pump') return { kind: 'burner', capacityW, fuel: 'electricity', efficiency, partLoad: linear };
  const inputW = capacityW / efficiency;
  return {
    kind: 'heat-pump',
    capacityW,
    inputW,
    capacity: CONSTANT,
    inputRatio: CONSTANT,
    partLoad: linear,
    waterLoop,
    cutoffC: -Infinity,
  };
}

import { simulateServiced, type Hvac } from '@lintel/simulation';
import { byId } from '../collections';
import { buildingDraw } from '../cost/building-draw';
import { withDraw } from '../cost/hourly-draw';
import type { BuildingResult } from './building-result';
import { airSystemsOf } from './model/air-systems';
import { Equipment } from './model/equipment';
import { coolingLoopOf, heatingLoopOf, waterLoopOf } from './model/plants';
import { scheduledLoadsOf } from './model/scheduled-loads';
import { serviceWaterOf } from './model/service-water';
import { inRoomOf } from './model/terminals';
import type { EquipmentCurves, ModelledBuilding } from './modelled';
import { resultOf } from './results/result';
import type { Shell } from './shell';
import { connectedKw } from './sizing/size-plants';

export interface BuildingRun {
  readonly result: BuildingResult;
  /** With what a result leaves out: hourly draws, and how far each zone fell short. */
  readonly year: Hvac.ServicedYear;
}

/** A year of a building that is sized and has all its efficiencies. `onProgress` hears the share that is done. */
export function simulateBuilding(
  building: ModelledBuilding,
  shell: Shell,
  curves: EquipmentCurves,
  onProgress?: (share: number) => void,
): BuildingRun {
  const model = servicedModelOf(building, shell, new Equipment(building, curves));
  const year = simulateServiced(model, shell.climate.outdoors, (month) => onProgress?.((month + 1) / 12));
  return { result: withDraw(resultOf(building, shell, model, year), () => buildingDraw(building, year)), year };
}

function servicedModelOf(
  building: ModelledBuilding,
  { model, weeks, climate }: Shell,
  equipment: Equipment,
): Hvac.ServicedModel {
  const systems = byId(building.airSystems);
  const inRooms = new Map(
    building.blocks.map((block) => [block.id, inRoomOf(block, systems.get(block.hvac.system), weeks, equipment)]),
  );
  const loopKw = connectedKw(building);
  return {
    ...model,
    zones: model.zones.map((zone) => ({ ...zone, ...inRooms.get(zone.id) })),
    airSystems: airSystemsOf(building, weeks, equipment),
    heatingLoops: building.heatingPlants.map((plant) => heatingLoopOf(plant, equipment)),
    coolingLoops: building.coolingPlants.map((plant) => coolingLoopOf(plant, weeks, equipment)),
    waterLoops: building.waterLoops.map((loop) => waterLoopOf(loop, loopKw(loop.id), climate.outdoors, equipment)),
    serviceWater: building.serviceWater.map((water) => serviceWaterOf(water, building, weeks, equipment)),
    scheduledLoads: scheduledLoadsOf(building, weeks),
  };
}

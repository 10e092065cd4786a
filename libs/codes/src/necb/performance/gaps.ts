import { outdoorAirLps, running, serviceOf, type ModelledBuilding } from '../../building';
import type { Gap, PerformanceRules } from './rules';
import { scheduleIds } from './usage';

/** What the design lacks for a model of it. `inUse` has its loads and no sizes. */
export function gapsOf(inUse: ModelledBuilding, rules: PerformanceRules): Gap[] {
  return [...rules.gaps, ...blockGaps(inUse, rules), ...buildingGaps(inUse, rules), ...capacityGaps(inUse, rules)];
}

function* blockGaps(building: ModelledBuilding, { clauses, usage }: PerformanceRules): Iterable<Gap> {
  const service = serviceOf(building);
  for (const block of building.blocks.filter(({ conditioning }) => conditioning === 'conditioned')) {
    const { id: element, spaces, hvac } = block;
    const clause = usage.clauses.outdoorAir;
    for (const { id } of spaces.filter(({ outdoorAir }) => outdoorAir === undefined)) {
      yield { missing: 'model-outdoor-air-rate', element: id, clause };
    }
    if (hvac.roughIn) continue;
    if (outdoorAirLps(block) > 0 && (hvac.system ?? hvac.ventilation) === undefined) {
      yield { missing: 'model-outdoor-air-system', element, clause };
    }
    const { heated, cooled } = service(block);
    if (!heated && !cooled) yield { missing: 'model-block-equipment', element, clause: clauses.conditioning };
  }
}

function* buildingGaps(building: ModelledBuilding, { clauses, usage, curves }: PerformanceRules): Iterable<Gap> {
  const known = new Set(building.schedules.map(({ id }) => id));
  for (const element of scheduleIds(building)) {
    if (!known.has(element)) yield { missing: 'model-schedule-of-code', element, clause: usage.clauses.schedules };
  }
  const drawn = building.blocks.some(({ spaces }) => spaces.some(({ loads }) => loads.hotWaterW > 0));
  if (drawn && building.serviceWater.length === 0) {
    yield { missing: 'model-service-water-for-load', clause: clauses.serviceWater };
  }
  if (building.blocks.every(({ existing, conditioning }) => existing || conditioning !== 'conditioned')) {
    yield { missing: 'model-block-of-addition', clause: clauses.addition };
  }
  for (const chiller of building.coolingPlants.flatMap(({ chillers }) => running(chillers))) {
    const { capacity, inputRatio, partLoad } = curves.chiller(chiller) ?? {};
    const all = [chiller.capacityCurve ?? capacity, chiller.inputCurve ?? inputRatio, chiller.partLoad ?? partLoad];
    if (chiller.type !== 'purchased' && all.includes(undefined)) {
      yield { missing: 'model-chiller-curves', element: chiller.id, clause: clauses.curves };
    }
  }
}

/**
 * Equipment of no capacity draws nothing. Behind a coil, that shows as unmet hours and is resized.
 * These loads leave no such trace, so they would be met for free.
 */
function capacityGaps(building: ModelledBuilding, { clauses }: PerformanceRules): Gap[] {
  const { heatingPlants, coolingPlants, waterLoops, serviceWater } = building;
  const none = (machines: readonly { capacityKw?: number; standby: boolean }[]): boolean =>
    running(machines).every(({ capacityKw }) => capacityKw === 0);
  const drawnOn = new Set([
    ...waterLoops.map(({ plant }) => plant),
    ...coolingPlants.flatMap(({ chillers }) => running(chillers)).map(({ plant }) => plant),
    ...serviceWater.flatMap(({ heaters }) => running(heaters)).map(({ plant }) => plant),
  ]);
  return [
    ...heatingPlants.filter(({ id, boilers }) => drawnOn.has(id) && none(boilers)),
    ...coolingPlants.filter(({ iceMaking, chillers }) => (iceMaking?.loadKw ?? 0) > 0 && none(chillers)),
    ...[...waterLoops, ...coolingPlants.filter(({ chillers }) => !none(chillers))].flatMap(({ tower }) =>
      tower?.capacityKw === 0 ? [tower] : [],
    ),
    ...serviceWater.filter(({ heaters }) => running(heaters).every(({ inputKw }) => inputKw === 0)),
  ].map(({ id: element }) => ({ missing: 'model-plant-capacity', element, clause: clauses.capacities }));
}

import type { Path } from '../elements';
import type { AirSystem } from './air-systems';
import type { Block } from './blocks';
import type { Building } from './building';
import type { Fault } from './consistency';
import type { Cooler, Fan, Heater, Pump } from './equipment';
import { controlFaults, terminalControlFaults } from './control-consistency';
import { blocksBySystem, hasUnitPerBlock } from './service';

/** Equipment that lacks what it needs to run, or that is joined to the wrong thing. */
export function* equipmentProblems(building: Building): Iterable<Fault> {
  const systems = new Map(building.airSystems.map((system) => [system.id, system]));
  const served = blocksBySystem(building.blocks);
  for (const [i, block] of building.blocks.entries()) yield* terminalFaults(block, systems, ['blocks', i, 'hvac']);
  for (const [i, system] of building.airSystems.entries()) {
    if (!served.has(system.id)) yield ['system-serves-nothing', ['airSystems', i]];
    yield* systemFaults(system, ['airSystems', i]);
    yield* controlFaults(system, ['airSystems', i]);
  }
  yield* plantFaults(building);
}

function* terminalFaults({ hvac }: Block, systems: ReadonlyMap<string, AirSystem>, path: Path): Iterable<Fault> {
  const system = systems.get(hvac.system ?? '');
  const ventilation = systems.get(hvac.ventilation ?? '');
  if (system?.type === 'dedicated-outdoor-air') yield ['system-only-ventilates', [...path, 'system']];
  if (ventilation && ventilation.type !== 'dedicated-outdoor-air')
    yield ['ventilation-not-dedicated', [...path, 'ventilation']];
  if (hvac.reheat && hvac.system === undefined) yield ['field-missing', [...path, 'system']];
  if (system && hasUnitPerBlock(system) && system.supplyAirLps !== undefined && hvac.supplyAirLps !== undefined) {
    yield ['airflow-given-twice', [...path, 'supplyAirLps']];
  }
  if ((hvac.minimumAirLps ?? 0) > (hvac.supplyAirLps ?? Infinity))
    yield ['minimum-over-supply', [...path, 'minimumAirLps']];
  yield* terminalControlFaults(hvac, system, path);
  yield* coilFaults(hvac.reheat, [...path, 'reheat']);
  yield* coilFaults(hvac.baseboards, [...path, 'baseboards']);
  for (const [i, fan] of hvac.exhaustFans.entries()) yield* fanFaults(fan, [...path, 'exhaustFans', i], true);
}

function* systemFaults(system: AirSystem, path: Path): Iterable<Fault> {
  for (const field of ['preheat', 'heating', 'cooling'] as const) yield* coilFaults(system[field], [...path, field]);
  yield* fanFaults(system.supplyFan, [...path, 'supplyFan'], false);
  if (system.returnFan) yield* fanFaults(system.returnFan, [...path, 'returnFan'], false);
  const { coldestC, warmestC, resetToC, temperedFromC, temperedToC } = system.supplyTemperature;
  if (coldestC > Math.min(warmestC, resetToC) || temperedFromC > temperedToC) {
    yield ['temperatures-out-of-order', [...path, 'supplyTemperature']];
  }
}

function* coilFaults(coil: Heater | Cooler | undefined, path: Path): Iterable<Fault> {
  const hydronic = coil?.source === 'hot-water' || coil?.source === 'chilled-water';
  if (hydronic && coil.plant === undefined) yield ['field-missing', [...path, 'plant']];
  if (coil?.source === 'furnace' && coil.fuel === 'electricity') yield ['burner-not-electric', [...path, 'fuel']];
}

function* fanFaults({ powerKw, pressurePa, efficiency }: Fan, path: Path, needed: boolean): Iterable<Fault> {
  if (powerKw !== undefined) return;
  if (pressurePa !== undefined && efficiency === undefined) yield ['field-missing', [...path, 'efficiency']];
  if (pressurePa === undefined && needed) yield ['field-missing', [...path, 'powerKw']];
}

function* pumpFaults(pumps: readonly Pump[], path: Path, needsFlow = false): Iterable<Fault> {
  for (const [i, { powerKw, headKpa, flowLps }] of pumps.entries()) {
    if (powerKw !== undefined) continue;
    if (headKpa === undefined) yield ['field-missing', [...path, 'pumps', i, 'headKpa']];
    else if (needsFlow && flowLps === undefined) yield ['field-missing', [...path, 'pumps', i, 'flowLps']];
  }
}

function* plantFaults({ heatingPlants, coolingPlants, waterLoops, serviceWater }: Building): Iterable<Fault> {
  for (const [i, { boilers, pumps }] of heatingPlants.entries()) {
    const path = ['heatingPlants', i];
    yield* pumpFaults(pumps, path);
    if (boilers.every(({ standby }) => standby)) yield ['all-on-standby', [...path, 'boilers']];
    for (const [j, { source, fuel }] of boilers.entries()) {
      if (source === 'fuel' && fuel === 'electricity') yield ['burner-not-electric', [...path, 'boilers', j, 'fuel']];
    }
  }
  for (const [i, { chillers, pumps, tower }] of coolingPlants.entries()) {
    const path = ['coolingPlants', i];
    yield* pumpFaults(pumps, path);
    yield* pumpFaults(tower?.pumps ?? [], [...path, 'tower']);
    if (chillers.every(({ standby }) => standby)) yield ['all-on-standby', [...path, 'chillers']];
    const onTower = chillers.some(({ type, condenser }) => type !== 'purchased' && condenser === 'tower');
    if (!tower && (onTower || coolingPlants[i]?.waterEconomizer)) yield ['field-missing', [...path, 'tower']];
    for (const [j, { type, condenser, waterLoop, plant }] of chillers.entries()) {
      if (condenser === 'water-loop' && waterLoop === undefined)
        yield ['field-missing', [...path, 'chillers', j, 'waterLoop']];
      if (type.endsWith('-effect') && plant === undefined) yield ['field-missing', [...path, 'chillers', j, 'plant']];
    }
  }
  for (const [i, { source, plant, tower, pumps }] of waterLoops.entries()) {
    const path = ['waterLoops', i];
    yield* pumpFaults(pumps, path);
    yield* pumpFaults(tower?.pumps ?? [], [...path, 'tower']);
    if (source !== 'boiler-and-tower') continue;
    if (plant === undefined) yield ['field-missing', [...path, 'plant']];
    if (!tower) yield ['field-missing', [...path, 'tower']];
  }
  for (const [i, { heaters, recirculation }] of serviceWater.entries()) {
    const path = ['serviceWater', i];
    yield* pumpFaults(recirculation?.pumps ?? [], [...path, 'recirculation'], true);
    if (heaters.every(({ standby }) => standby)) yield ['all-on-standby', [...path, 'heaters']];
    for (const [j, { source, plant, fuel }] of heaters.entries()) {
      if (source === 'indirect' && plant === undefined) yield ['field-missing', [...path, 'heaters', j, 'plant']];
      if (source === 'fuel' && fuel === 'electricity') yield ['burner-not-electric', [...path, 'heaters', j, 'fuel']];
    }
  }
}

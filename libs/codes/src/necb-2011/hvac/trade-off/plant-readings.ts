import type { AirHeater, BuildingDesign, CoolingPlant, HeatingPlant, Pump, WaterLoop } from '@lintel/design';
import { coolingCop, heatingCop, running, thermalEfficiency } from '../../../building';
import { byId, sumOf } from '../../../collections';
import type { Metric, Ratings } from '../../../necb/hvac/machines';
import { principal } from '../../../necb/hvac/minimum-efficiencies';
import { requirementOf } from '../check';
import { UNINSULATED_C } from '../distribution';
import {
  BTU_PER_WH,
  ratedBoiler,
  ratedChiller,
  ratedCooler,
  ratedFurnace,
  ratedHeatPump,
  type Rated,
} from '../../../necb/hvac/rated';
import { isLeftToStandard, minimumsOf } from '../equipment';
import { designFlowLps, temperatureControlOf, type Loop } from '../plants';
import { capacityOf, isNew, type Scope } from '../../../necb/hvac/scope';
import { stated } from './air-readings';
import type { Traded } from './systems';
import type { Reading, Readings } from './terms';
import { F_PER_K, KPA_PER_FOOT, R_PER_RSI } from './units';

type WrittenPump = NonNullable<NonNullable<BuildingDesign['heatingPlants']>[number]['pumps']>[number];

/** Components 10 to 14 and 18 to 32. The loop of water-source heat pumps counts as chilled water. */
export function plantReader(scope: Scope): (traded: Traded) => Readings {
  const heatingPlants = byId(scope.heatingPlants);
  const coolingPlants = byId(scope.coolingPlants);
  const waterLoops = byId(scope.waterLoops);
  const { design } = scope.basis;
  // As written, so that the model's default efficiencies earn nothing.
  const pumps = byId(
    [design.heatingPlants, design.coolingPlants, design.waterLoops].flatMap((loops) =>
      (loops ?? []).flatMap((loop) => loop.pumps ?? []),
    ),
  );
  const pipes = { hot: pipeInsulation(scope, 'hot'), chilled: pipeInsulation(scope, 'chilled') };
  const plantOf = (heater: AirHeater | undefined): HeatingPlant | undefined =>
    heater?.source === 'hot-water' ? heatingPlants.get(heater.plant ?? '') : undefined;
  const dropF = (heaters: readonly (AirHeater | undefined)[]): Reading | undefined => {
    const plant = heaters.map(plantOf).find(Boolean);
    return plant && { value: F_PER_K * plant.dropK };
  };

  return ({ unit, blocks }) => {
    const { id = '', type, heating, cooling, heatPump } = unit?.system ?? {};
    const reheat = blocks.map(({ hvac }) => hvac.reheat);
    const baseboards = blocks.map(({ hvac }) => hvac.baseboards);
    const hot = [heating, ...baseboards, ...reheat].map(plantOf).find(Boolean);
    const terminals = cooling ? undefined : blocks.find(({ hvac }) => hvac.terminalCooling)?.hvac.terminalCooling;
    const chilled = coolingPlants.get((cooling?.source === 'chilled-water' ? cooling : terminals)?.plant ?? '');
    const cool = chilled ?? waterLoops.get(cooling?.waterLoop ?? heatPump?.waterLoop ?? '');
    // The index has room for one heater. Any other keeps its prescriptive minimum.
    const heater = (unit && ratedHeatPump(unit)) ?? ratedFurnace(heating, id, 'heating', type);
    const boilers = running(hot?.boilers ?? []).filter(({ source }) => source === 'fuel');
    const cooler = unit && !chilled ? ratedCooler(unit) : undefined;
    return {
      10: dropF([heating, ...reheat]),
      11: dropF(baseboards),
      12: efficiency(heater ? [heater] : boilers.map(ratedBoiler)),
      13: efficiency(cooler ? [cooler] : running(chilled?.chillers ?? []).map(ratedChiller)),
      14: cool
        ? plantRejection(cool)
        : cooler && !cooling?.waterLoop
          ? fanRatio(cooling?.condenserFanKw, cooling?.capacityKw, 'cooling.condenserFanKw', 'cooling.capacityKw')
          : undefined,
      18:
        chilled &&
        stated(
          chilled.waterEconomizer ? chilled.waterEconomizerEffectiveness : 0,
          `${chilled.id}.waterEconomizerEffectiveness`,
        ),
      ...(hot && loopReadings(hot, pipes.hot, pumps, 0)),
      ...(cool && loopReadings(cool, chilled && pipes.chilled, pumps, 1)),
    };
  };
}

/** Weighted by capacity. Equipment for which Table 5.2.12.1. has no row has no base, and is left out. */
function efficiency(machines: readonly Rated[]): Reading | undefined {
  const parts: { kw: number; value: number; base: number; replaces: string[] }[] = [];
  for (const rated of machines) {
    const { element, prefix, capacityKw, machine, ratings, rule } = rated;
    const field = (name: string): Reading => ({ missing: (prefix || `${element}.`) + name });
    if (capacityKw === undefined) return field('capacityKw');
    const least = principal(minimumsOf(rated, capacityKw));
    if (!least && isLeftToStandard(rated)) return field('standardCop');
    if (!least) continue;
    const metric = Object.keys(least)[0] as Metric;
    const common = (of: Ratings): number | undefined => {
      if (machine.kind === 'furnace' || machine.kind === 'boiler') {
        return ratings[metric] === undefined ? thermalEfficiency(of, machine.kind) : of[metric];
      }
      if (machine.kind === 'heat-pump') return heatingCop(of);
      return coolingCop(ratings[metric] === undefined ? of : { [metric]: of[metric] });
    };
    const [value, base] = [common(ratings), common(least)];
    if (value === undefined || base === undefined) return field(metric);
    const further = {
      cooler: ['necb-cooling-icop', 'necb-cooling-iplv'],
      'heat-pump': ['necb-heat-pump-cold'],
      furnace: ['necb-furnace-least-fire'],
      boiler: [],
      chiller: [],
    }[machine.kind];
    parts.push({
      kw: capacityKw,
      value,
      base,
      replaces: [rule, ...further].map((each) => requirementOf(each, element)),
    });
  }
  const totalKw = sumOf(parts, ({ kw }) => kw);
  if (totalKw === 0) return undefined;
  const mean = (name: 'value' | 'base'): number => sumOf(parts, (part) => part.kw * part[name]) / totalKw;
  return { value: mean('value'), base: mean('base'), replaces: parts.flatMap(({ replaces }) => replaces) };
}

function fanRatio(
  fanKw: number | undefined,
  capacityKw: number | undefined,
  fanField: string,
  capacityField: string,
): Reading | undefined {
  if (fanKw === undefined || capacityKw === undefined)
    return { missing: fanKw === undefined ? fanField : capacityField };
  return capacityKw > 0 ? { value: fanKw / capacityKw / BTU_PER_WH } : undefined;
}

function plantRejection(loop: CoolingPlant | WaterLoop): Reading | undefined {
  const { id, tower } = loop;
  if (tower) return fanRatio(tower.fanKw, tower.capacityKw, `${tower.id}.fanKw`, `${tower.id}.capacityKw`);
  const chillers = 'chillers' in loop ? running(loop.chillers).filter(({ condenser }) => condenser === 'air') : [];
  const unstated = chillers.find(({ condenserFanKw }) => condenserFanKw === undefined);
  const fanKw = unstated ? undefined : sumOf(chillers, ({ condenserFanKw = 0 }) => condenserFanKw);
  return fanRatio(fanKw, capacityOf(chillers), `${unstated?.id}.condenserFanKw`, `${id}.chillers.capacityKw`);
}

/** The least insulated of the water pipes inside the envelope, as a flat layer. */
function pipeInsulation({ building }: Scope, duty: 'hot' | 'chilled'): Reading {
  const pipes = (building.hvac?.pipes ?? []).filter(
    (pipe) =>
      isNew(pipe) &&
      !pipe.refrigerant &&
      !pipe.outsideEnvelope &&
      !pipe.inOneDwelling &&
      (duty === 'hot' ? pipe.fluidC >= UNINSULATED_C.under : pipe.fluidC <= UNINSULATED_C.above),
  );
  const leastRsi = Math.min(
    ...pipes.map(({ insulationMm = NaN, conductivityWPerMK = NaN }) =>
      insulationMm === 0 ? 0 : insulationMm / 1000 / conductivityWPerMK,
    ),
  );
  if (!Number.isFinite(leastRsi)) return { missing: 'hvac.pipes' };
  return { value: R_PER_RSI * leastRsi, replaces: pipes.map(({ id }) => requirementOf('necb-pipe-insulation', id)) };
}

/** Hot water has the odd components from 19, and chilled water the even ones. Of several pumps, the worst counts. */
function loopReadings(
  loop: Loop,
  pipes: Reading | undefined,
  written: ReadonlyMap<string | undefined, WrittenPump>,
  offset: 0 | 1,
): Readings {
  const { id, pumps } = loop;
  const least = (field: 'efficiency' | 'motorEfficiency'): Reading => {
    const value = Math.min(...pumps.map((pump) => written.get(pump.id)?.[field] ?? NaN));
    return stated(Number.isFinite(value) ? value : undefined, `${id}.pumps.${field}`);
  };
  const every = (test: (pump: Pump) => boolean): boolean => pumps.length > 0 && pumps.every(test);
  const flowControl =
    loop.flowControl ?? (pumps.some(({ control }) => control === 'variable-speed') ? 'variable-speed' : 'constant');
  const operation = loop.pumpOperation ?? (every(({ runs }) => runs === 'on-demand') ? 'on-demand' : 'standby');
  // A control that is stated for the trade-off counts only where the equipment has it.
  const varies = flowControl === 'constant' || !every(({ control }) => control === 'constant');
  const stops = loop.pumpOperation !== 'on-demand' || !every(({ runs }) => runs === 'always');
  const readings = [
    pipes,
    stated(headFt(loop), `${id}.pumps.headKpa`),
    least('efficiency'),
    least('motorEfficiency'),
    stated(stops ? operation : undefined, `${id}.pumps.runs`),
    stated(temperatureControlOf(loop), `${id}.temperatureControl`, requirementOf('necb-loop-reset', id)),
    stated(varies ? flowControl : undefined, `${id}.pumps.control`, requirementOf('necb-variable-flow', id)),
  ];
  return Object.fromEntries(readings.map((reading, i) => [19 + offset + 2 * i, reading]));
}

/** Each pump adds its head for the share of the flow that it carries, so pumps in series add and those abreast do not. */
function headFt(loop: Loop): number | undefined {
  const { pumps } = loop;
  const wholeLps = pumps.length > 1 ? designFlowLps(loop) : undefined;
  const headKpa = sumOf(
    pumps,
    ({ headKpa: head = NaN, flowLps }) => head * (wholeLps && flowLps ? Math.min(1, flowLps / wholeLps) : 1),
  );
  return pumps.length === 0 || Number.isNaN(headKpa) ? undefined : headKpa / KPA_PER_FOOT;
}

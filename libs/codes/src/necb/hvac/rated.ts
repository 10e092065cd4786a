import type { AirHeater, Boiler, Chiller, WaterLoop } from '@lintel/design';
import type { Finding } from '../../assessment';
import { coolingCop } from '../../building';
import { atLeast, type Subject } from '../../judging';
import {
  boilerOf,
  chillerOf,
  compressorKw,
  compressorOf,
  furnaceOf,
  type HeaterPlace,
  type Machine,
  type Metric,
  type Ratings,
} from './machines';
import type { Scope, Unit } from './scope';

export const BTU_PER_WH = 3.412142;

/** A piece of equipment that Table 5.2.12.1. may cover. */
export interface Rated {
  readonly rule: string;
  readonly element: string;
  /** Of its fields, within the element. */
  readonly prefix: string;
  readonly machine: Machine;
  readonly capacityKw: number | undefined;
  readonly ratings: Ratings & { readonly standardCop?: number };
  readonly standby?: boolean;
  /** Its capacity is that of the model, which may stand for several units. */
  readonly sized?: boolean;
  /** Of a furnace that fires at more than one rate. */
  readonly leastFire?: { readonly efficiency: number | undefined };
}

export function ratedCooler({ system }: Unit, loops: readonly WaterLoop[] = []): Rated | undefined {
  const { id, cooling } = system;
  if (!cooling || (cooling.source === 'chilled-water' && cooling.equipment !== 'computer-chilled-water'))
    return undefined;
  // COP and EER are one test in two units. SEER is another test, so it stands for neither.
  const cop = coolingCop({ cop: cooling.cop, eer: cooling.eer });
  const ratings = { ...cooling, cop, eer: cooling.eer ?? (cop && cop * BTU_PER_WH) };
  const machine = compressorOf(system, 'cooler', loops);
  return {
    rule: 'necb-cooling-efficiency',
    element: id,
    prefix: 'cooling.',
    machine,
    capacityKw: cooling.capacityKw,
    ratings,
  };
}

export function ratedHeatPump({ system }: Unit, loops: readonly WaterLoop[] = []): Rated | undefined {
  return (
    system.heatPump && {
      rule: 'necb-heat-pump-efficiency',
      element: system.id,
      prefix: 'heatPump.',
      machine: compressorOf(system, 'heat-pump', loops),
      capacityKw: compressorKw(system, 'heat-pump'),
      ratings: system.heatPump,
    }
  );
}

export function ratedFurnace(
  heater: AirHeater | undefined,
  element: string,
  place: HeaterPlace,
  type?: Unit['system']['type'],
): Rated | undefined {
  if (heater?.source !== 'furnace') return undefined;
  return {
    rule: place === 'heating' ? 'necb-furnace-efficiency' : 'necb-other-furnace-efficiency',
    element,
    prefix: place === 'reheat' || place === 'baseboards' ? `hvac.${place}.` : `${place}.`,
    machine: furnaceOf(heater, place, type),
    capacityKw: heater.capacityKw,
    ratings: heater,
    ...((heater.stages > 1 || heater.firing === 'modulating') && {
      leastFire: { efficiency: heater.leastFireEfficiency },
    }),
  };
}

export function ratedBoiler(boiler: Boiler): Rated {
  const { id, capacityKw, standby } = boiler;
  return {
    rule: 'necb-boiler-efficiency',
    element: id,
    prefix: '',
    machine: boilerOf(boiler),
    capacityKw,
    ratings: boiler,
    standby,
  };
}

export function ratedChiller(chiller: Chiller): Rated {
  const { id, capacityKw, standby } = chiller;
  return {
    rule: 'necb-chiller-efficiency',
    element: id,
    prefix: '',
    machine: chillerOf(chiller),
    capacityKw,
    ratings: chiller,
    standby,
  };
}

export function ratedEquipment({ units, blocks, heatingPlants, coolingPlants, building }: Scope): Rated[] {
  const unsized = new Set(
    building.airSystems.filter(({ cooling }) => cooling?.capacityKw === undefined).map(({ id }) => id),
  );
  return [
    ...units.flatMap((unit) => {
      const { id, type, heating, preheat } = unit.system;
      const compressors = [ratedCooler(unit, building.waterLoops), ratedHeatPump(unit, building.waterLoops)].map(
        (rated) => rated && { ...rated, sized: unsized.has(id) },
      );
      return [...compressors, ratedFurnace(heating, id, 'heating', type), ratedFurnace(preheat, id, 'preheat', type)];
    }),
    ...blocks.flatMap(({ id, hvac }) => [
      ratedFurnace(hvac.reheat, id, 'reheat'),
      ratedFurnace(hvac.baseboards, id, 'baseboards'),
    ]),
    ...heatingPlants.flatMap(({ boilers }) => boilers.filter(({ source }) => source === 'fuel').map(ratedBoiler)),
    ...coolingPlants.flatMap(({ chillers }) => chillers.filter(({ type }) => type !== 'purchased').map(ratedChiller)),
  ].filter((rated) => rated !== undefined);
}

const UNITS: Readonly<Record<Metric, string>> = {
  seer: 'SEER',
  eer: 'EER',
  cop: 'COP',
  icop: 'ICOP',
  iplv: 'IPLV',
  scop: 'SCOP',
  coldCop: 'COP',
  hspf: 'HSPF',
  afue: 'AFUE',
  efficiency: 'Et',
  combustionEfficiency: 'Ec',
};
/** Further ratings of a row are requirements of their own. */
const FURTHER_RULES: Partial<Record<Metric, string>> = {
  icop: 'necb-cooling-icop',
  iplv: 'necb-cooling-iplv',
  coldCop: 'necb-heat-pump-cold',
};

/** One finding for each of the least ratings. */
export function ratingFindings({ rule, prefix, ratings }: Rated, minimums: Ratings, subject: Subject): Finding[] {
  return (
    (Object.entries(minimums) as [Metric, number][])
      // Combustion efficiency is never below thermal, so beside a higher thermal minimum it need not be stated.
      .filter(
        ([metric]) =>
          metric !== 'combustionEfficiency' || minimums.efficiency === undefined || ratings[metric] !== undefined,
      )
      .map(([metric, least]) =>
        atLeast(
          { ...subject, rule: FURTHER_RULES[metric] ?? rule, unit: UNITS[metric] },
          ratings[metric],
          least,
          prefix + metric,
        ),
      )
  );
}

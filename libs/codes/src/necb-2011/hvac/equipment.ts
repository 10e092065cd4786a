import type { AirHeater, Boiler, Chiller } from '@lintel/design';
import type { Finding } from '../../assessment';
import { coolingCop } from '../../building';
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
} from '../../necb/hvac/machines';
import { atLeast, exempt, lacking, type Subject } from './check';
import { efficiencyRow } from './efficiency-table';
import type { Scope, Unit } from './scope';

export const BTU_PER_WH = 3.412142;
const UNITS: Readonly<Record<Metric, string>> = {
  seer: 'SEER',
  eer: 'EER',
  cop: 'COP',
  icop: 'ICOP',
  iplv: 'IPLV',
  scop: 'SCOP',
  coldCop: 'COP',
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

export function ratedCooler({ system }: Unit): Rated | undefined {
  const { id, cooling } = system;
  if (!cooling || (cooling.source === 'chilled-water' && cooling.equipment !== 'computer-chilled-water'))
    return undefined;
  // COP and EER are one test in two units. SEER is another test, so it stands for neither.
  const cop = coolingCop({ cop: cooling.cop, eer: cooling.eer });
  const ratings = { ...cooling, cop, eer: cooling.eer ?? (cop && cop * BTU_PER_WH) };
  const machine = compressorOf(system, 'cooler');
  return {
    rule: 'necb-cooling-efficiency',
    element: id,
    prefix: 'cooling.',
    machine,
    capacityKw: cooling.capacityKw,
    ratings,
  };
}

export function ratedHeatPump({ system }: Unit): Rated | undefined {
  return (
    system.heatPump && {
      rule: 'necb-heat-pump-efficiency',
      element: system.id,
      prefix: 'heatPump.',
      machine: compressorOf(system, 'heat-pump'),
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
      const compressors = [ratedCooler(unit), ratedHeatPump(unit)].map(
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

/** The least ratings that it must have. */
export function minimumsOf({ machine, ratings, sized }: Rated, capacityKw: number): Ratings {
  const { minimums, nearest, byStandard } = efficiencyRow(machine, capacityKw);
  if (Object.keys(minimums).length > 0) return sized ? (nearest ?? minimums) : minimums;
  return byStandard && ratings.standardCop !== undefined ? { cop: ratings.standardCop } : {};
}

export function isLeftToStandard({ machine, capacityKw = 0 }: Rated): boolean {
  return efficiencyRow(machine, capacityKw).byStandard === true;
}

export function efficiencyFindings(rated: Rated): Finding[] {
  const { rule, element, prefix, machine, capacityKw, ratings, leastFire } = rated;
  const subject: Subject = { rule, element, clause: '5.2.12.1.', table: '5.2.12.1.' };
  if (capacityKw === undefined) {
    const unlisted = machine.kind === 'furnace' && machine.equipment === 'rooftop';
    return [unlisted ? exempt(subject) : lacking(subject, `${prefix}capacityKw`)];
  }
  const minimums = minimumsOf(rated, capacityKw);
  const findings = (Object.entries(minimums) as [Metric, number][])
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
    );
  const largeGasFurnace = machine.kind === 'furnace' && machine.equipment === 'warm-air' && machine.fuel !== 'oil';
  if (largeGasFurnace && leastFire && minimums.efficiency !== undefined) {
    const least = { ...subject, rule: 'necb-furnace-least-fire', unit: UNITS.efficiency };
    findings.push(atLeast(least, leastFire.efficiency, minimums.efficiency, `${prefix}leastFireEfficiency`));
  }
  if (findings.length === 0 && !isLeftToStandard(rated)) findings.push(exempt(subject));
  return findings.map((finding) => ({ ...finding, figures: { capacityKw } }));
}

import type { AirHeater, AirSystem, Boiler, Chiller } from '@lintel/design';
import { coolingCop, designIdOf, heatingCop, thermalEfficiency, type ModelledBuilding } from '../../building';
import { byClause } from '../../explain';
import {
  boilerOf,
  chillerOf,
  compressorKw,
  compressorOf,
  furnaceOf,
  type EfficiencyTable,
  type HeaterPlace,
  type Machine,
  type Ratings,
} from './machines';

/** No burner reaches this rating without condensing its flue gas. */
const CONDENSING_FROM = 0.9;

export interface Gap {
  /** An id of the design. */
  readonly element: string;
  /** Such as `cooling.cop`. */
  readonly field: string;
}

export interface WithEfficiencies {
  readonly building: ModelledBuilding;
  /** The table has no figure for these, so the building cannot be simulated. */
  readonly unfilled: readonly Gap[];
  /** These took the figure of the nearest row, for want of one of their own. */
  readonly borrowed: readonly Gap[];
}

/** Gives sized equipment that states no efficiency the least that the table allows for one unit of its size. */
export function fillEfficiencies(building: ModelledBuilding, table: EfficiencyTable, clause: string): WithEfficiencies {
  const gaps = { unfilled: new Map<string, Gap>(), borrowed: new Map<string, Gap>() };

  const ratingOf = (
    machine: Machine,
    kw: number | undefined,
    id: string,
    field: string,
    standardCop?: number,
  ): Ratings => {
    const { minimums, nearest } = table(machine, kw ?? 0);
    const rating = principal(nearest ?? minimums) ?? (standardCop === undefined ? undefined : { cop: standardCop });
    const element = designIdOf(id);
    if (!rating || nearest) gaps[rating ? 'borrowed' : 'unfilled'].set(`${element} ${field}`, { element, field });
    return rating ?? {};
  };
  const burner = <Part extends AirHeater | Boiler>(part: Part, machine: Machine, id: string, prefix: string): Part => {
    if (thermalEfficiency(part, 'furnace') !== undefined) return part;
    const rating = ratingOf(machine, part.capacityKw, id, `${prefix}efficiency`);
    const matching =
      (rating.afue ?? rating.efficiency ?? rating.combustionEfficiency ?? 0) >= CONDENSING_FROM
        ? 'condensing'
        : 'non-condensing';
    // A figure borrowed from another row says nothing of how this burner is built.
    const borrows = table(machine, part.capacityKw ?? 0).nearest !== undefined;
    const firing = borrows || part.firing === 'modulating' ? {} : { firing: matching };
    return byClause(clause, part, { ...rating, ...firing } as Partial<Part>);
  };
  const heater = (part: AirHeater, id: string, place: HeaterPlace, type?: AirSystem['type']): AirHeater =>
    part.source === 'furnace' ? burner(part, furnaceOf(part, place, type), id, `${place}.`) : part;

  const airSystem = (system: AirSystem): AirSystem => {
    const { id, type, preheat, heating, cooling, heatPump } = system;
    const rated = (kind: 'cooler' | 'heat-pump', field: string, standardCop?: number): Ratings =>
      ratingOf(compressorOf(system, kind, building.waterLoops), compressorKw(system, kind), id, field, standardCop);
    return {
      ...system,
      ...(preheat && { preheat: heater(preheat, id, 'preheat', type) }),
      ...(heating && { heating: heater(heating, id, 'heating', type) }),
      ...(cooling?.source === 'direct-expansion' &&
        coolingCop(cooling) === undefined && {
          cooling: byClause(clause, cooling, rated('cooler', 'cooling.cop', cooling.standardCop)),
        }),
      ...(heatPump &&
        heatingCop(heatPump) === undefined && {
          heatPump: byClause(clause, heatPump, rated('heat-pump', 'heatPump.cop', heatPump.standardCop)),
        }),
    };
  };
  const boiler = (part: Boiler): Boiler => {
    if (part.standby) return part;
    if (part.source === 'fuel') return burner(part, boilerOf(part), part.id, '');
    if (part.source !== 'heat-pump' || part.cop !== undefined) return part;
    return byClause(clause, part, ratingOf(boilerOf(part), part.capacityKw, part.id, 'cop'));
  };
  const chiller = (part: Chiller): Chiller =>
    part.standby || part.type === 'purchased' || part.cop !== undefined
      ? part
      : byClause(clause, part, ratingOf(chillerOf(part), part.capacityKw, part.id, 'cop', part.standardCop));

  const filled: ModelledBuilding = {
    ...building,
    airSystems: building.airSystems.map(airSystem),
    blocks: building.blocks.map((block) => {
      const { reheat, baseboards } = block.hvac;
      const terminals = {
        ...(reheat && { reheat: heater(reheat, block.id, 'reheat') }),
        ...(baseboards && { baseboards: heater(baseboards, block.id, 'baseboards') }),
      };
      return { ...block, hvac: { ...block.hvac, ...terminals } };
    }),
    heatingPlants: building.heatingPlants.map((plant) => ({ ...plant, boilers: plant.boilers.map(boiler) })),
    coolingPlants: building.coolingPlants.map((plant) => ({ ...plant, chillers: plant.chillers.map(chiller) })),
  };
  return { building: filled, unfilled: [...gaps.unfilled.values()], borrowed: [...gaps.borrowed.values()] };
}

/** The one rating of a row from which the engine works. */
export function principal(ratings: Ratings): Ratings | undefined {
  const metric = (['cop', 'eer', 'seer', 'hspf', 'efficiency', 'afue', 'combustionEfficiency'] as const).find(
    (name) => ratings[name] !== undefined,
  );
  return metric && { [metric]: ratings[metric] };
}

import type { Boiler, HeatingPlant, ServiceWater, ServiceWaterHeater as Heater } from '@lintel/design';
import {
  filled,
  plantCapacityKw,
  running,
  standbyLossW,
  waterHeaterEfficiency,
  type ModelledBuilding,
} from '../../building';
import { byId, groupBy } from '../../collections';
import { byClause } from '../../explain';
import { isUnfired, M2_PER_FT2, tankAreaFt2, type WaterRules } from './rules';
import { ratingsByUniformFactor } from './uniform-energy-factor';

/** Between tank and room, where the engine takes a standby loss to be rated. */
const RATED_K = 40;
const WATER_WH_PER_LK = 1.163;
/** The table's formulas fall to nothing for a very large tank on a small burner. */
const LEAST_ENERGY_FACTOR = 0.2;
const UNRATED = {
  efficiency: undefined,
  energyFactor: undefined,
  uniformEnergyFactor: undefined,
  cop: undefined,
  standbyLossW: undefined,
  standbyLossPercent: undefined,
};

type Ratings = Pick<Heater, 'efficiency' | 'energyFactor' | 'cop' | 'standbyLossW'>;

/** Gives each sized heater the prescriptive level of whatever rating it lacks. */
export function withMinimums(building: ModelledBuilding, rules: WaterRules, clause: string): ModelledBuilding {
  const rated = (given: Heater): Heater => {
    if (given.standby) return given;
    const { uniformEnergyFactor: factor } = given;
    const byFactor = factor !== undefined && given.energyFactor === undefined && !isUnfired(given);
    const heater = byFactor ? filled(undefined, given, ratingsByUniformFactor(given, factor)) : given;
    const least = leastRatings(heater, rules);
    const stated = [heater.efficiency, heater.energyFactor, heater.cop].some((rating) => rating !== undefined);
    const lossW =
      statedLossW(heater) ??
      standbyLossW({ ...heater, ...UNRATED, ...least }) ??
      tankLossW(heater, heater.tankUValue ?? rules.tankUValue);
    const { efficiency, energyFactor } = stated ? UNRATED : least;
    return filled(clause, heater, { efficiency, energyFactor, standbyLossW: lossW });
  };
  return {
    ...building,
    serviceWater: building.serviceWater.map((water) => ({ ...water, heaters: water.heaters.map(rated) })),
  };
}

/** The same heaters, sizes and temperatures at the prescriptive level, with no heat recovery. */
export function referenceSystems({ serviceWater, heatingPlants }: ModelledBuilding, rules: WaterRules): ServiceWater[] {
  const { clauses } = rules;
  const plants = byId(heatingPlants);
  return serviceWater.map((water) => {
    const heaters = water.heaters.flatMap((heater) => {
      const plant = heater.source === 'indirect' ? plants.get(heater.plant) : undefined;
      // An existing tank on a new boiler has no boiler in the reference.
      const kept = heater.standby || (water.existing && (plant?.existing ?? true));
      return kept
        ? heater
        : byBoiler(heater, plant, clauses.coil).map(([part, boiler]) => referenceHeater(part, boiler, rules));
    });
    if (water.existing) return { ...water, heaters };
    const recirculation = water.recirculation && {
      ...water.recirculation,
      pumps: water.recirculation.pumps.map((pump) => byClause(clauses.pumps, pump, { control: 'constant' })),
    };
    const unaided = { recoveredShare: 0, recoveryKw: undefined, secondaryUse: undefined };
    return byClause<ServiceWater>(clauses.prescriptiveLevel, { ...water, heaters, recirculation }, unaided);
  });
}

/** A coil on boilers of several kinds becomes a heater for each kind, in the ratio of their capacities. */
function byBoiler(heater: Heater, plant: HeatingPlant | undefined, clause: string): [Heater, Boiler | undefined][] {
  const boilers = running(plant?.boilers ?? []);
  const kinds = [...groupBy(boilers, ({ source, fuel }) => (source === 'fuel' ? fuel : source))];
  const plantKw = plantCapacityKw(boilers);
  if (kinds.length < 2 || plantKw === 0) return [[heater, boilers[0]]];
  return kinds.map(([kind, alike]) => {
    const share = plantCapacityKw(alike) / plantKw;
    const { inputKw = 0, storageL, standbyLossW: lossW } = heater;
    const part = { inputKw: share * inputKw, storageL: share * storageL, standbyLossW: lossW && share * lossW };
    return [byClause(clause, { ...heater, id: `${heater.id}/${kind}` }, part), alike[0]];
  });
}

function referenceHeater(given: Heater, boiler: Boiler | undefined, rules: WaterRules): Heater {
  const { clauses } = rules;
  const source = boiler?.source ?? given.source;
  const ownLossW = isUnfired(given) ? tankLossW(given, rules.tankUValue) : standbyLossW(given);
  if (source === 'purchased' && rules.purchasedAs === 'natural-gas')
    return asGasHeater(given, rules, clauses.purchased);
  if (source === 'purchased') {
    const electric = {
      source: 'electric',
      plant: undefined,
      ...UNRATED,
      efficiency: 1,
      standbyLossW: ownLossW,
    } as const;
    return byClause<Heater>(clauses.purchased, given, electric);
  }
  let heater = given;
  if (boiler) {
    heater = byClause<Heater>(clauses.coil, heater, { source, fuel: boiler.fuel, plant: undefined });
    // A coil is sized by its output, and what replaces it must deliver as much.
    const efficiency = waterHeaterEfficiency({ ...heater, ...UNRATED, ...leastRatings(heater, rules) }) ?? 1;
    heater = byClause(clauses.coil, heater, { inputKw: (heater.inputKw ?? 0) / efficiency });
  }
  if (source === 'heat-pump') heater = byClause(clauses.heatPump, heater, { waterLoop: undefined });
  const least = { ...UNRATED, ...leastRatings(heater, rules) };
  // Where the table limits no loss, the design's own earns nothing and costs nothing.
  return byClause<Heater>(clauses.prescriptiveLevel, heater, {
    ...least,
    standbyLossW: standbyLossW({ ...heater, ...least }) ?? ownLossW,
  });
}

/** A gas heater at the prescriptive level, with the tank and the output of one that takes purchased heat. */
export function asGasHeater(given: Heater, rules: WaterRules, clause: string): Heater {
  const gas = byClause<Heater>(clause, given, { source: 'fuel', fuel: 'natural-gas', plant: undefined, ...UNRATED });
  const efficiency = waterHeaterEfficiency({ ...gas, ...leastRatings(gas, rules) }) ?? 1;
  const sized = byClause(clause, gas, { inputKw: (given.inputKw ?? 0) / efficiency });
  const least = leastRatings(sized, rules);
  return byClause<Heater>(clause, sized, {
    ...least,
    standbyLossW: least.standbyLossW ?? tankLossW(given, rules.tankUValue),
  });
}

function leastRatings(heater: Heater, rules: WaterRules): Ratings {
  if (isUnfired(heater)) return {};
  // A heat pump too large for its row is modelled by that row all the same.
  const inputKw = heater.source === 'heat-pump' ? 0 : (heater.inputKw ?? 0);
  const least = rules.minimumsOf({ ...heater, inputKw });
  const lossW = least.standbyLossW ?? percentLossW(heater, least.standbyLossPercent);
  const { uniformEnergyFactor: uniform } = least;
  if (uniform !== undefined && (least.energyFactor === undefined || heater.uniformEnergyFactor !== undefined))
    return ratingsByUniformFactor({ ...heater, ...UNRATED }, Math.max(LEAST_ENERGY_FACTOR, uniform));
  if (least.energyFactor !== undefined) return { energyFactor: Math.max(LEAST_ENERGY_FACTOR, least.energyFactor) };
  const burns = heater.source === 'fuel' && heater.fuel !== 'electricity';
  return {
    efficiency: least.efficiency ?? least.assumedEfficiency ?? (burns ? rules.unlistedEfficiency : 1),
    standbyLossW: lossW,
  };
}

function statedLossW(heater: Heater): number | undefined {
  return standbyLossW(heater) ?? percentLossW(heater, heater.standbyLossPercent);
}

function percentLossW({ storageL }: Heater, percentPerHour: number | undefined): number | undefined {
  return percentPerHour && (percentPerHour / 100) * storageL * WATER_WH_PER_LK * RATED_K;
}

function tankLossW({ storageL }: Heater, uValue: number): number {
  return uValue * M2_PER_FT2 * tankAreaFt2(storageL) * RATED_K;
}

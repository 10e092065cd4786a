import type { AirHeater, AirSystem, Cooler } from '@lintel/design';
import { fanPowerKw, type ModelledBuilding } from '../../building';
import { LEAST_LOAD } from '../../building/model/equipment';
import { byClause } from '../../explain';

const EER_PER_SEER = 1.006;

/** 4.6.9.: this code has its own conversion of SEER. */
export function withEer<Rated extends Pick<Cooler, 'cop' | 'eer' | 'seer'>>(cooler: Rated): Rated {
  const { cop, eer, seer } = cooler;
  return seer === undefined || (cop ?? eer) !== undefined
    ? cooler
    : byClause('4.6.9.', cooler, { eer: EER_PER_SEER * seer } as Partial<Rated>);
}

/** 4.6.8.(2): a furnace is rated by its combustion efficiency, with nothing taken off for its jacket. */
export function withCombustionRating(heater: AirHeater): AirHeater {
  const { source, efficiency, combustionEfficiency } = heater;
  return source === 'furnace' && efficiency === undefined && combustionEfficiency !== undefined
    ? byClause('4.6.8.(2)', heater, { efficiency: combustionEfficiency })
    : heater;
}

/** Without the maker's part-load data, a machine turns down as that of the reference does. */
function unstaged<Machine extends { partLoad?: unknown; stages?: number; leastLoad?: number }>(
  clause: string,
  machine: Machine,
): Machine {
  const { partLoad, stages = 1, leastLoad = LEAST_LOAD } = machine;
  if (partLoad) return machine;
  const changes = { ...(stages !== 1 && { stages: 1 }), ...(leastLoad !== LEAST_LOAD && { leastLoad: LEAST_LOAD }) };
  return byClause(clause, machine, changes as Partial<Machine>);
}

/** No capacity is the text's way of saying no equipment (4.5.2., 4.5.3., Table 4.4.1.A), so it shapes no reference. */
function fitted<Part extends { capacityKw?: number }>(part: Part | undefined): Part | undefined {
  return part?.capacityKw === 0 ? undefined : part;
}

function withHeaters(building: ModelledBuilding, change: (heater: AirHeater) => AirHeater): ModelledBuilding {
  const heater = (given: AirHeater | undefined): AirHeater | undefined => given && change(given);
  return {
    ...building,
    blocks: building.blocks.map((block) => ({
      ...block,
      hvac: { ...block.hvac, baseboards: heater(block.hvac.baseboards), reheat: heater(block.hvac.reheat) },
    })),
    airSystems: building.airSystems.map((system) => ({
      ...system,
      preheat: heater(system.preheat),
      heating: heater(system.heating),
    })),
  };
}

/** The design's equipment, with its ratings read as Sections 4.5. and 4.6. read them. */
export function withRatings(given: ModelledBuilding): ModelledBuilding {
  const building = withHeaters(given, withCombustionRating);
  return {
    ...building,
    blocks: building.blocks.map((block) => {
      const { baseboards, terminalCooling } = block.hvac;
      return {
        ...block,
        hvac: { ...block.hvac, baseboards: fitted(baseboards), terminalCooling: fitted(terminalCooling) },
      };
    }),
    airSystems: building.airSystems.map((system) => ({
      ...system,
      heatPump: fitted(system.heatPump),
      cooling: system.cooling && fitted(withEer(system.cooling)),
    })),
  };
}

export function withoutStages(given: ModelledBuilding): ModelledBuilding {
  const building = withHeaters(given, (heater) => unstaged('4.6.8.(4)', heater));
  return {
    ...building,
    airSystems: building.airSystems.map((system) => ({
      ...system,
      cooling: system.cooling && unstaged('4.6.9.(4)', system.cooling),
    })),
    heatingPlants: building.heatingPlants.map((plant) => ({
      ...plant,
      boilers: plant.boilers.map((boiler) => unstaged('4.7.2.3.(5)', boiler)),
    })),
    coolingPlants: building.coolingPlants.map((plant) => ({
      ...plant,
      chillers: plant.chillers.map((chiller) => unstaged('4.7.3.3.(5)', chiller)),
    })),
  };
}

/** 4.6.9.(6), 4.6.10.1.(5): what a rating holds for the fan is taken off the compressor, so it is at most the fan's power. */
export function withOwnFanInRatings(system: AirSystem): AirSystem {
  const fanKw = fanPowerKw(system.supplyFan, system.supplyAirLps ?? 0) ?? 0;
  const capped = <Part extends { ratedFanKw?: number }>(clause: string, part: Part | undefined): Part | undefined =>
    part && (part.ratedFanKw ?? 0) > fanKw ? byClause(clause, part, { ratedFanKw: fanKw } as Partial<Part>) : part;
  return { ...system, cooling: capped('4.6.9.(6)', system.cooling), heatPump: capped('4.6.10.1.(5)', system.heatPump) };
}

import type { AirSystem } from '@lintel/design';
import {
  perSystem,
  servedOf,
  sizeCoils,
  type ModelledBlock,
  type ModelledBuilding,
  type Shell,
} from '../../../building';
import { byId, sumOf } from '../../../collections';
import { byClause, madeByClause } from '../../../explain';
import { withAirflows } from '../airflows';
import type { Sized } from '../rules';
import { mixKw, sourcesOf } from './energy-sources';
import { isMadeBy, madeFlows, withFans } from './fans';
import type { AirSide, Plan } from './plan';
import { outdoorSupply } from './proposed-blocks';
import { withSystems } from './systems';

/** `base` has the envelope and loads that the systems are to meet, and still the proposed equipment. */
export function sizedSystems({ building: base, shell }: Sized, plan: Plan): AirSide {
  const { clauses } = plan.rules;
  const { building, orders } = withSystems(base, plan);
  const aired = withAirflows(withKeptShares(building, plan), shell, plan.rules, clauses.airflow);
  const fanned = withFans(withRecovery(aired, shell, plan), plan);
  const sized = sizeCoils(
    fanned,
    shell,
    (system) => (system?.heatPump ? { ...plan.oversizing, cooling: 1 } : plan.oversizing),
    { heating: clauses.heatingCapacity, cooling: clauses.coolingCapacity },
  );
  return { building: withFuelShares(withHeatPumpSizes(sized, plan), plan), orders };
}

function withRecovery(building: ModelledBuilding, shell: Shell, plan: Plan): ModelledBuilding {
  const { referenceRecovery, clauses } = plan.rules;
  if (!referenceRecovery) return building;
  const undivided = madeFlows(building, plan);
  const ofDwellings = new Map(
    plan.selections.filter(({ use }) => use === 'residential').map((each) => [each.block.id, outdoorSupply(each)]),
  );
  const airSystems = servedOf(building).map((served): AirSystem => {
    const { system, blocks } = served;
    if (!isMadeBy(plan, system)) return system;
    // The ventilation of dwellings is copied, so it serves one dwelling or many as the design's does.
    const singleDwelling = ofDwellings.get(blocks[0]?.id ?? '')?.system.singleDwelling;
    const due = referenceRecovery(
      { ...served, system: { ...system, singleDwelling } },
      shell,
      undivided.get(system.id),
    );
    return due ? { ...system, heatRecovery: madeByClause(clauses.heatRecovery, { ...due, powerKw: 0 }) } : system;
  });
  return { ...building, airSystems };
}

/** A proposed system that stays for some of its blocks keeps their share of its size. */
function withKeptShares(building: ModelledBuilding, plan: Plan): ModelledBuilding {
  const supplies = new Map(plan.selections.map((each) => [each.block.id, [each.conditioning, each.ventilation]]));
  const before = new Map(servedOf(plan.proposed.building).map((served) => [served.system.id, served]));
  const airSystems = servedOf(building).map(({ system, blocks }): AirSystem => {
    const was = before.get(system.id);
    if (!was || was.blocks.length === blocks.length) return system;
    const stays = new Set(blocks.map(({ id }) => id));
    const lost = (block: ModelledBlock): number =>
      stays.has(block.id) ? 0 : (supplies.get(block.id)?.find((each) => each?.system.id === system.id)?.share ?? 0);
    const share = Math.max(0, 1 - perSystem(was, lost));
    const part = <Part extends object>(of: Part, ...fields: (keyof Part)[]): Part => {
      const sizes = fields
        .filter((field) => of[field] !== undefined)
        .map((field) => [field, share * Number(of[field])]);
      return byClause(plan.rules.clauses.addition, of, Object.fromEntries(sizes) as Partial<Part>);
    };
    const { supplyFan, returnFan, preheat, heating, cooling, heatPump, heatRecovery } = system;
    return {
      ...part(system, 'supplyAirLps'),
      supplyFan: part(supplyFan, 'powerKw'),
      returnFan: returnFan && part(returnFan, 'powerKw'),
      preheat: preheat && part(preheat, 'capacityKw'),
      heating: heating && part(heating, 'capacityKw'),
      cooling: cooling && part(cooling, 'capacityKw', 'ratedFanKw'),
      heatPump: heatPump && part(heatPump, 'capacityKw', 'coldCapacityKw', 'ratedFanKw'),
      heatRecovery: heatRecovery && part(heatRecovery, 'powerKw'),
    };
  });
  return { ...building, airSystems };
}

/** A heat pump heats as much as it cools. One that does not cool keeps the size of its heating load. */
function withHeatPumpSizes(building: ModelledBuilding, plan: Plan): ModelledBuilding {
  const airSystems = servedOf(building).map((served) => {
    const { system } = served;
    if (!system.heatPump || !isMadeBy(plan, system)) return system;
    const terminalsKw = served.ventilatesOnly ? 0 : perSystem(served, ({ hvac }) => hvac.baseboards?.capacityKw ?? 0);
    const capacityKw =
      system.cooling?.capacityKw ?? ((system.heating?.capacityKw ?? 0) + terminalsKw) / plan.oversizing.heating;
    return { ...system, heatPump: byClause(plan.rules.clauses.heatPump, system.heatPump, { capacityKw }) };
  });
  return { ...building, airSystems };
}

/** Where a single-zone unit and its baseboards use different energy, they share the capacity as the design's do. */
function withFuelShares(building: ModelledBuilding, plan: Plan): ModelledBuilding {
  const systems = byId(building.airSystems);
  const blocks = byId(building.blocks);
  const clause = plan.rules.clauses.fuelShares;
  for (const {
    block: { id },
    system: number,
    airHeat,
    terminalHeat,
  } of plan.selections) {
    const block = blocks.get(id);
    const system = systems.get(block?.hvac.system);
    const [baseboards, heating] = [block?.hvac.baseboards, system?.heating];
    if ((number !== 3 && number !== 4) || !block || !system || !baseboards || !heating) continue;
    if (airHeat.length === 0 || terminalHeat.length === 0 || sourcesOf(airHeat) === sourcesOf(terminalHeat)) continue;
    const { units } = block.hvac;
    const allKw = units * (heating.capacityKw ?? 0) + (baseboards.capacityKw ?? 0);
    const airKw = (allKw * mixKw(airHeat)) / sumOf([airHeat, terminalHeat], mixKw);
    systems.set(system.id, { ...system, heating: byClause(clause, heating, { capacityKw: airKw / units }) });
    blocks.set(id, {
      ...block,
      hvac: { ...block.hvac, baseboards: byClause(clause, baseboards, { capacityKw: allKw - airKw }) },
    });
  }
  return { ...building, airSystems: [...systems.values()], blocks: [...blocks.values()] };
}

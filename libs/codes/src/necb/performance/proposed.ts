import { isVariableVolume, type AirSystem, type Building, type Fan, type Pump, type Tower } from '@lintel/design';
import {
  fanPowerKw,
  filled,
  outdoorAirFrom,
  perSystem,
  servedOf,
  serviceOf,
  shellOf,
  sizeCoils,
  sizePlants,
  sizeTowers,
  splitUnits,
  type Climate,
  type ModelledBuilding,
  type Served,
  type Shell,
} from '../../building';
import { byClause } from '../../explain';
import { withAirflows } from './airflows';
import { coolerOf, fanControlFor, heaterOf, systemOf, usualPump, type Circuit } from './equipment';
import { gapsOf } from './gaps';
import { withPlants } from './reference/plants';
import { select } from './reference/selection';
import { sizedSystems } from './reference/sized-systems';
import { surveyBlocks } from './reference/proposed-blocks';
import type { Gap, PerformanceRules, Sized } from './rules';
import { blocksInUse, fullSchedules, scheduleIds } from './usage';

export type Proposal = { readonly sized: Sized } | { readonly gaps: readonly Gap[]; readonly sized?: never };

/** The design with its loads, and with what it leaves out sized or set to the prescriptive level. */
export function proposedOf(building: Building, climate: Climate, rules: PerformanceRules): Proposal {
  const inUse = modelInUse(building, rules);
  const gaps = gapsOf(inUse, rules);
  if (gaps.length > 0) return { gaps };
  const split = splitUnits(withUsualPumps(withStandIns(inUse, rules), rules));
  const shell = shellOf(split, climate);
  const rated = rules.withMinimums(sizeLeftOut(split, shell, rules), rules.clauses.unspecified);
  if (rated.gaps.length > 0) return { gaps: rated.gaps };
  return withRoughIns(building, { building: sizeTowers(rated.building), shell, borrowed: rated.borrowed }, rules);
}

function modelInUse(building: Building, rules: PerformanceRules): ModelledBuilding {
  const blocks = blocksInUse(building, rules.usage, rules.lighting.proposed);
  const schedules = fullSchedules(building, scheduleIds({ ...building, blocks }), rules.usage);
  return { ...building, blocks, schedules, conditions: rules.conditions.proposed };
}

function sizeLeftOut(building: ModelledBuilding, shell: Shell, rules: PerformanceRules): ModelledBuilding {
  const aired = withAirflows(building, shell, rules);
  const fanned = {
    ...aired,
    airSystems: servedOf(aired).map((served) => withFans(withWholeFlow(served, rules), rules)),
  };
  return sizePlants(sizeCoils(fanned, shell, rules.oversizing), shell.weeks);
}

/** A system moves all the air that its blocks get, so a smaller stated flow saves no fan power. */
function withWholeFlow(served: Served, { usage }: PerformanceRules): AirSystem {
  const { system, ventilatesOnly } = served;
  const supplyAirLps = perSystem(served, (block) =>
    Math.max(outdoorAirFrom(served, block), ventilatesOnly ? 0 : (block.hvac.supplyAirLps ?? 0)),
  );
  const understated = supplyAirLps > (system.supplyAirLps ?? 0) + 1e-6;
  return understated ? byClause(usage.clauses.outdoorAir, system, { supplyAirLps }) : system;
}

/** A fan of no stated power is that of the reference building. */
function withFans(system: AirSystem, { fans, clauses }: PerformanceRules): AirSystem {
  const flowLps = system.supplyAirLps ?? 0;
  const variable = isVariableVolume(system);
  const isStated = (fan: Fan): boolean => fanPowerKw(fan, flowLps) !== undefined;
  const rated = (fan: Fan, kind: keyof typeof fans): Fan => {
    if (isStated(fan)) return fan;
    const set = filled(clauses.unspecified, fan, fans[kind]);
    const control = fanControlFor(fanPowerKw(set, flowLps) ?? 0);
    return variable && fan.control === 'riding-curve' ? byClause(clauses.unspecified, set, { control }) : set;
  };
  const { supplyFan } = system;
  const returnFan = system.returnFan ?? (variable && !isStated(supplyFan) ? { control: supplyFan.control } : undefined);
  return {
    ...system,
    supplyFan: rated(supplyFan, variable ? 'variable' : 'constant'),
    ...(returnFan && { returnFan: rated(returnFan, 'return') }),
  };
}

/** Water does not go round by itself. */
function withUsualPumps(building: ModelledBuilding, { clauses }: PerformanceRules): ModelledBuilding {
  const pumped = <Part extends { id: string; pumps: Pump[] }>(part: Part, circuit: Circuit): Part =>
    part.pumps.length > 0 ? part : { ...part, pumps: [usualPump(`${part.id}:pump`, circuit, clauses.unspecified)] };
  const towered = <Part extends { tower?: Tower }>(part: Part): Part =>
    part.tower ? { ...part, tower: pumped(part.tower, 'condenser') } : part;
  return {
    ...building,
    heatingPlants: building.heatingPlants.map((plant) => pumped(plant, 'heating')),
    coolingPlants: building.coolingPlants.map((plant) => towered(pumped(plant, 'cooling'))),
    waterLoops: building.waterLoops.map((loop) => pumped(loop, 'cooling')),
  };
}

/** Makes each roughed-in block heated and cooled, so that its loads can be found. */
function withStandIns(building: ModelledBuilding, { clauses }: PerformanceRules): ModelledBuilding {
  const clause = clauses.roughIn;
  const service = serviceOf(building);
  const cooling = coolerOf(clause, { source: 'direct-expansion' });
  const rough = building.blocks.filter(({ hvac, conditioning }) => hvac.roughIn && conditioning === 'conditioned');
  const toCool = new Set(rough.map(({ hvac }) => hvac.system));
  const added: AirSystem[] = [];
  const blocks = building.blocks.map((block) => {
    if (!block.hvac.roughIn || block.conditioning !== 'conditioned') return block;
    const system = block.hvac.system ?? `rough-in:${block.id}`;
    if (system !== block.hvac.system)
      added.push(systemOf(clause, { id: system, type: 'rooftop', unitPerBlock: true, cooling }));
    const baseboards = service(block).heated ? block.hvac.baseboards : heaterOf(clause, { source: 'electric' });
    return { ...block, hvac: { ...block.hvac, system, baseboards } };
  });
  const cooled = building.airSystems.map((system) =>
    toCool.has(system.id) ? { ...system, cooling: system.cooling ?? cooling } : system,
  );
  return { ...building, blocks, airSystems: [...cooled, ...added] };
}

/** A roughed-in block with no air system gets that of the reference building, which neither gains nor loses. */
function withRoughIns(entered: Building, proposed: Sized, rules: PerformanceRules): Proposal {
  const bare = new Set(entered.blocks.filter(({ hvac }) => hvac.roughIn && !hvac.system).map(({ id }) => id));
  if (bare.size === 0) return { sized: proposed };
  const selections = select(surveyBlocks(proposed, rules), proposed.building, rules).filter(({ block }) =>
    bare.has(block.id),
  );
  const plan = { prefix: 'rough-in', proposed, selections, oversizing: rules.oversizing, rules };
  const { building, gaps, borrowed } = withPlants(sizedSystems(proposed, plan), plan);
  return gaps.length > 0
    ? { gaps }
    : { sized: { building, shell: proposed.shell, borrowed: [...(proposed.borrowed ?? []), ...borrowed] } };
}

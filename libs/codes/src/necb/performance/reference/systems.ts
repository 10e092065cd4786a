import { hasUnitPerBlock, type AirSystem } from '@lintel/design';
import { outdoorAirLps, type ModelledBlock, type ModelledBuilding } from '../../../building';
import { groupBy } from '../../../collections';
import { byClause, madeByClause } from '../../../explain';
import { coolerOf, SUPPLY_TEMPERATURE, systemOf } from '../equipment';
import { Coils } from './coils';
import { sourcesOf } from './energy-sources';
import { featuresOf } from './features';
import type { AirSide, Plan } from './plan';
import { outdoorSupply } from './proposed-blocks';
import type { Selection } from './selection';

type Group = readonly [Selection, ...Selection[]];
type Parts = Pick<AirSystem, 'type'> & Partial<AirSystem>;

const FAN_COILS: readonly Selection['system'][] = [2, 5, 7];
const VENTILATED_APART: readonly Selection['system'][] = [1, ...FAN_COILS, 'through-the-wall'];

/** Gives each selected block its systems and terminals, as yet without sizes. */
export function withSystems(base: ModelledBuilding, plan: Plan): AirSide {
  const { prefix, rules } = plan;
  const coils = new Coils(plan);
  const selections = plan.selections.filter(({ system }) => system !== 'existing');
  const made: AirSystem[] = [];
  const build = (
    role: 'conditioning' | 'ventilation',
    served: readonly Selection[],
    keyOf: (selection: Selection, coils: Coils, plan: Plan) => string,
    partsOf: (group: Group, coils: Coils, plan: Plan) => Parts,
  ): Map<string, string> => {
    const ids = new Map<string, string>();
    for (const [i, group] of [...groupBy(served, (selection) => keyOf(selection, coils, plan)).values()].entries()) {
      const parts = partsOf(group, coils, plan);
      const { system, block } = group[0];
      const kind = role === 'ventilation' ? role : typeof system === 'number' ? `system-${system}` : system;
      const id = `${prefix}:${kind}${parts.unitPerBlock ? `/${block.id}` : `:${i + 1}`}`;
      const bringsOutdoorAir = role === 'ventilation' || !isVentilatedApart(group[0]);
      const features = featuresOf(group, parts, bringsOutdoorAir, coils, rules);
      made.push(systemOf(rules.clauses.systems, { ...parts, ...features, id }));
      for (const each of group) ids.set(each.block.id, id);
    }
    return ids;
  };
  const ventilated = selections.filter((each) => isVentilatedApart(each) && outdoorAirLps(each.block) > 0);
  const systems = build('conditioning', selections.filter(hasAirSystem), conditioningKey, conditioningParts);
  const ventilations = build('ventilation', ventilated, ventilationKey, ventilationParts);

  const selected = new Map(selections.map((selection) => [selection.block.id, selection]));
  const blocks = base.blocks.map((block): ModelledBlock => {
    const selection = selected.get(block.id);
    if (!selection) return block;
    const ownUnits =
      selection.system === 'as-proposed' || selection.use === 'industrial' || selection.use === 'residential';
    const hvac = byClause(rules.clauses.selection, block.hvac, {
      system: systems.get(block.id),
      ventilation: ventilations.get(block.id),
      units: ownUnits ? block.hvac.units : 1,
      supplyAirLps: undefined,
      minimumAirLps: undefined,
      hotDeckAirLps: undefined,
      hotDeckMinimumAirLps: undefined,
      terminalCooling: undefined,
      terminalFan: undefined,
      radiant: false,
    });
    return { ...block, hvac: { ...hvac, ...terminalsOf(selection, coils) } };
  });
  const used = new Set(blocks.flatMap(({ hvac }) => [hvac.system, hvac.ventilation]));
  const airSystems = [...base.airSystems.filter(({ id }) => used.has(id)), ...made];
  return { building: { ...base, blocks, airSystems }, orders: coils.orders };
}

function hasAirSystem({ system, cooled }: Selection): boolean {
  return system !== 1 || cooled;
}

/** Dwellings keep the ventilation system that the design gives them. */
function isVentilatedApart({ system, use, ventilation }: Selection): boolean {
  return VENTILATED_APART.includes(system) || (use === 'residential' && ventilation !== undefined);
}

/** One variable-volume system serves the like blocks of a group. Every other system serves one block. */
function conditioningKey(each: Selection, coils: Coils, { rules }: Plan): string {
  const { system, block, heated, cooled, conditioning, coolingPlant } = each;
  if (system !== 6) return block.id;
  const hours = conditioning?.hours ?? block.schedule;
  const group = rules.system6?.groupOf(block) ?? block.storey;
  return [group, hours, heated, cooled, sourcesOf(coils.airMix(each)), coolingPlant?.id].join(' ');
}

function conditioningParts(group: Group, coils: Coils, { rules }: Plan): Parts {
  const [{ system, heated, cooled, conditioning, heatPump }] = group;
  const heating = (way: Parameters<Coils['heater']>[2]): Partial<AirSystem> =>
    heated ? { heating: coils.heater(group, (each) => coils.airMix(each), way) } : {};
  const cooling = (way: Parameters<Coils['cooler']>[1]): Partial<AirSystem> =>
    cooled ? { cooling: coils.cooler(group, way) } : {};
  // A fan that brings outdoor air follows the schedule in any case. The others cycle if the design's do.
  const unit = {
    unitPerBlock: true,
    fanOperation: conditioning?.system.fanOperation === 'cycling' ? 'cycling' : 'scheduled',
  } as const;
  if (system === 6) {
    const control = rules.system6?.supplyControl;
    const reset = control && {
      supplyTemperature: madeByClause(rules.clauses.variableVolume, { ...SUPPLY_TEMPERATURE, control }),
    };
    return { type: 'variable-volume', ...reset, ...heating('indirect'), ...cooling('water-cooled') };
  }
  if (system === 1 || system === 'through-the-wall')
    return { type: 'packaged-terminal', ...unit, ...cooling('direct') };
  if (system === 5) return { type: 'fan-coil', ...unit, ...cooling('water-cooled') };
  if (FAN_COILS.includes(system)) {
    const heater = heated && { heating: coils.heater(group, (each) => coils.terminalMix(each), 'hydronic') };
    return { type: 'fan-coil', ...unit, ...heater, ...cooling('water-cooled') };
  }
  if (system === 'heat-pump') {
    const compressor = cooled && { cooling: coolerOf(rules.clauses.heatPump, { source: 'direct-expansion' }) };
    return { type: 'rooftop', ...unit, heatPump: coils.heatPump(), ...heating('direct'), ...compressor };
  }
  if (system !== 'as-proposed' || !conditioning) {
    return { type: system === 4 ? 'make-up-air' : 'rooftop', ...unit, ...heating('direct'), ...cooling('direct') };
  }
  const own = conditioning.system;
  const backedUp = own.heating ?? (own.heatPump && !group[0].block.hvac.baseboards);
  return {
    type: own.type,
    ...unit,
    ...(own.changeover && { changeover: own.changeover }),
    ...(own.heatPump && heatPump !== undefined && { heatPump: coils.heatPump() }),
    ...(backedUp && heating(own.heating?.source === 'hot-water' ? 'hydronic' : 'direct')),
    ...cooling(own.cooling?.source === 'chilled-water' ? 'as-proposed' : 'direct'),
  };
}

function ventilationKey(each: Selection, coils: Coils): string {
  const { system, use, block, heated, cooled, coolingPlant } = each;
  const supply = outdoorSupply(each);
  if (use === 'residential' && supply) return supply.system.id;
  return [
    system,
    use === 'rink',
    supply?.hours ?? block.schedule,
    heated,
    cooled,
    sourcesOf(coils.airMix(each)),
    coolingPlant?.id,
  ].join(' ');
}

function ventilationParts(group: Group, coils: Coils, { proposed }: Plan): Parts {
  const [first] = group;
  const own = first.use === 'residential' ? outdoorSupply(first)?.system : undefined;
  const hydronic = FAN_COILS.includes(first.system);
  const heats = own ? (own.heating ?? own.heatPump ?? own.preheat) !== undefined : first.heated;
  const cools = own ? own === first.ventilation?.system && own.cooling !== undefined : first.cooled;
  const way = hydronic || own?.heating?.source === 'hot-water' ? 'indirect' : 'direct';
  // Air warmer than the rooms would only have to be cooled again.
  const roomsC = group.map(({ block }) => proposed.shell.loadsOf(block.id).heatingC).filter(Number.isFinite);
  const temperedFromC = Math.min(SUPPLY_TEMPERATURE.temperedFromC, ...roomsC);
  return {
    type: 'dedicated-outdoor-air',
    unitPerBlock: own !== undefined && hasUnitPerBlock(own),
    supplyTemperature:
      own?.type === 'dedicated-outdoor-air' ? own.supplyTemperature : { ...SUPPLY_TEMPERATURE, temperedFromC },
    ...(heats && { heating: coils.heater(group, (each) => coils.airMix(each), way) }),
    ...(heats && own?.heatPump && first.heatPump !== undefined && { heatPump: coils.heatPump() }),
    ...(cools && { cooling: coils.cooler(group, hydronic ? 'water-cooled' : 'direct') }),
  };
}

function terminalsOf(each: Selection, coils: Coils): Pick<ModelledBlock['hvac'], 'baseboards' | 'reheat'> {
  const { system, heated, block } = each;
  const own = block.hvac.baseboards ?? block.hvac.reheat;
  // A heat pump has terminals only where the design does: they would otherwise take its load at night.
  const asDesigned = system === 'as-proposed' || system === 'heat-pump';
  const needed = asDesigned ? own !== undefined : heated && system !== 2 && system !== 7;
  return {
    reheat: undefined,
    baseboards: needed ? coils.heater([each], (user) => coils.terminalMix(user), 'indirect') : undefined,
  };
}

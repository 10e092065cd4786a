import { blocksBySystem, hasUnitPerBlock, isVariableVolume } from '@lintel/design';
import type { Hvac } from '@lintel/simulation';
import { sumOf } from '../../collections';
import { need, outdoorAirLps, type ModelledBlock, type ModelledBuilding, type ModelledSystem } from '../modelled';
import type { Equipment } from './equipment';
import { controlsOf, inductionRatioOf } from './system-controls';
import { reheatsByFan } from './terminals';
import { at, weekOf, weighted, type Weeks } from './weeks';
import { exhaustM3s } from './zones';

/** A system with the blocks that it serves. */
export interface Served {
  readonly system: ModelledSystem;
  readonly blocks: readonly ModelledBlock[];
  /** How many like systems the building has. */
  readonly copies: number;
  readonly ventilatesOnly: boolean;
}

/** For a building in which each system with `unitPerBlock` serves one block, as `splitUnits` leaves it. */
export function servedOf(building: Pick<ModelledBuilding, 'airSystems' | 'blocks'>): Served[] {
  const served = blocksBySystem(building.blocks);
  return building.airSystems.flatMap((system) => {
    const blocks = served.get(system.id) ?? [];
    const [first] = blocks;
    if (!first) return [];
    const copies = hasUnitPerBlock(system) ? first.multiplier * first.hvac.units : 1;
    return [{ system, blocks, copies, ventilatesOnly: system.type === 'dedicated-outdoor-air' }];
  });
}

/** What one copy of a block gets of its outdoor air from this system. */
export function outdoorAirFrom({ ventilatesOnly }: Served, block: ModelledBlock): number {
  return ventilatesOnly || block.hvac.ventilation === undefined ? outdoorAirLps(block) : 0;
}

/** Sums something given for one copy of each block over one copy of the system. */
export function perSystem({ blocks, copies }: Served, of: (block: ModelledBlock) => number): number {
  return sumOf(blocks, (block) => block.multiplier * of(block)) / copies;
}

/** What one copy of a block is supplied at the least. */
export function leastAirLps(served: Served, block: ModelledBlock): number {
  const { supplyAirLps = 0, minimumAirLps = 0, hotDeckMinimumAirLps = minimumAirLps } = block.hvac;
  const leastLps = isVariableVolume(served.system) ? Math.min(minimumAirLps, hotDeckMinimumAirLps) : supplyAirLps;
  return Math.max(outdoorAirFrom(served, block), leastLps);
}

/** The least outdoor air of one copy of a system, while it supplies `supplyLps`. Its airflows must be set. */
export function intakeLps(served: Served, supplyLps: number = served.system.supplyAirLps ?? 0): number {
  const rule = outdoorAirRuleOf(served);
  if (!rule) return perSystem(served, (block) => outdoorAirFrom(served, block));
  return rule === 'all' ? supplyLps : Math.min(supplyLps, 1000 * rule.flowM3s + rule.share * supplyLps);
}

/** A fixed share is set so that the blocks still have their outdoor air at the least supply. */
function outdoorAirRuleOf(served: Served): Hvac.AirSystem['outdoorAir'] {
  const { leastOutdoorAir: least, outdoorAirControl } = served.system;
  if (served.ventilatesOnly) return undefined;
  if (outdoorAirControl === 'all-outdoor-air') return 'all';
  if (least) return 'share' in least ? { flowM3s: 0, share: least.share } : { flowM3s: least.flowLps / 1000, share: 0 };
  if (outdoorAirControl !== 'fixed-share') return undefined;
  const outdoorLps = perSystem(served, (block) => outdoorAirFrom(served, block));
  return { flowM3s: 0, share: outdoorLps && outdoorLps / perSystem(served, (block) => leastAirLps(served, block)) };
}

export function airSystemsOf(building: ModelledBuilding, weeks: Weeks, equipment: Equipment): Hvac.AirSystem[] {
  return servedOf(building).map((served) => {
    const { system, blocks, copies, ventilatesOnly } = served;
    const { preheat, heatPump, heating, cooling, economizer, heatRecovery, returnFan, supplyTemperature } = system;
    const flowLps = need(system.supplyAirLps, `the airflow of ${system.id}`);
    const variable = isVariableVolume(system) || (ventilatesOnly && system.demandControl !== undefined);
    const outdoorLps = perSystem(served, (block) => outdoorAirFrom(served, block));
    const scheduled = system.fanOperation !== 'cycling' || outdoorLps > 0;
    const schedules = [...new Set(blocks.map(({ schedule }) => schedule))].map((id) => weeks(id, 'fans'));
    const used = new Set(blocks.flatMap(({ spaces }) => spaces.map(({ loads }) => loads.schedule)));
    const returned = heatRecovery ? returnedShare(served, weeks, outdoorLps) : 0;
    const onSchedule = weekOf((hour) => (scheduled && schedules.some((week) => at(week, hour) > 0) ? 1 : 0));
    const dampers = weighted([...used].map((id) => [1, weeks(id, 'outdoorAir')]));
    const { placement, motorInAirstream = true, motorEfficiency, includedInRating = true } = system.supplyFan;
    const unrated = includedInRating ? {} : { ratedFanKw: 0 };
    return {
      id: system.id,
      copies,
      ventilatesOnly,
      terminals: blocks.map((block) => terminalOf(served, block, equipment)),
      running: system.fanOperation === 'always' ? weekOf(() => 1) : onSchedule,
      ventilating: weekOf((hour) => at(onSchedule, hour) * at(dampers, hour)),
      outdoorAir: outdoorAirRuleOf(served),
      supplyFan: {
        ...equipment.fan(system.supplyFan, flowLps, variable),
        heatShare: motorInAirstream ? 1 : motorEfficiency,
        blowsThrough: placement === 'blow-through',
      },
      returnFan: returnFan && equipment.fan(returnFan, flowLps, variable),
      ...controlsOf(system),
      coldestC: supplyTemperature.coldestC,
      warmestC: supplyTemperature.warmestC,
      preheat: preheat && { heater: equipment.heater(preheat), toC: system.preheatToC },
      heaters: [
        ...(heatPump ? [equipment.heatPump({ ...unrated, ...heatPump })] : []),
        ...(heating ? [equipment.heater(heating)] : []),
      ],
      cooling: cooling && equipment.cooler({ ...unrated, ...cooling }),
      economizer: economizer && {
        byEnthalpy: economizer.control === 'enthalpy',
        highLimitC: economizer.highLimitC ?? Infinity,
        integrated: economizer.integrated,
        mostShare: economizer.mostShare,
      },
      recovery: heatRecovery && {
        sensible: returned * heatRecovery.sensibleEffectiveness,
        latent: returned * heatRecovery.latentEffectiveness,
        powerW: 1000 * heatRecovery.powerKw,
      },
      leastOutdoorAirShare: system.demandControl?.leastShare,
      humidifier: system.humidifier,
    };
  });
}

function terminalOf(served: Served, block: ModelledBlock, equipment: Equipment): Hvac.Terminal {
  const { supplyAirLps, minimumAirLps, hotDeckAirLps, hotDeckMinimumAirLps, reheat } = block.hvac;
  const { system } = served;
  const outdoorAirM3s = outdoorAirFrom(served, block) / 1000;
  if (served.ventilatesOnly) return { zone: block.id, supplyM3s: outdoorAirM3s, outdoorAirM3s };
  // Too little supply air must not save on ventilation.
  const flowM3s = (lps: number | undefined): number =>
    Math.max(outdoorAirM3s, need(lps, `the airflow of ${block.id}`) / 1000);
  return {
    zone: block.id,
    supplyM3s: flowM3s(supplyAirLps),
    minimumM3s: isVariableVolume(system) ? need(minimumAirLps, `the least airflow of ${block.id}`) / 1000 : undefined,
    outdoorAirM3s,
    reheat: reheat && !reheatsByFan(block, system) ? equipment.heater(reheat) : undefined,
    inductionRatio: inductionRatioOf(system),
    hotDeck:
      system.type === 'variable-dual-duct'
        ? {
            supplyM3s: flowM3s(hotDeckAirLps ?? supplyAirLps),
            minimumM3s: flowM3s(hotDeckMinimumAirLps ?? minimumAirLps),
          }
        : undefined,
  };
}

/** Air that the blocks' own fans exhaust gives up no heat. */
export function returnedShare(served: Served, weeks: Weeks, outdoorLps: number): number {
  const exhaust = weighted(
    served.blocks.map((block) => [(1000 * block.multiplier) / served.copies, exhaustM3s(block, weeks)]),
  );
  return outdoorLps > 0 ? Math.max(0, 1 - Math.max(...exhaust) / outdoorLps) : 0;
}

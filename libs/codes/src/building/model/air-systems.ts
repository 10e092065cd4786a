import { blocksBySystem, hasUnitPerBlock, type AirSystem } from '@lintel/design';
import type { Hvac } from '@lintel/simulation';
import {
  need,
  outdoorAirLps,
  sumOf,
  type ModelledBlock,
  type ModelledBuilding,
  type ModelledSystem,
} from '../modelled';
import type { Equipment } from './equipment';
import { at, weekOf, weighted, type Weeks } from './weeks';
import { exhaustM3s } from './zones';

/** The ends of an outdoor reset of the supply air. */
const RESET_OUTDOOR_C = { coldC: 10, warmC: 21 };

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

export function supplyControlOf({
  type,
  supplyTemperature,
}: AirSystem): 'tempered' | 'load' | 'constant' | 'warmest-block' | 'outdoor-reset' {
  if (type === 'dedicated-outdoor-air') return 'tempered';
  const { control } = supplyTemperature;
  if (type === 'variable-volume') return control ?? 'constant';
  return control === undefined || control === 'warmest-block' ? 'load' : control;
}

export function airSystemsOf(building: ModelledBuilding, weeks: Weeks, equipment: Equipment): Hvac.AirSystem[] {
  return servedOf(building).map((served) => {
    const { system, blocks, copies, ventilatesOnly } = served;
    const { preheat, heatPump, heating, cooling, economizer, heatRecovery, returnFan, supplyTemperature } = system;
    const flowLps = need(system.supplyAirLps, `the airflow of ${system.id}`);
    const variable = system.type === 'variable-volume' || (ventilatesOnly && system.demandControl !== undefined);
    const outdoorLps = perSystem(served, (block) => outdoorAirFrom(served, block));
    const scheduled = system.fanOperation === 'scheduled' || outdoorLps > 0;
    const schedules = [...new Set(blocks.map(({ schedule }) => schedule))].map((id) => weeks(id, 'fans'));
    const used = new Set(blocks.flatMap(({ spaces }) => spaces.map(({ loads }) => loads.schedule)));
    const returned = heatRecovery ? returnedShare(served, weeks, outdoorLps) : 0;
    return {
      id: system.id,
      copies,
      ventilatesOnly,
      terminals: blocks.map((block) => terminalOf(served, block, equipment)),
      running: weekOf((hour) => (scheduled && schedules.some((week) => at(week, hour) > 0) ? 1 : 0)),
      ventilating: weighted([...used].map((id) => [1, weeks(id, 'outdoorAir')])),
      supplyFan: equipment.fan(system.supplyFan, flowLps, variable),
      returnFan: returnFan && equipment.fan(returnFan, flowLps, variable),
      control: controlOf(system),
      coldestC: supplyTemperature.coldestC,
      warmestC: supplyTemperature.warmestC,
      preheat: preheat && { heater: equipment.heater(preheat), toC: system.preheatToC },
      heaters: [...(heatPump ? [equipment.heatPump(heatPump)] : []), ...(heating ? [equipment.heater(heating)] : [])],
      cooling: cooling && equipment.cooler(cooling),
      economizer: economizer && {
        byEnthalpy: economizer.control === 'enthalpy',
        highLimitC: economizer.highLimitC ?? Infinity,
        integrated: economizer.integrated,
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
  const { supplyAirLps, minimumAirLps, reheat } = block.hvac;
  const outdoorAirM3s = outdoorAirFrom(served, block) / 1000;
  if (served.ventilatesOnly) return { zone: block.id, supplyM3s: outdoorAirM3s, outdoorAirM3s };
  return {
    zone: block.id,
    // Too little supply air must not save on ventilation.
    supplyM3s: Math.max(outdoorAirM3s, need(supplyAirLps, `the airflow of ${block.id}`) / 1000),
    minimumM3s:
      served.system.type === 'variable-volume'
        ? need(minimumAirLps, `the least airflow of ${block.id}`) / 1000
        : undefined,
    outdoorAirM3s,
    reheat: reheat && equipment.heater(reheat),
  };
}

function controlOf(system: AirSystem): Hvac.SupplyControl {
  const { coldestC, resetToC: topC, temperedFromC, temperedToC } = system.supplyTemperature;
  switch (supplyControlOf(system)) {
    case 'tempered':
      return { kind: 'band', fromC: temperedFromC, toC: temperedToC };
    case 'constant':
      return { kind: 'band', fromC: coldestC, toC: coldestC };
    case 'outdoor-reset':
      return { kind: 'outdoor-reset', topC, ...RESET_OUTDOOR_C };
    case 'warmest-block':
      return { kind: 'warmest-zone', topC };
    case 'load':
      return { kind: 'load' };
  }
}

/** Air that the blocks' own fans exhaust gives up no heat. */
export function returnedShare(served: Served, weeks: Weeks, outdoorLps: number): number {
  const exhaust = weighted(
    served.blocks.map((block) => [(1000 * block.multiplier) / served.copies, exhaustM3s(block, weeks)]),
  );
  return outdoorLps > 0 ? Math.max(0, 1 - Math.max(...exhaust) / outdoorLps) : 0;
}

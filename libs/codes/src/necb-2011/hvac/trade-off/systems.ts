import type { AirHeater, AirSystem, Block, Building } from '@lintel/design';
import { running } from '../../../building';
import { byId } from '../../../collections';
import { SMALL_GAS_FURNACE_KW } from '../efficiency-table';
import { ratedEquipment } from '../../../necb/hvac/rated';
import type { Scope, Unit } from '../../../necb/hvac/scope';

/** What the trade-off counts as one system: an air system or the heaters of some blocks, with any make-up air. */
export interface Traded {
  readonly element: string;
  /** Whose fans and coils count. Left out for heaters alone. */
  readonly unit?: Unit;
  readonly blocks: readonly Block[];
  /** What brings the outdoor air. Of several, that which recovers least. */
  readonly ventilator?: AirSystem;
  /** Of Table 5.3.1.1., where the equipment shows it. */
  readonly evidentType?: number;
}

export function tradedSystems({ units, blocks, building }: Scope): Traded[] {
  const judged = byId(units.map(({ system }) => system));
  const loops = byId(building.waterLoops);
  const ventilatorOf = (served: readonly Block[]): AirSystem | undefined =>
    served
      .flatMap(({ hvac }) => judged.get(hvac.ventilation ?? hvac.system ?? '') ?? [])
      .sort((a, b) => (a.heatRecovery?.sensibleEffectiveness ?? 0) - (b.heatRecovery?.sensibleEffectiveness ?? 0))[0];
  const byHeaters = ({ hvac }: Block): boolean => hvac.system === undefined && hvac.baseboards !== undefined;
  const radiation = (heated: readonly Block[]): number => (heated.every(({ hvac }) => hvac.radiant) ? 23 : 27);

  const withAir = units.flatMap((unit): Traded[] => {
    const { system } = unit;
    if (system.type !== 'dedicated-outdoor-air') {
      const evidentType = typeOf(unit, loops);
      return [{ element: system.id, unit, blocks: unit.blocks, ventilator: ventilatorOf(unit.blocks), evidentType }];
    }
    const heated = unit.blocks.filter(byHeaters);
    return heated.length > 0
      ? [{ element: system.id, unit, blocks: heated, ventilator: system, evidentType: radiation(heated) }]
      : [];
  });
  const airless = blocks.filter((block) => byHeaters(block) && !judged.has(block.hvac.ventilation ?? ''));
  return airless[0]
    ? [...withAir, { element: airless[0].id, blocks: airless, evidentType: radiation(airless) }]
    : withAir;
}

const CONSTANT_VOLUME = [2, 3, 4, 6, 7, 8, 10, 11, 12, 19, 20, 21, 24, 26];
/** The types of Table 5.3.1.1. for which each kind of air system can stand. */
const POSSIBLE_TYPES: Readonly<Record<AirSystem['type'], readonly number[]>> = {
  'variable-volume': [1, 5, 7, 8, 9, 13],
  'constant-volume': CONSTANT_VOLUME,
  multizone: [10, 11],
  'dual-duct': [12],
  'variable-dual-duct': [13],
  induction: [19, 20, 21],
  rooftop: [3, 6, 8, 11],
  'make-up-air': CONSTANT_VOLUME,
  'dedicated-outdoor-air': [19, 20, 21, 23, 24, 27],
  'fan-coil': [14, 15, 16, 19, 20, 21, 22, 24, 26],
  'packaged-terminal': [22, 26],
  'water-source': [17, 18],
  'unit-heater': [25, 26],
};

/** Undefined where the equipment does not show it, or cannot be of the type that is stated. */
export function tradedType({ unit, evidentType }: Traded): number | undefined {
  const stated = unit?.system.tradeOff?.type;
  if (!unit || stated === undefined) return evidentType;
  return POSSIBLE_TYPES[unit.system.type].includes(stated) ? stated : undefined;
}

function typeOf(
  { system, blocks }: Unit,
  loops: ReadonlyMap<string | undefined, Building['waterLoops'][number]>,
): number | undefined {
  const { type, cooling, heating, heatPump } = system;
  const packaged = type === 'rooftop' || type === 'make-up-air' || cooling?.source === 'direct-expansion';
  switch (type) {
    case 'variable-volume':
      if (blocks.some(({ hvac }) => hvac.terminalFan)) return 9;
      return packaged ? 5 : 1;
    case 'multizone':
      return packaged ? 11 : 10;
    case 'dual-duct':
      return 12;
    case 'variable-dual-duct':
      return 13;
    case 'induction':
      return system.changeover ? 19 : 20;
    case 'fan-coil':
      if (system.changeover && !packaged) return 14;
      // With both duties, only the designer knows how many pipes it has.
      return packaged ? 22 : cooling && heating?.source === 'hot-water' ? undefined : 14;
    case 'packaged-terminal':
      return 22;
    case 'water-source': {
      const source = loops.get(heatPump?.waterLoop ?? cooling?.waterLoop ?? '')?.source;
      return source === 'boiler-and-tower' ? 17 : source === 'ground' ? 18 : undefined;
    }
    case 'unit-heater':
      return 25;
    default:
      if (blocks.some(({ hvac }) => hvac.reheat)) return packaged ? 6 : 2;
      return packaged ? 3 : 4;
  }
}

/** The elements that put a building outside the trade-off: 5.3.1.1.(1)(c) and the note to Table 5.3.1.1. */
export function barringElements(scope: Scope): string[] {
  const { heatingPlants, coolingPlants } = scope;
  const isGas = (fuel: AirHeater['fuel']): boolean => fuel === 'natural-gas' || fuel === 'propane';
  const furnaces = ratedEquipment(scope).filter(
    ({ machine, capacityKw = Infinity }) =>
      machine.kind === 'furnace' &&
      (machine.fuel === 'wood' ||
        (machine.equipment === 'unit-heater' && isGas(machine.fuel) && capacityKw < SMALL_GAS_FURNACE_KW)),
  );
  const boilers = heatingPlants
    .flatMap((plant) => running(plant.boilers))
    .filter(({ source, fuel }) => source === 'purchased' || (source === 'fuel' && fuel === 'wood'));
  const chillers = coolingPlants
    .flatMap((plant) => running(plant.chillers))
    .filter(({ type }) => type === 'purchased' || type === 'direct-fired' || type.endsWith('-effect'));
  return [...furnaces.map(({ element }) => element), ...[...boilers, ...chillers].map(({ id }) => id)];
}

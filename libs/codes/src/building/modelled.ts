import type { AirSystem, Block, Building, Chiller, Fan, Pump, Schedule, Space } from '@lintel/design';
import type { Hvac } from '@lintel/simulation';
import { sumOf } from '../collections';

/** How one copy of a space is used, at its peak. An edition sets these from the design and its own tables. */
export interface SpaceLoads {
  /** The id of one of the building's `schedules`. */
  readonly schedule: string;
  readonly occupants: number;
  readonly sensibleWPerPerson: number;
  readonly latentWPerPerson: number;
  readonly equipmentW: number;
  readonly lightingW: number;
  /** What controls leave of the lighting power. */
  readonly lightingFactor: number;
  readonly hotWaterW: number;
  readonly outdoorAirLps: number;
}

export interface ModelledSpace extends Space {
  readonly loads: SpaceLoads;
}

export interface ModelledBlock extends Omit<Block, 'spaces'> {
  readonly spaces: ModelledSpace[];
  /** Of its thermostat and fans. */
  readonly schedule: string;
  /** Raises the heating set points, and lowers the cooling ones. */
  readonly setPointShiftK?: number;
}

export interface ModelledSystem extends AirSystem {
  /** Of one copy, in place of the sum of its blocks' outdoor air: a flow, or a share of the air that it supplies. */
  readonly leastOutdoorAir?: { readonly flowLps: number } | { readonly share: number };
}

/**
 * An edition may add this to a heater, a heat pump or a boiler. It then heats by electricity at this COP,
 * with all its capacity, at any temperature and load.
 */
export interface ConstantCop {
  readonly constantCop?: number;
}

export type FullSchedule = Pick<Schedule, 'id' | 'label' | 'outdoorAir'> &
  Required<Omit<Schedule, 'id' | 'label' | 'basedOn' | 'outdoorAir'>>;

type Operation = Building['operation'];

export interface Conditions extends Operation {
  /** The parts of the envelope above ground whose area `leakageLpsPerM2` multiplies. */
  readonly leakageThrough: 'walls' | 'walls-and-roofs';
  /** Multiplies every solar heat gain coefficient. */
  readonly shgcFactor: number;
  /** On from dusk to dawn. */
  readonly exteriorLightingKw: number;
}

/**
 * A building as an edition hands it to the engine. Its envelope has every U-value and SHGC.
 * Before it is simulated it must also be sized, and have the efficiency and fan power of all its equipment.
 */
export interface ModelledBuilding extends Omit<Building, 'blocks' | 'airSystems' | 'schedules' | 'operation'> {
  readonly blocks: ModelledBlock[];
  readonly airSystems: ModelledSystem[];
  /** All that it uses, the code's own included. */
  readonly schedules: FullSchedule[];
  readonly conditions: Conditions;
}

export interface CompressorCurves {
  readonly capacity: Hvac.TemperatureCurve;
  readonly inputRatio: Hvac.TemperatureCurve;
  /** Left out where the code has none that can be used. */
  readonly partLoad?: Hvac.PartLoadCurve;
}

/** An edition's curves, for equipment that brings none of its own. */
export interface EquipmentCurves {
  readonly boiler: Readonly<Record<'non-condensing' | 'condensing' | 'modulating', Hvac.PartLoadCurve>>;
  readonly furnace: EquipmentCurves['boiler'];
  readonly waterHeater: Hvac.PartLoadCurve;
  readonly directExpansion: Required<CompressorCurves>;
  readonly heatPump: Required<CompressorCurves>;
  readonly chiller: (chiller: Pick<Chiller, 'type' | 'condenser'>) => CompressorCurves | undefined;
  readonly tower: Hvac.Tower['capacity'];
  readonly fan: Readonly<Record<Fan['control'], Hvac.PartLoadCurve>>;
  readonly pump: Readonly<Record<Exclude<Pump['control'], 'constant'>, Hvac.PartLoadCurve>>;
}

/** For a value that the edition had to supply. Its absence is our fault, never the designer's. */
export function need<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`The model lacks ${what}`);
  return value;
}

/** Of one copy. */
export function outdoorAirLps({ spaces }: ModelledBlock): number {
  return sumOf(spaces, ({ loads }) => loads.outdoorAirLps);
}

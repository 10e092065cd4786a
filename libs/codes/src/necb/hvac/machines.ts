import {
  hasUnitPerBlock,
  type AirHeater,
  type AirSystem,
  type Boiler,
  type Chiller,
  type Cooler,
  type WaterLoop,
} from '@lintel/design';

export type CoolerKind = NonNullable<Cooler['equipment']>;
export type FurnaceKind = NonNullable<AirHeater['equipment']>;
export type HeaterPlace = 'heating' | 'preheat' | 'reheat' | 'baseboards';

export interface Compressor {
  readonly kind: 'cooler' | 'heat-pump';
  readonly equipment: CoolerKind;
  readonly reversible: boolean;
  /** Its heating section is electric, or it has none. */
  readonly electricSection: boolean;
  readonly upflow: boolean;
  /** What feeds its water loop, if it has one. */
  readonly loop?: WaterLoop['source'];
}

/** All that picks a row of an efficiency table, apart from the size. */
export type Machine =
  | Compressor
  | { readonly kind: 'furnace'; readonly equipment: FurnaceKind; readonly fuel: AirHeater['fuel'] }
  | ({ readonly kind: 'boiler' } & Pick<Boiler, 'source' | 'fuel'>)
  | ({ readonly kind: 'chiller' } & Pick<Chiller, 'type' | 'condenser'>);

/** Each is named as the field of the design that holds it. */
export type Metric =
  | 'seer'
  | 'eer'
  | 'cop'
  | 'icop'
  | 'iplv'
  | 'scop'
  | 'coldCop'
  | 'hspf'
  | 'afue'
  | 'efficiency'
  | 'combustionEfficiency';
export type Ratings = Readonly<Partial<Record<Metric, number>>>;

export interface Row {
  /** Empty where the table sets none. */
  readonly minimums: Ratings;
  /** The table leaves the matter, or part of it, to a product standard. */
  readonly byStandard?: true;
  /** The nearest figure of the code, for a model of equipment whose own row has none that can be used. */
  readonly nearest?: Ratings;
}

export type EfficiencyTable = (machine: Machine, capacityKw: number) => Row;

export function compressorOf(system: AirSystem, kind: Compressor['kind'], loops: readonly WaterLoop[]): Compressor {
  const { cooling, heating, heatPump } = system;
  const loopId = heatPump?.waterLoop ?? cooling?.waterLoop;
  return {
    kind,
    equipment:
      (cooling?.source === 'direct-expansion' || kind === 'cooler' ? cooling?.equipment : undefined) ??
      usualKind(system, kind),
    reversible: heatPump !== undefined,
    electricSection: heating === undefined || heating.source === 'electric',
    upflow: cooling?.upflow ?? false,
    loop: loopId === undefined ? undefined : loops.find(({ id }) => id === loopId)?.source,
  };
}

function usualKind({ type, cooling, heatPump }: AirSystem, kind: Compressor['kind']): CoolerKind {
  if (heatPump?.waterLoop !== undefined) return 'water-source';
  if (kind === 'cooler' && cooling?.waterLoop !== undefined) return heatPump ? 'water-source' : 'water-cooled';
  if (type === 'packaged-terminal') return type;
  return type === 'fan-coil' ? 'split' : 'single-package';
}

/** A heat pump is classed by its cooling capacity, in both modes. */
export function compressorKw({ cooling, heatPump }: AirSystem, kind: Compressor['kind']): number | undefined {
  return kind === 'cooler' || cooling?.source === 'direct-expansion' ? cooling?.capacityKw : heatPump?.capacityKw;
}

export function furnaceOf({ equipment, fuel }: AirHeater, place: HeaterPlace, type?: AirSystem['type']): Machine {
  // A heater in the room or its duct is no rooftop unit, and cannot take that one's exemption.
  const indoors = place === 'baseboards' || place === 'reheat' || (type !== undefined && hasUnitPerBlock({ type }));
  const stated = equipment === 'rooftop' && indoors ? undefined : equipment;
  return { kind: 'furnace', fuel, equipment: stated ?? usualFurnace(place, type) };
}

function usualFurnace(place: HeaterPlace, type?: AirSystem['type']): FurnaceKind {
  if (place === 'baseboards' || (place === 'heating' && type === 'unit-heater')) return 'unit-heater';
  if (place !== 'heating') return 'duct';
  return type === 'rooftop' ? type : 'warm-air';
}

export function boilerOf({ source, fuel }: Boiler): Machine {
  return { kind: 'boiler', source, fuel };
}

export function chillerOf({ type, condenser }: Chiller): Machine {
  return { kind: 'chiller', type, condenser };
}

import type { Model, Series, ZoneFabric } from '../model';

/** 168 values that repeat through the year. The first is from 00:00 to 01:00 on 1 January. */
export type Week = Float64Array;

/** Over the rated value. `loadC` is the entering wet bulb of a cooling coil, or the water that a plant supplies. */
export type TemperatureCurve = (loadC: number, sourceC: number) => number;
/** Input over that at full load, by load over the available capacity. */
export type PartLoadCurve = (load: number) => number;

export type Use =
  | 'heating'
  | 'cooling'
  | 'fans'
  | 'pumps'
  | 'heatRejection'
  | 'humidification'
  | 'hotWater'
  | 'lighting'
  | 'exteriorLighting'
  | 'receptacles'
  | 'process'
  | 'elevators';

/** A building whose zones are served by equipment of finite capacity. Sizes are those of one copy. */
export interface ServicedModel extends Model<ServicedZone> {
  readonly airSystems: readonly AirSystem[];
  readonly heatingLoops: readonly HeatingLoop[];
  readonly coolingLoops: readonly CoolingLoop[];
  readonly waterLoops: readonly WaterLoop[];
  readonly serviceWater: readonly ServiceWater[];
  /** Only metered. The heat that they give off is in the zones' gains. */
  readonly scheduledLoads: readonly ScheduledLoad[];
}

export interface ScheduledLoad {
  readonly use: Use;
  readonly fuel: string;
  readonly powerW: Week;
  /** It draws power only while the sun is down. */
  readonly afterDark?: boolean;
}

export interface ServicedZone extends ZoneFabric {
  readonly convectiveGainW: Week;
  readonly radiantGainW: Week;
  /** Goes to the return air while a fan runs, and otherwise to the room. */
  readonly returnGainW: Week;
  readonly latentGainW: Week;
  readonly leakageM3s: Week;
  /** For each m/s of the wind at the zone's height. */
  readonly leakagePerWindM3s: number;
  /** People present, as a share of the peak. */
  readonly occupancy: Week;
  /** Infinite in an hour without such control. */
  readonly heatingC: Week;
  readonly coolingC: Week;
  /** Output goes from none to full between this far either side of a set point. */
  readonly throttlingK: number;
  readonly baseboards?: Heater;
  /** A dry chilled-water coil. Unless it `needsAir` from the zone's system, it works at any hour. */
  readonly cooler?: { readonly capacityW: number; readonly loop: string; readonly needsAir: boolean };
  readonly fan?: TerminalFan;
  /** The zone through which its return air passes. */
  readonly plenum?: string;
}

/** It moves the air of one zone. It also runs for as long as its heater or the zone's cooler needs it. */
export interface TerminalFan {
  readonly powerW: number;
  /** Above 0 while it runs. Left out, it cycles with the zone's load. */
  readonly running?: Week;
  /** It stops while the supply air is more than this. */
  readonly upToM3s?: number;
  readonly heater?: Heater;
}

export interface PartLoad {
  readonly curve: PartLoadCurve;
  /** Equal modules, of which one at a time runs at part load. */
  readonly stages: number;
  /** Of a stage. Below this it cycles, and its input falls in proportion. */
  readonly leastLoad: number;
}

export interface Compressor {
  /** Gross, as rated. */
  readonly capacityW: number;
  /** As rated, with any outdoor fan and without the indoor fan. */
  readonly inputW: number;
  readonly capacity: TemperatureCurve;
  /** Of the input for each watt of output. */
  readonly inputRatio: TemperatureCurve;
  readonly partLoad: PartLoad;
  /** Left out, it works against the outdoor air. */
  readonly waterLoop?: string;
}

export type Heater =
  | {
      readonly kind: 'burner';
      readonly capacityW: number;
      readonly fuel: string;
      readonly efficiency: number;
      readonly partLoad: PartLoad;
    }
  | { readonly kind: 'electric'; readonly capacityW: number }
  | { readonly kind: 'hot-water'; readonly capacityW: number; readonly loop: string }
  | (Compressor & { readonly kind: 'heat-pump'; readonly cutoffC: number });

export type CoolingCoil = { readonly sensibleShare: number } & (
  | (Compressor & { readonly kind: 'direct-expansion' })
  | { readonly kind: 'chilled-water'; readonly capacityW: number; readonly loop: string }
);

export interface Terminal {
  readonly zone: string;
  readonly supplyM3s: number;
  /** While the zone is occupied. Left out, the flow is constant. */
  readonly minimumM3s?: number;
  readonly outdoorAirM3s: number;
  readonly reheat?: Heater;
  /** Room air that the supply draws over `reheat`, over the supply. */
  readonly inductionRatio?: number;
  /** The limits of a variable flow from a hot deck. Left out, those of the cold. */
  readonly hotDeck?: { readonly supplyM3s: number; readonly minimumM3s: number };
}

export interface Fan {
  readonly powerW: number;
  /** By flow over the design flow. */
  readonly curve: PartLoadCurve;
}

export type SupplyControl =
  /** As the zone that needs the coldest air asks, within the limits. */
  | { readonly kind: 'load' }
  | { readonly kind: 'band'; readonly fromC: number; readonly toC: number }
  | { readonly kind: 'warmest-zone'; readonly topC: number }
  | { readonly kind: 'outdoor-reset'; readonly topC: number; readonly coldC: number; readonly warmC: number };

export type HotDeckControl =
  | { readonly kind: 'constant' }
  | { readonly kind: 'coldest-zone'; readonly bottomC: number }
  | { readonly kind: 'outdoor-reset'; readonly bottomC: number; readonly coldC: number; readonly warmC: number };

export interface AirSystem {
  readonly id: string;
  readonly copies: number;
  readonly terminals: readonly Terminal[];
  /** It brings outdoor air alone, before any other system acts. */
  readonly ventilatesOnly: boolean;
  /** 1 while the fans run. At other times they cycle to meet a load, with no outdoor air. */
  readonly running: Week;
  /** Above 0 while it takes in outdoor air. Left out, whenever it runs. */
  readonly ventilating?: Week;
  /** Left out, it cycles for either load. */
  readonly cyclesFor?: 'heating' | 'nothing';
  /** `heatShare` of its power warms the air: left out, all. Unless it blows through the coils, it draws through them. */
  readonly supplyFan: Fan & { readonly heatShare?: number; readonly blowsThrough?: boolean };
  readonly returnFan?: Fan;
  readonly control: SupplyControl;
  /** With this, the heaters warm a deck of their own up to `warmestC`, and `control` is that of the cold deck. */
  readonly hotDeck?: HotDeckControl;
  /** Two pipes: the water coils of the unit, or else of its terminals, only cool between these hours of the year, and only heat outside them. */
  readonly changeover?: {
    readonly coolingFromHour: number;
    readonly heatingFromHour: number;
    readonly atTerminals: boolean;
  };
  /** In place of the sum of its terminals' outdoor air: a flow plus a share of the supply, or all at any hour. */
  readonly outdoorAir?: { readonly flowM3s: number; readonly share: number } | 'all';
  readonly coldestC: number;
  readonly warmestC: number;
  readonly preheat?: { readonly heater: Heater; readonly toC: number };
  /** In the order in which they are loaded. */
  readonly heaters: readonly Heater[];
  readonly cooling?: CoolingCoil;
  readonly economizer?: {
    readonly byEnthalpy: boolean;
    readonly highLimitC: number;
    readonly integrated: boolean;
    /** Of the design flow. Left out, all. */
    readonly mostShare?: number;
  };
  readonly recovery?: { readonly sensible: number; readonly latent: number; readonly powerW: number };
  /** The share of its outdoor air that an empty zone gets. Left out, all. */
  readonly leastOutdoorAirShare?: number;
  readonly humidifier?: { readonly fuel: string; readonly efficiency: number; readonly relativeHumidity: number };
}

export interface Pump {
  readonly powerW: number;
  /** Of its power, that ends up in the water. */
  readonly heatShare: number;
  /** By the loop's load over its capacity. */
  readonly curve: PartLoadCurve;
  readonly always: boolean;
}

export interface HeatingLoop {
  readonly id: string;
  /** In the order in which they are loaded. */
  readonly heaters: readonly Heater[];
  /** For each heater, the load at which it joins those before it. With these, all that run share the load. */
  readonly startsAtW?: readonly number[];
  readonly pumps: readonly Pump[];
  readonly supplyC: (outdoorC: number) => number;
}

export interface Tower {
  readonly capacityW: number;
  /** What it can reject, over its rated capacity. */
  readonly capacity: (rangeK: number, approachK: number, wetBulbC: number) => number;
  readonly dropK: number;
  readonly leavingC: number;
  readonly fan: Fan;
  readonly pumps: readonly Pump[];
}

export interface Chiller extends Compressor {
  readonly onTower: boolean;
  /** The plant's load at which it joins those before it. Left out, when they are full. */
  readonly startsAtW?: number;
  /** What `inputW` is drawn from: a fuel, or the heating loop of an absorption chiller. */
  readonly drive: { readonly fuel: string } | { readonly loop: string };
  readonly recovery?: { readonly share: number; readonly loop?: string; readonly serviceWater?: string };
}

export interface CoolingLoop {
  readonly id: string;
  readonly chillers: readonly Chiller[];
  readonly pumps: readonly Pump[];
  readonly tower?: Tower;
  readonly supplyC: number;
  /** At this outdoor wet bulb or less, the tower alone cools the loop. */
  readonly freeCoolingToC?: number;
  readonly processLoadW?: Series;
}

export interface WaterLoop {
  readonly id: string;
  readonly pumps: readonly Pump[];
  /** The heat that its machines reject at full load. */
  readonly capacityW: number;
  /** Ground or water. At full load the loop lies `riseK` above or below it. */
  readonly source?: { readonly temperatureC: Series; readonly riseK: number };
  /** A heating loop that keeps it from falling below a temperature. */
  readonly backup?: { readonly loop: string; readonly lowestC: number };
  readonly tower?: Tower;
}

export interface ServiceWater {
  readonly id: string;
  readonly loadW: Week;
  readonly lossW: number;
  readonly storageWh: number;
  readonly supplyC: number;
  readonly heaters: readonly Heater[];
  readonly pumps: readonly Pump[];
}

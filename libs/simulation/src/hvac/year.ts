import type { Use } from './model';

/** A quantity summed over the hours of each month: Wh for a power. */
export type Monthly = Float64Array;

export interface ServicedYear {
  readonly accounts: readonly {
    readonly owner: string;
    readonly use: Use;
    readonly fuel: string;
    readonly monthlyWh: Monthly;
  }[];
  readonly hourlyW: ReadonlyMap<string, Float64Array>;
  readonly zones: readonly ServicedZoneYear[];
  readonly airSystems: readonly AirSystemYear[];
  /** Heating, cooling and water loops, and service water. */
  readonly plants: readonly PlantYear[];
}

export interface Shortfall {
  /** In which the air lay outside the throttling range by more than the tolerance. */
  readonly hours: number;
  /** Of those, the hours in which the supply air was at its limit of temperature, so that only more air would help. */
  readonly airLimitedHours: number;
  /** The most that was lacking in an hour, for one copy. */
  readonly peakW: number;
}

export interface ServicedZoneYear {
  readonly id: string;
  readonly heating: Shortfall;
  readonly cooling: Shortfall;
  readonly meanAirC: Monthly;
  readonly meanHumidityRatio: Monthly;
  /** Of baseboards and reheat, for all the copies. */
  readonly terminalHeatWh: Monthly;
  /** Of its cooler, for all the copies. Left out where it has none. */
  readonly terminalCoolingWh?: Monthly;
  /** The rest are for one copy. */
  readonly transmittedSolarJ: number;
  readonly balanceJ: Readonly<
    Record<'supplied' | 'removed' | 'internal' | 'solar' | 'outdoorAir' | 'surfaces' | 'couplings' | 'stored', number>
  >;
}

/** For all the copies. */
export interface AirSystemYear {
  readonly id: string;
  readonly heatingWh: Monthly;
  /** The part of the heating that heat pumps gave. */
  readonly heatPumpWh: Monthly;
  readonly sensibleCoolingWh: Monthly;
  readonly latentCoolingWh: Monthly;
  readonly outdoorAirKg: number;
  /** Hours in which a coil could not give what was asked of it. */
  readonly unmetHeatingHours: number;
  readonly unmetCoolingHours: number;
}

export interface PlantYear {
  readonly id: string;
  readonly loadWh: Monthly;
  readonly peakLoadW: number;
  /** Hours at each tenth of the capacity. */
  readonly partLoadHours: readonly number[];
  readonly unmetHours: number;
}

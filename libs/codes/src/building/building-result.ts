import type { AirSystem, Fuel } from '@lintel/design';
import type { Hvac } from '@lintel/simulation';
import type { HouseResult } from '../house/house-result';

/** Finer than `EndUse`, into which each falls. */
export type DetailedUse = Hvac.Use;

export interface EnergyUse {
  readonly use: DetailedUse;
  readonly fuel: Fuel;
  readonly energyGJ: number;
}

/** Sizes are of one copy. */
export interface BlockResult {
  readonly id: string;
  readonly multiplier: number;
  readonly floorAreaM2: number;
  readonly system?: string;
  readonly heated: boolean;
  readonly cooled: boolean;
  /** From the sizing runs, without outdoor air. */
  readonly peakHeatingKw: number;
  readonly peakCoolingKw: number;
  readonly supplyAirLps: number;
  readonly outdoorAirLps: number;
  readonly terminalHeatingKw: number;
  readonly terminalCoolingKw?: number;
  readonly unmetHeatingHours: number;
  readonly unmetCoolingHours: number;
  /** What its baseboards draw by themselves. */
  readonly energy: readonly EnergyUse[];
}

/** For all the copies of the system together. */
export interface AirSystemResult {
  readonly id: string;
  readonly type: AirSystem['type'];
  readonly blocks: readonly string[];
  readonly copies: number;
  readonly supplyAirLps: number;
  readonly outdoorAirLps: number;
  readonly supplyFanKw: number;
  readonly returnFanKw: number;
  readonly heatingKw: number;
  readonly coolingKw: number;
  readonly heatingDeliveredGJ: number;
  /** The part of that which heat pumps gave. */
  readonly heatPumpDeliveredGJ: number;
  readonly coolingDeliveredGJ: number;
  readonly unmetHeatingHours: number;
  readonly unmetCoolingHours: number;
  /** What it draws by itself. A plant's energy is the plant's. */
  readonly energy: readonly EnergyUse[];
}

export interface PlantResult {
  readonly id: string;
  readonly kind: 'heating' | 'cooling' | 'water-loop' | 'service-water';
  readonly capacityKw: number;
  readonly peakLoadKw: number;
  readonly loadGJ: number;
  /** Hours at each tenth of the capacity. */
  readonly partLoadHours: readonly number[];
  readonly unmetHours: number;
  readonly energy: readonly EnergyUse[];
}

export interface BuildingDetail {
  readonly endUses: readonly (EnergyUse & { readonly monthlyGJ: readonly number[] })[];
  /** The highest hourly draw of each fuel in use. */
  readonly peakKw: Readonly<Partial<Record<Fuel, number>>>;
  /** Installed output by what it finally draws on. Purchased energy counts as electricity. */
  readonly capacityKw: Readonly<Record<'heating' | 'cooling' | 'hotWater', Readonly<Partial<Record<Fuel, number>>>>>;
  readonly blocks: readonly BlockResult[];
  readonly airSystems: readonly AirSystemResult[];
  readonly plants: readonly PlantResult[];
}

/** A simulated year of a large building. `underheatedHours` is that of its worst block. */
export interface BuildingResult extends HouseResult {
  readonly building: BuildingDetail;
}

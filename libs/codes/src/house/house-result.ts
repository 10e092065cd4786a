import type { Fuel } from '@lintel/design';

export type EndUse = 'heating' | 'cooling' | 'fans' | 'pumps' | 'hotWater' | 'lighting' | 'equipment';
export type LossComponent = 'ceilings' | 'walls' | 'windows' | 'doors' | 'exposedFloors' | 'foundations' | 'air';

/** A simulated year of a house. */
export interface HouseResult {
  readonly floorAreaM2: number;
  readonly volumeM3: number;
  /** Lost with every heated space at its set point and no sun or internal gains. Hours of net gain count as zero. */
  readonly grossHeatLossGJ: number;
  /** Adds up to the gross heat loss. `air` is leakage and ventilation, after heat recovery. */
  readonly heatLossGJ: Readonly<Record<LossComponent, number>>;
  /** Heat put into the spaces and their ventilation air, before any efficiency. */
  readonly heatingDeliveredGJ: number;
  readonly coolingDeliveredGJ: number;
  readonly energyGJ: Readonly<Record<EndUse | 'total', number>>;
  readonly fuelGJ: Readonly<Record<Fuel, number>>;
  readonly monthlyHeatingDeliveredGJ: readonly number[];
  /** The steady loss at the January design temperature. */
  readonly designHeatLossW: number;
  readonly solarGainGJ: number;
  readonly internalGainGJ: number;
  readonly hotWaterLoadGJ: number;
  /** Leakage alone, and with the fans, as means over the year. */
  readonly airChangesPerHour: { readonly natural: number; readonly total: number };
  /** Hours in which the stated heating equipment falls short. */
  readonly underheatedHours: number;
  /** The largest gap in the year's energy balance of any zone, as a share of the heat that passed through it. */
  readonly balanceError: number;
}

import { pow } from '@lintel/climate';
import type { ServiceWaterHeater } from '@lintel/design';

/** What the table of water heaters asks of one. Empty where it has no row. */
export interface HeaterMinimums {
  readonly efficiency?: number;
  readonly energyFactor?: number;
  readonly uniformEnergyFactor?: number;
  readonly standbyLossW?: number;
  readonly standbyLossPercent?: number;
  /** No requirement, but what the table tells calculations to use. */
  readonly assumedEfficiency?: number;
}

export type SizedHeater = ServiceWaterHeater & { readonly inputKw: number };

type ByFuel = Readonly<Record<'gas' | 'oil', number>>;

/** An edition's figures for service water. */
export interface WaterRules {
  readonly edition: string;
  readonly minimumsOf: (heater: SizedHeater) => HeaterMinimums;
  /** Where a row lists several ratings. */
  readonly oneRatingSuffices: boolean;
  /** The least thermal efficiency of a boiler that heats service water, and of a pool heater. */
  readonly boilerEfficiency: ByFuel;
  readonly poolEfficiency: ByFuel;
  /** What stands for purchased heat in the reference. */
  readonly purchasedAs: 'electricity' | 'natural-gas';
  /** Models a burner for which the table has no row. */
  readonly unlistedEfficiency: number;
  /** Of a tank that the table does not cover, W/(m²·K). */
  readonly tankUValue: number;
  readonly showerLpm: number;
  /** Infinite where there is no limit. */
  readonly lavatoryLpm: Readonly<Record<'private' | 'public' | 'health-care', number>>;
  readonly clauses: Readonly<Record<'prescriptiveLevel' | 'heatPump' | 'coil' | 'purchased' | 'pumps', string>>;
}

export const LITRES_PER_GALLON = 3.785411784;
export const M2_PER_FT2 = 0.09290304;

/** Of a tank five times as tall as it is wide (NECB 2011, 6.3.2.3. and 6.3.2.4.). */
export function tankAreaFt2(storageL: number): number {
  const diameterFt = 0.32409 * pow(storageL / LITRES_PER_GALLON, 1 / 3);
  return 5.5 * Math.PI * diameterFt * diameterFt;
}

/** Nothing in it turns energy into heat, so the table of water heaters leaves its tank out. */
export function isUnfired({ source }: ServiceWaterHeater): boolean {
  return source === 'indirect' || source === 'purchased';
}

export function isInstantaneous({ instantaneous, storageL }: ServiceWaterHeater): boolean {
  return instantaneous ?? storageL === 0;
}

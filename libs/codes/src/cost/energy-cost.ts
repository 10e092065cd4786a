import type { Fuel, Notice, Tariff } from '@lintel/design';

/** Money is in dollars, to the cent. */
export interface Charges {
  /** In the unit that is billed. */
  readonly quantity: number;
  /** The highest mean draw of an hour. */
  readonly peakKw: number;
  readonly energyCharge: number;
  readonly demandCharge: number;
  readonly fixedCharge: number;
  /** What lifts the other charges to the minimum bill. */
  readonly minimumTopUp: number;
  readonly total: number;
}

/** A year of one fuel. */
export interface FuelBill extends Charges {
  readonly fuel: Fuel;
  readonly billedIn: Tariff['billedIn'];
  /** The total over the quantity. */
  readonly averageRate: number;
  readonly months: readonly Charges[];
}

export interface AnnualCost {
  /** Left out while a fuel is `missing`. */
  readonly total?: number;
  /** Fuels in use that have no tariff. */
  readonly missing: readonly Fuel[];
  readonly bills: readonly FuelBill[];
}

/** It informs, and decides nothing. */
export interface EnergyCost {
  readonly proposed?: AnnualCost;
  readonly reference?: AnnualCost;
  /** The reference's total less the proposed's. */
  readonly saving?: number;
  /** Unlike warnings, these need no answer. */
  readonly notes: readonly Notice[];
}

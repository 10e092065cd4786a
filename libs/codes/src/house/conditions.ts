/** How a house is run: by its own `operation`, or as a code prescribes. Each list has 24 hours, from midnight. */
export interface Conditions {
  readonly heatingC: {
    readonly living: readonly number[];
    readonly basement: readonly number[];
    readonly crawlspace: readonly number[];
  };
  readonly coolingC: number;
  /** Where nothing cools a space, heat that would lift it above this is vented. */
  readonly ventAboveC: number;
  /** Sensible heat from people, lights and appliances. */
  readonly internalGainsW: readonly number[];
  /** Released in a heated basement, where there is one. */
  readonly basementGainShare: number;
  /** Reported as end uses. Their heat is part of `internalGainsW`. */
  readonly lightingKwhPerDay: number;
  readonly equipmentKwhPerDay: number;
  readonly hotWater: {
    readonly deliveryC: number;
    /** Litres an hour at `deliveryC`, showers left out. */
    readonly drawsL: readonly number[];
    /** Litres an hour of mixed water at `showerC`. */
    readonly showersL: readonly number[];
    readonly showerC: number;
    /** Left out, it follows the ground temperature of the weather year. */
    readonly mainsC?: number;
  };
  /** Whether the circulation fan of forced-air heating also runs while the principal ventilation does. */
  readonly circulatesVentilation: boolean;
  /** Solar absorptance of foundation walls above grade, and of doors in them. Left out, 0.4. */
  readonly foundationAbsorptance?: number;
}

/** Outdoor temperatures for sizing equipment. */
export interface DesignTemperatures {
  readonly januaryC: number;
  readonly julyC: number;
}

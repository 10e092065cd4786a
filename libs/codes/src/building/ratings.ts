import type { AirHeater, AirHeatPump, Cooler, Fan, Pump, ServiceWaterHeater } from '@lintel/design';

const BTU_PER_WH = 3.412142;
/** What leaves through the jacket, between the flue test and the water test. */
const JACKET_LOSS = 0.007;
/** The energy factor test draws 243 L a day through 42.8 K, which is this mean load. */
const RATING_DRAW_W = 504;
const RECOVERY_EFFICIENCY = { fuel: 0.8, electric: 1 };

type Burner = Pick<AirHeater, 'efficiency' | 'afue' | 'combustionEfficiency'>;

/** From whichever rating is given. The conversions of AFUE are those of MNECB 4.6.8 and 4.7.2.3. */
export function thermalEfficiency(
  { efficiency, afue, combustionEfficiency }: Burner,
  kind: 'furnace' | 'boiler',
): number | undefined {
  if (efficiency !== undefined) return efficiency;
  if (combustionEfficiency !== undefined) return combustionEfficiency - JACKET_LOSS;
  if (afue === undefined) return undefined;
  if (kind === 'boiler') return afue < 0.8 ? 0.1 * afue + 0.725 : 0.875 * afue + 0.105;
  return Math.min(1, afue <= 0.835 ? 0.2907 * afue + 0.5787 : 1.1116 * afue - 0.098185);
}

/** At 35 °C, indoor fan included. SEER is converted as by Wassmer (2003), whose fit peaks at SEER 28. */
export function coolingCop({ cop, eer, seer }: Pick<Cooler, 'cop' | 'eer' | 'seer'>): number | undefined {
  const capped = seer === undefined ? undefined : Math.min(seer, 28);
  const ratio = eer ?? (capped && 1.12 * capped - 0.02 * capped * capped);
  return cop ?? (ratio && ratio / BTU_PER_WH);
}

/** At 8.3 °C, indoor fan included. HSPF is converted as by Wassmer (2003), whose fit peaks at HSPF 12.2. */
export function heatingCop({ cop, hspf }: Pick<AirHeatPump, 'cop' | 'hspf'>): number | undefined {
  const capped = hspf === undefined ? undefined : Math.min(hspf, 12.2);
  return cop ?? (capped && 0.6239 * capped - 0.0255 * capped * capped);
}

export function fanPowerKw(
  { powerKw, pressurePa, efficiency }: Pick<Fan, 'powerKw' | 'pressurePa' | 'efficiency'>,
  flowLps: number,
): number | undefined {
  return (
    powerKw ??
    (pressurePa === undefined || efficiency === undefined ? undefined : (flowLps * pressurePa) / efficiency / 1e6)
  );
}

/** Pure water, 4.18 kJ/(kg·K). */
export function waterFlowLps(capacityKw: number, differenceK: number): number {
  return capacityKw / (4.18 * differenceK);
}

/** `flowLps` is that of the plant, for a pump that states none. */
export function pumpPowerKw(pump: Pump, flowLps: number): number {
  return (
    pump.powerKw ?? ((pump.flowLps ?? flowLps) * (pump.headKpa ?? 0)) / 1000 / pump.efficiency / pump.motorEfficiency
  );
}

/** Output over input while it fires, or its COP. A tank's energy factor includes its standby loss, so is not this. */
export function waterHeaterEfficiency({
  source,
  efficiency,
  energyFactor,
  cop,
  storageL,
}: ServiceWaterHeater): number | undefined {
  if (source === 'indirect' || source === 'purchased') return 1;
  if (source === 'heat-pump') return cop ?? energyFactor;
  if (efficiency !== undefined || energyFactor === undefined)
    return efficiency ?? (source === 'electric' ? 1 : undefined);
  return Math.min(1, storageL > 0 ? Math.max(energyFactor, RECOVERY_EFFICIENCY[source]) : energyFactor);
}

/** Of one heater: as rated, or what its energy factor leaves unexplained. Undefined for a tank with neither. */
export function standbyLossW(heater: ServiceWaterHeater): number | undefined {
  const { standbyLossW: rated, energyFactor, storageL } = heater;
  if (rated !== undefined || storageL === 0) return rated ?? 0;
  const efficiency = waterHeaterEfficiency(heater);
  return efficiency === undefined || energyFactor === undefined
    ? undefined
    : RATING_DRAW_W * Math.max(0, efficiency / energyFactor - 1);
}

import { peakLoads, type DesignDays, type Hvac, type Model, type ZoneFabric } from '@lintel/simulation';
import { weekOf } from '../../building/model/weeks';

/** A block of the detailed trade-off, which has nothing but its fabric, its leakage and a thermostat. */
export interface BareBlock {
  readonly zone: ZoneFabric;
  readonly airM3s: number;
  readonly heatingC: Hvac.Week;
  readonly coolingC: Hvac.Week;
}

export function steady(value: number): Hvac.Week {
  return weekOf(() => value);
}

/** 3.3.4.9.(11) and (12), 3.3.4.10.(9) and (10): the peak loads of each block at its mean set points. */
export function capacitiesOf(
  model: Omit<Model, 'zones'> & { readonly zones: readonly BareBlock[] },
  days: DesignDays,
): { heatingCapacityW: number; coolingCapacityW: number }[] {
  const none = steady(0);
  const zones = model.zones.map(({ zone, airM3s, heatingC, coolingC }) => ({
    ...zone,
    convectiveGainW: none,
    radiantGainW: none,
    returnGainW: none,
    latentGainW: none,
    occupancy: none,
    leakageM3s: steady(airM3s),
    leakagePerWindM3s: 0,
    heatingC: steady(meanWhileOn(heatingC) ?? -Infinity),
    coolingC: steady(meanWhileOn(coolingC) ?? Infinity),
    throttlingK: 0,
  }));
  return peakLoads({ ...model, zones }, days).map(({ heatingW, coolingW }) => ({
    heatingCapacityW: Math.max(...heatingW),
    coolingCapacityW: Math.max(...coolingW),
  }));
}

function meanWhileOn(week: Hvac.Week): number | undefined {
  const on = week.filter(Number.isFinite);
  return on.length > 0 ? on.reduce((sum, celsius) => sum + celsius) / on.length : undefined;
}

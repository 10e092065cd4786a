import type { AirHeater, Boiler, Fuel, HeatingPlant } from '@lintel/design';
import { running } from '../../../building';
import { sumOf, totals } from '../../../collections';

export type Source = Fuel | 'purchased';
/** Capacity in kW by source, in the order of use. */
export type Mix = readonly (readonly [Source, number])[];

/** A heater of no capacity still tells which energy the design uses. */
const LEAST_KW = 1e-9;

export function merged(...mixes: readonly Mix[]): Mix {
  return [...totals(mixes.flat())];
}

export function mixKw(mix: Mix): number {
  return sumOf(mix, ([, kw]) => kw);
}

export function scaledTo(mix: Mix, kw: number): Mix {
  const factor = Math.max(kw, LEAST_KW) / mixKw(mix);
  return mix.map(([source, share]) => [source, factor * share]);
}

export function sourcesOf(mix: Mix): string {
  return mix.map(([source]) => source).join('+');
}

export function boilerSource({ source, fuel }: Boiler): Source {
  if (source === 'fuel') return fuel;
  return source === 'purchased' ? source : 'electricity';
}

/** Heat pumps are left out, unless they are all that it has. */
export function plantMix({ boilers }: HeatingPlant): Mix {
  const firm = running(boilers).filter(({ source }) => source !== 'heat-pump');
  const sized = firm.filter(({ capacityKw = 0 }) => capacityKw > 0);
  if (firm.length === 0) return [['electricity', 1]];
  return merged((sized.length > 0 ? sized : firm).map((boiler) => [boilerSource(boiler), boiler.capacityKw || 1]));
}

/** Of `share` of a heater. */
export function heaterMix(
  heater: AirHeater | undefined,
  share: number,
  plants: ReadonlyMap<string | undefined, HeatingPlant>,
): Mix {
  if (!heater) return [];
  const plant = heater.source === 'hot-water' ? plants.get(heater.plant) : undefined;
  const own: Mix = [[heater.source === 'furnace' ? heater.fuel : 'electricity', 1]];
  return scaledTo(plant ? plantMix(plant) : own, share * (heater.capacityKw ?? 0));
}

import { effectiveRsi, layerRsi } from '../assemblies/layers';
import { HEAT_CAPACITIES } from '../assemblies/materials';
import type { Assembly, AssemblyLayer } from './assemblies';
import type { Surface } from './surfaces';

export const OUTSIDE_FILM_RSI = 0.03;

export function tiltOf({ kind, tiltDeg }: Pick<Surface, 'kind' | 'tiltDeg'>): number {
  return tiltDeg ?? { roof: 0, wall: 90, floor: 180 }[kind];
}

/** For heat that flows up, across and down, m²·K/W. */
export function insideFilmRsi(tiltDeg: number): number {
  return tiltDeg < 60 ? 0.11 : tiltDeg > 120 ? 0.16 : 0.12;
}

export function filmsRsi(surface: Pick<Surface, 'kind' | 'tiltDeg' | 'beyond'>): number {
  const inside = insideFilmRsi(tiltOf(surface));
  return inside + { outdoors: OUTSIDE_FILM_RSI, ground: 0, block: inside, adiabatic: inside }[surface.beyond];
}

/** With the air films of the place where it is used. Undefined for an assembly that is still to be described. */
export function uValueOf(
  { uValue, layers }: Pick<Assembly, 'uValue' | 'layers'>,
  surface: Pick<Surface, 'kind' | 'tiltDeg' | 'beyond'>,
): number | undefined {
  return uValue ?? (layers && 1 / effectiveRsi(layers, filmsRsi(surface)).rsi);
}

export function thermalPropertiesOf(layer: AssemblyLayer): { rsi: number; heatCapacityKjPerM2K: number } {
  const known = layer.material && HEAT_CAPACITIES[layer.material];
  const ofMaterial = !known
    ? 0
    : 'kjPerM2K' in known
      ? known.kjPerM2K
      : (known.kjPerM3K * (layer.thicknessMm ?? 0)) / 1000;
  return { rsi: layerRsi(layer), heatCapacityKjPerM2K: layer.heatCapacityKjPerM2K ?? ofMaterial };
}

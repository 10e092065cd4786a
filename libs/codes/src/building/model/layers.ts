import { filmsRsi, thermalPropertiesOf, uValueOf, type Assembly, type Surface } from '@lintel/design';
import type { Layer } from '@lintel/simulation';
import { sumOf } from '../../collections';
import { LEAST_RSI } from '../../faces';

const layer = (resistanceM2KW: number, capacityKj: number): Layer => ({
  resistanceM2KW,
  capacityJM2K: 1000 * capacityKj,
});

const GYPSUM = layer(0.08, 11);
export const SLAB: Layer = layer(0.04, 230);
/** With 45.5 kJ/(m²·K) in all, as the wood-frame wall of NECB 2011 Note A-8.4.4.5.(1). The core takes up the U-value. */
const LIGHTWEIGHT = [GYPSUM, layer(1, 0), layer(0.15, 34.5)];
const PARTITIONS = { wall: [GYPSUM, layer(0.18, 0), GYPSUM], floor: [SLAB], roof: [SLAB] };
/** Of what encloses an unheated space and is not described (NECB 2011, 3.1.1.7). */
const ENCLOSURE_U_VALUE = 6.25;

/** From the inside out, with the resistance that gives the assembly's U-value. */
export function layersOf(assembly: Assembly | undefined, surface: Surface): Layer[] {
  const inside = surface.beyond === 'block' || surface.beyond === 'adiabatic';
  const uValue = (assembly && uValueOf(assembly, surface)) ?? (inside ? undefined : ENCLOSURE_U_VALUE);
  if (uValue === undefined) return PARTITIONS[surface.kind];
  const stated = assembly?.layers?.map(thermalPropertiesOf).map((each) => layer(each.rsi, each.heatCapacityKjPerM2K));
  const layers = stated ?? (surface.beyond === 'ground' ? [SLAB, layer(1, 0)] : LIGHTWEIGHT);
  return withResistance(layers, Math.max(LEAST_RSI, 1 / uValue - filmsRsi(surface)));
}

export function resistanceOf(layers: readonly Layer[]): number {
  return sumOf(layers, ({ resistanceM2KW }) => resistanceM2KW);
}

/** The insulation, which is the layer that resists most, takes up the difference if it can. */
function withResistance(layers: readonly Layer[], rsi: number): Layer[] {
  const total = resistanceOf(layers);
  if (total === 0) return [...layers, layer(rsi, 0)];
  const most = Math.max(...layers.map(({ resistanceM2KW }) => resistanceM2KW));
  const core = layers.findIndex(({ resistanceM2KW }) => resistanceM2KW === most);
  const coreRsi = most + rsi - total;
  return layers.map((each, i) => ({
    ...each,
    resistanceM2KW: coreRsi < 0 ? (each.resistanceM2KW * rsi) / total : i === core ? coreRsi : each.resistanceM2KW,
  }));
}

/** The layers from the inside face to the middle of the resistance. */
export function nearHalf(layers: readonly Layer[]): Layer[] {
  let leftRsi = resistanceOf(layers) / 2;
  return layers.flatMap(({ resistanceM2KW, capacityJM2K }) => {
    if (leftRsi <= 1e-12) return [];
    const share = Math.min(1, leftRsi / resistanceM2KW);
    leftRsi -= resistanceM2KW;
    return [{ resistanceM2KW: share * resistanceM2KW, capacityJM2K: share * capacityJM2K }];
  });
}

import { thermalPropertiesOf, type AssemblyLayer } from '@lintel/design';
import { sumOf } from '../../collections';

/** The heavier of the two lightweight walls of Note A-8.4.4.5.(1), kJ/(m²·K). */
export const LIGHTWEIGHT_KJ = 45.5;
/** A layer that stores more than this for each unit of RSI is structure or finish. Mineral wool stores about 4. */
const INSULATION_KJ_PER_RSI = 30;
/** On a slab, less than this is a floor covering. */
const LEAST_SLAB_INSULATION_RSI = 0.35;

/**
 * The design's layers in their order, with the insulation varied to give `rsi`, or added outside where there is none.
 * They keep their heat capacity, from the inside out, until `mostKj` is spent.
 */
export function referenceLayers(
  layers: readonly AssemblyLayer[],
  rsi: number,
  mostKj: number,
  buried: boolean,
): AssemblyLayer[] {
  const plain = layers.map(thermalPropertiesOf);
  const [found] = plain
    .filter((layer) => layer.heatCapacityKjPerM2K <= INSULATION_KJ_PER_RSI * layer.rsi)
    .filter((layer) => layer.rsi >= (buried ? LEAST_SLAB_INSULATION_RSI : 0))
    .sort((a, b) => b.rsi - a.rsi);
  const insulation = found ?? { rsi: 0, heatCapacityKjPerM2K: 0 };
  const restRsi = sumOf(plain, (layer) => (layer === insulation ? 0 : layer.rsi));
  const scale = restRsi > rsi ? rsi / restRsi : 1;
  let leftKj = mostKj;
  return (found ? plain : [...plain, insulation]).map((layer) => {
    const heatCapacityKjPerM2K = Math.min(leftKj, layer.heatCapacityKjPerM2K);
    leftKj -= heatCapacityKjPerM2K;
    const layerRsi = layer === insulation ? Math.max(0, rsi - restRsi) : scale * layer.rsi;
    return { rsi: Number(layerRsi.toFixed(4)), heatCapacityKjPerM2K: Number(heatCapacityKjPerM2K.toFixed(4)) };
  });
}

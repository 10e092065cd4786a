import type { AssemblyLayer } from '@lintel/design';
import type { Piece } from '../../necb/envelope/take-off';

export type Construction = 'wall' | 'atticRoof' | 'joistRoof' | 'roof' | 'joistFloor' | 'floor';

const layer = (rsi: number, heatCapacityKjPerM2K: number): AssemblyLayer => ({ rsi, heatCapacityKjPerM2K });

/** The engine varies the layer that resists most until the assembly has its U-value. */
const INSULATION = layer(1, 0);
const AIR_SPACE = layer(0.18, 0);
const GYPSUM_15 = layer(0.094, 13);
const GYPSUM_12 = layer(0.075, 10.5);

/** Tables 5.3.5.A to C, from the inside out. They give thicknesses only: the properties are usual values of ours. */
const LAYERS: Readonly<Record<Construction, AssemblyLayer[]>> = {
  wall: [GYPSUM_15, INSULATION, AIR_SPACE, layer(0.075, 165)],
  atticRoof: [GYPSUM_15, INSULATION],
  joistRoof: [GYPSUM_15, INSULATION, layer(0.104, 8)],
  roof: [layer(0.0001, 5.5), INSULATION, layer(0.06, 16), layer(0.035, 70)],
  joistFloor: [layer(0.165, 12.5), AIR_SPACE, INSULATION, GYPSUM_12],
  floor: [layer(0.029, 95), INSULATION, GYPSUM_12],
};

export function constructionOf({ role, exposure, assembly }: Piece): Construction {
  const stated = assembly?.mnecb?.construction;
  if (role === 'wall') return role;
  if (role === 'floor') return stated === 'joist-floor' ? 'joistFloor' : role;
  if (stated === 'attic-roof' || exposure === 'unconditioned') return 'atticRoof';
  return stated === 'joist-roof' ? 'joistRoof' : role;
}

/** From the side of the block that lists the surface. */
export function layersFor(piece: Piece): AssemblyLayer[] {
  const layers = LAYERS[constructionOf(piece)];
  return piece.listedIn === piece.encloses ? layers : layers.toReversed();
}

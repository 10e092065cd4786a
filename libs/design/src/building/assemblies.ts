import * as z from 'zod';
import { layer } from '../assemblies/layers';
import { between, named } from '../fields';
import { share } from './common';
import { envelopeFields } from './envelope-fields';
import { mnecbFields } from './mnecb-fields';

const MAX_LAYERS = 20;

const storingLayer = layer.safeExtend({
  heatCapacityKjPerM2K: between(
    0,
    5000,
    'Heat that the layer stores. Left out, that of its material, or none.',
  ).optional(),
});

export const assembly = z.strictObject({
  ...named,
  uValue: between(
    0.02,
    10,
    'Overall, framing and air films included. With `layers` too, they give only the mass.',
  ).optional(),
  layers: z.array(storingLayer).min(1).max(MAX_LAYERS).optional().describe('From the inside out, without air films.'),
  absorptance: share('Of sunlight, by the outside face. Left out, 0.7.').optional(),
  embeddedHeating: z.boolean().default(false).describe('Holds heating or cooling pipes, cables or membranes.'),
  ...envelopeFields.assembly,
  ...mnecbFields.assembly,
});

export const openingType = z.strictObject({
  ...named,
  uValue: between(0.1, 10, 'Of the whole product, frame included.').optional(),
  shgc: share('Of the whole product. 0 for an opaque door.').optional(),
  visibleTransmittance: share('Of the whole product.').optional(),
  operable: z.boolean().default(false),
  ...envelopeFields.openingType,
  ...mnecbFields.openingType,
});

export type Assembly = z.output<typeof assembly>;
export type AssemblyLayer = z.output<typeof storingLayer>;
export type OpeningType = z.output<typeof openingType>;

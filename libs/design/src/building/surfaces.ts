import * as z from 'zod';
import { between, facing, listOf, named, positive } from '../fields';
import { areaM2, existing, idOf } from './common';
import { envelopeFields } from './envelope-fields';
import { systemControls } from './system-controls';

const MAX_CORNERS = 200;

const coordinate = z.number().min(-100_000).max(100_000);
const outline = z
  .array(z.array(coordinate).length(3))
  .min(3)
  .max(MAX_CORNERS)
  .optional()
  .describe('Corners as east, north and up, in metres. They only draw the picture: the stated area counts.');

const shading = z
  .strictObject({
    widthM: positive(300, 'Of one window.'),
    heightM: positive(100, 'Of one window.'),
    overhang: z
      .strictObject({
        depthM: positive(20, 'Out from the glass.'),
        gapM: between(0, 20, 'Above the head of the window.').default(0),
      })
      .optional(),
    fins: z
      .strictObject({
        leftDepthM: between(0, 20, 'As seen from outside.'),
        rightDepthM: between(0, 20, 'As seen from outside.'),
        gapM: between(0, 20, 'From the side of the window.').default(0),
      })
      .optional(),
  })
  .describe('Permanent devices on a vertical window.');

export const opening = z.strictObject({
  ...named,
  kind: z.enum(['window', 'door']).default('window').describe('A window in a roof is a skylight.'),
  type: idOf('openingTypes', 'The product.').optional(),
  areaM2: areaM2('The rough opening. Like openings may be added together.'),
  shading: shading.optional(),
  ...envelopeFields.opening,
  outline,
});

export const surface = z.strictObject({
  ...named,
  kind: z.enum(['wall', 'roof', 'floor']).describe('A ceiling is a roof with a block beyond it.'),
  beyond: z
    .enum(['outdoors', 'ground', 'block', 'adiabatic'])
    .default('outdoors')
    .describe('`adiabatic`: a like space lies beyond. List a surface between two blocks in one of them only.'),
  block: idOf('blocks', 'The block beyond.').optional(),
  open: z.boolean().default(false).describe('Nothing solid separates the two blocks.'),
  assembly: idOf('assemblies', 'What it is built of.').optional(),
  areaM2: areaM2('Gross, openings included, for one copy of the block.'),
  facing: facing.optional().describe('A compass point, or degrees clockwise from north. An outside wall needs one.'),
  tiltDeg: between(0, 180, 'Left out, 90 for a wall, 0 for a roof and 180 for a floor.').optional(),
  obstructionDeg: between(0, 85, 'The height above the horizon of a neighbour that shades its windows.').optional(),
  depthM: between(0, 50, 'Below grade: of a floor, of the foot of a wall, or of the soil on a roof.').optional(),
  exposedPerimeterM: between(
    0,
    10_000,
    "Of a floor on the ground. Left out, the length of the block's outside walls.",
  ).optional(),
  insulatedWidthM: between(
    0,
    50,
    'Of a floor on the ground, in from its edge, or of a buried wall, down from grade. Left out, all of it.',
  ).optional(),
  existing,
  openings: listOf(opening).default([]),
  ...systemControls.surface,
  ...envelopeFields.surface,
  outline,
});

export type Opening = z.output<typeof opening>;
export type Surface = z.output<typeof surface>;

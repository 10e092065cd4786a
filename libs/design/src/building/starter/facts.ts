import * as z from 'zod';
import { between, text } from '../../fields';
import { BUILDING_TYPES } from '../uses';

export const STARTING_SYSTEMS = [
  'rooftop',
  'variable-volume',
  'fan-coil',
  'packaged-terminal',
  'baseboards',
  'air-source-heat-pump',
  'water-loop-heat-pump',
  'ground-source-heat-pump',
] as const;

export const startingFactsSchema = z
  .strictObject({
    name: text(200).optional(),
    location: text(120).min(1).describe('A place and its province, such as "Ottawa, ON".'),
    type: z.enum(BUILDING_TYPES).describe('Its principal use.'),
    lengthM: between(3, 500, 'Of the front.'),
    widthM: between(3, 500, 'From front to back.'),
    orientationDeg: between(0, 360, 'The way that the front faces, clockwise from north.').default(180),
    storeys: z.int().min(1).max(150).describe('Above grade.'),
    storeyHeightM: between(2.4, 20, 'From floor to floor.').default(3.6),
    glazingRatio: between(0, 0.95, 'Windows and doors, over the walls above ground.').default(0.3),
    system: z.enum(STARTING_SYSTEMS).default('rooftop'),
    fuel: z
      .enum(['natural-gas', 'electricity', 'propane', 'oil'])
      .default('natural-gas')
      .describe('For heating, or to back up heat pumps, and for service water.'),
    basement: z.boolean().default(false).describe('One heated storey below grade.'),
    eachStorey: z
      .boolean()
      .default(false)
      .describe('Every storey has blocks of its own. Otherwise the middle storeys share theirs, with a multiplier.'),
    wallUValue: between(0.05, 5, 'Left out, that of the starting layers.').optional(),
    roofUValue: between(0.05, 5, 'Left out, that of the starting layers.').optional(),
    windowUValue: between(0.3, 7, 'Of the whole product, frame included.').default(1.8),
    shgc: between(0, 1, 'Of the whole window.').default(0.4),
    lightingWPerM2: between(0, 300, 'Installed, in every space.').optional(),
    outdoorAirLpsPerM2: between(0, 100, 'Left out, the MNECB 1997 default for the type, where it has one.').optional(),
  })
  .meta({ title: 'Facts from which a building design starts' });

export type StartingFacts = z.input<typeof startingFactsSchema>;
export type Facts = z.output<typeof startingFactsSchema>;

export function startingFactsJsonSchema(): Record<string, unknown> {
  return z.toJSONSchema(startingFactsSchema, { io: 'input' });
}

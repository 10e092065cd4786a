import * as z from 'zod';
import { between, listOf, text } from '../fields';
import { originOf } from '../origin';
import { tariffs } from '../tariffs/tariffs';
import { airSystem } from './air-systems';
import { assembly, openingType } from './assemblies';
import { block } from './blocks';
import { monthlyC } from './common';
import { electricalFields } from './electrical';
import { envelopeFields } from './envelope-fields';
import { hvacFields } from './hvac-fields';
import { lightingFields } from './lighting';
import { measureFields } from './measure-fields';
import { mnecbFields } from './mnecb-fields';
import { coolingPlant, heatingPlant, waterLoop } from './plants';
import { schedule } from './schedules';
import { serviceWater } from './service-water';
import { BUILDING_TYPES } from './uses';

export const MAX_BLOCKS = 1000;

const site = z.strictObject({
  location: text(120).min(1).describe('A place and its province, such as "Ottawa, ON".'),
  address: text(300).optional().describe('Of the site, for the report.'),
  terrain: z.enum(['open', 'rural', 'suburban', 'urban']).default('suburban'),
  soil: z.enum(['normal', 'moist', 'permafrost']).default('normal'),
  waterTableDepthM: between(0.5, 100, 'Below grade.').default(8),
});

const facts = z.strictObject({
  type: z.enum(BUILDING_TYPES).describe('Its principal use.'),
  storeys: z.int().min(1).max(150).describe('Above grade.'),
  addition: z
    .enum(['alone', 'with-existing'])
    .optional()
    .describe('For an addition: whether the design holds the existing building too.'),
  ventilationBasis: text(300).optional().describe('The standard from which the outdoor air rates come.'),
  throttlingRangeK: between(0, 3, 'Either side of each set point, from no output to full output.').default(1),
  detailedShading: z
    .boolean()
    .default(false)
    .describe('All that shades the windows is entered, so a code takes nothing off their solar gain.'),
  ...measureFields.facts,
});

const operation = z
  .strictObject({
    leakageLpsPerM2: between(
      0,
      10,
      'Through the walls and roofs above ground; in an NECB 2020 reference, the walls alone.',
    ).default(0.25),
    leakageWindFactor: between(
      0.001,
      2,
      'Multiplies the leakage by this and by the local wind speed in m/s.',
    ).optional(),
    groundTemperaturesC: monthlyC(
      'Behind the buried assemblies, each taken as insulated all over, from January. Left out, the soil is modelled.',
    ).optional(),
    groundReflectance: between(0, 1, 'Left out, 0.2, or 0.6 under snow.').optional(),
    firstDay: z.enum(['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday']).default('monday'),
  })
  .describe('Conditions for a simulation by itself. A code check sets its own and ignores these.');

export const buildingSchema = z
  .strictObject({
    $schema: text(500).optional(),
    lintel: z.literal(1).describe('Version of this format.'),
    kind: z.literal('building'),
    name: text(200).optional(),
    description: text(2000).optional(),
    site,
    building: facts,
    assemblies: listOf(assembly).default([]),
    openingTypes: listOf(openingType).default([]),
    schedules: listOf(schedule).default([]),
    blocks: z.array(block).min(1).max(MAX_BLOCKS),
    airSystems: listOf(airSystem).default([]),
    heatingPlants: listOf(heatingPlant).default([]),
    coolingPlants: listOf(coolingPlant).default([]),
    waterLoops: listOf(waterLoop).default([]),
    serviceWater: listOf(serviceWater).default([]),
    ...envelopeFields.building,
    ...lightingFields.building,
    ...hvacFields.building,
    ...electricalFields.building,
    ...mnecbFields.building,
    ...measureFields.building,
    operation: operation.prefault({}),
    tariffs: tariffs.optional(),
    origin: originOf('gbxml').optional(),
  })
  .meta({ title: 'Lintel building design' });

/** A large building as its designer wrote it. This is what is stored and hashed. */
export type BuildingDesign = z.input<typeof buildingSchema>;
/** A large building with every fixed default filled in. */
export type Building = z.output<typeof buildingSchema>;

export function buildingJsonSchema(): Record<string, unknown> {
  return z.toJSONSchema(buildingSchema, { io: 'input' });
}

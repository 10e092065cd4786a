import * as z from 'zod';
import { between, facing, named, text } from '../fields';
import { originOf } from '../origin';
import { tariffs } from '../tariffs/tariffs';
import { passiveHouse, units } from './dwelling-fields';
import { envelope } from './envelope';
import { mnechFields } from './mnech-fields';
import { prescriptiveFields } from './prescriptive-fields';
import { airtightness, cooling, heating, hotWater, ventilation } from './systems';

/** The most parts that a building may have beside its first. */
export const MAX_PARTS = 49;

const site = z.strictObject({
  location: text(120).min(1).describe('A place and its province, such as "Kamloops, BC".'),
  terrain: z.enum(['open', 'rural', 'suburban', 'urban']).default('suburban'),
  shielding: z
    .enum(['none', 'light', 'heavy', 'very-heavy', 'complete'])
    .default('heavy')
    .describe('Of the walls from the wind, by what stands within two house heights.'),
  soil: z.enum(['normal', 'moist', 'permafrost']).default('normal'),
  waterTableDepthM: between(0.5, 100, 'Below grade.').default(8),
  frostDepthM: between(0, 10, 'Depth of the undisturbed frost line.').default(1.2),
});

const building = z.strictObject({
  type: z.enum(['detached', 'semi-detached', 'row-end', 'row-middle', 'apartment', 'mobile']).default('detached'),
  dwellingUnits: z.int().min(1).max(100).default(1).describe('A secondary suite counts as one.'),
  bedrooms: z.int().min(0).max(300).describe('In the whole building.'),
  units: units.optional(),
  storeys: between(1, 6, 'Above grade.'),
  floorAreaM2: between(5, 10_000, 'Heated floor area above grade, all storeys together.'),
  basementAreaM2: between(0, 5000, 'Heated floor area below grade. A crawl space does not count.').default(0),
  commonAreaM2: between(0, 10_000, 'The part of the heated floor area that lies in no suite.').default(0),
  volumeM3: between(10, 100_000, 'Heated volume, basement included.'),
  heightM: between(1, 30, 'From grade to the highest ceiling. Left out, 2.7 m a storey and 0.5 m.').optional(),
  front: facing.default('S').describe('Turns the four sides over which walls without a `facing` are spread.'),
  thermalMass: z.enum(['light', 'medium', 'heavy', 'very-heavy']).default('light'),
  logHome: z.boolean().default(false),
  indoorPool: z.boolean().default(false).describe('An indoor pool or hot tub.'),
  fuelFiredAppliances: z.boolean().optional().describe('Whether a range, dryer, fireplace or the like burns fuel.'),
});

const setPoint = (what: string, celsius: number): z.ZodDefault<z.ZodNumber> =>
  between(0, 35, `${what}, °C.`).default(celsius);

const operation = z
  .strictObject({
    heatingC: setPoint('Heating set point by day', 20),
    setbackC: between(0, 35, 'Heating set point by night. Left out, the same as by day.').optional(),
    setbackHours: between(0, 24, 'Length of the night set-back, which starts at 23:00.').default(8),
    basementC: between(0, 35, 'Set point of a heated basement. Left out, it follows the rooms above.').optional(),
    crawlspaceC: setPoint('Set point of a heated crawl space', 15),
    coolingC: setPoint('Cooling set point', 25),
    allowedRiseK: between(0, 15, 'Windows are opened this far above the heating set point.').default(5.5),
    adults: between(0, 300, 'Mean number at home.').default(1),
    children: between(0, 300, 'Mean number at home.').default(0.5),
    lightingKwhPerDay: between(0, 2000, 'Indoors.').default(2.6),
    equipmentKwhPerDay: between(0, 5000, 'Appliances and plug loads indoors.').default(16),
    exteriorKwhPerDay: between(0, 2000, 'Electricity used outdoors.').default(0.9),
    basementGainShare: between(0, 1, 'Share of the internal gains released in a basement.').default(0.15),
    hotWaterLPerDay: between(0, 50_000, 'At `hotWaterC`, showers included.').default(190),
    hotWaterC: between(35, 90, 'Delivery temperature.').default(55),
    showerMinutesPerDay: between(0, 3000, 'At 41 °C.').default(15),
    showerLPerMin: between(1, 30, 'Flow of a shower head.').default(9.5),
  })
  .describe('How the house is lived in. A code check sets its own conditions and ignores these.');

const houseFields = z.strictObject({
  $schema: text(500).optional(),
  lintel: z.literal(1).describe('Version of this format.'),
  kind: z.literal('house'),
  name: text(200).optional(),
  site,
  building,
  ...envelope,
  airtightness: airtightness.prefault({}),
  ventilation: ventilation.prefault({}),
  heating,
  cooling: cooling.optional(),
  hotWater,
  operation: operation.prefault({}),
  ...prescriptiveFields.house,
  ...mnechFields.house,
  passiveHouse: passiveHouse.optional(),
  tariffs: tariffs.optional(),
  origin: originOf('hot2000').optional(),
});

const part = z.strictObject({
  ...named,
  ...houseFields.omit({ $schema: true, lintel: true, kind: true, name: true, passiveHouse: true, tariffs: true }).shape,
  site: site.omit({ location: true }).optional().describe('Left out, that of the first part.'),
  building: building.extend({
    dwellingUnits: z.int().min(0).max(100).default(1).describe('0 for a part that is all common space.'),
  }),
  hotWater: hotWater.optional().describe('Common space needs none.'),
});

export const houseSchema = houseFields
  .extend({
    parts: z
      .array(part)
      .max(MAX_PARTS)
      .optional()
      .describe('Further parts of the same building, each with its own envelope and systems.'),
  })
  .meta({ title: 'Lintel house design' });

/** A house as its designer wrote it. This is what is stored and hashed. */
export type HouseDesign = z.input<typeof houseSchema>;
/** A house, or one part of a building, with every fixed default filled in. */
export type House = z.output<typeof houseFields>;
export type HouseWithParts = z.output<typeof houseSchema>;

export function houseJsonSchema(): Record<string, unknown> {
  return z.toJSONSchema(houseSchema, { io: 'input' });
}

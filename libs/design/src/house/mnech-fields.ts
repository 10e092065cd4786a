import * as z from 'zod';
import { between, facing, positive, text } from '../fields';
import { MNECH_REGIONS, MNECH_SOURCES } from '../tables/mnech-1997';

function mnech<Shape extends z.ZodRawShape>(
  shape: Shape,
): { mnech: z.ZodOptional<z.ZodObject<Shape, z.core.$strict>> } {
  return { mnech: z.strictObject(shape).optional().describe('Read by MNECH 1997 only.') };
}

const roomCount = z.int().min(0).max(50);

const rooms = z
  .strictObject({
    kitchen: roomCount,
    living: roomCount,
    dining: roomCount,
    utility: roomCount,
    bathroom: roomCount,
    basement: roomCount,
    other: roomCount,
  })
  .describe('How many of each. Bedrooms come from `building.bedrooms`.');

const activeSolar = z
  .strictObject({
    areaM2: positive(500, 'Of the collectors, as rated, m².'),
    facing,
    tiltDeg: between(30, 90, 'From horizontal.'),
    opticalEfficiency: between(0.1, 0.9, 'Intercept of the rated efficiency line, heat exchanger included.'),
    lossWM2K: between(0.5, 10, 'Slope of that line, as a positive number, W/(m²·K).'),
    storageLPerM2: between(37.5, 300, 'Water stored for each m² of collector, L.'),
    pumpW: between(0, 5000, 'Of the primary circulation loop, W.'),
  })
  .describe('Liquid collectors that heat the rooms.');

const logs = z
  .strictObject({
    rsi: positive(10, 'Of the logs alone, m²·K/W.'),
    profileFactor: between(0.3, 1, 'For the shape of the logs.'),
    otherLayersRsi: between(0, 20, 'Of finishes and insulation, m²·K/W.').optional(),
  })
  .describe('Of a log wall. Takes the place of its `rsi`.');

/** Optional fields that only MNECH 1997 reads. */
export const mnechFields = {
  house: mnech({
    owner: text(200).optional(),
    designer: text(200).optional().describe('Who certifies the report.'),
    region: z.enum(MNECH_REGIONS).optional().describe('Administrative region. Left out, it follows from the site.'),
    principalSource: z.enum(MNECH_SOURCES).optional().describe('Checked against the heating equipment.'),
    rooms: rooms.optional(),
    centralHeating: z.boolean().optional().describe('Whether the heating serves other dwelling units too.'),
    sharedHrv: z.boolean().optional().describe('Whether the HRV serves other dwelling units too.'),
    addition: z
      .strictObject({
        areaM2: positive(10_000, 'Its floor area, m².'),
        modelled: z.enum(['alone', 'with-house']).describe('What this design describes.'),
      })
      .optional(),
    activeSolar: activeSolar.optional(),
  }),
  wall: mnech({
    type: z
      .enum(['log', 'log-insulable', 'other'])
      .optional()
      .describe('`log-insulable` has a finish that holds insulation, or could. Left out, `other`.'),
    logs: logs.optional(),
  }),
  ceiling: mnech({
    underEnclosedSpace: z.boolean().optional().describe('Such as an enclosed sundeck. An attic does not count.'),
  }),
  window: mnech({ fixedWithoutSash: z.boolean().optional() }),
  door: {},
  heater: {},
  heatPump: mnech({
    loadShare: between(0, 1, 'With a fuel-fired back-up: the share of the yearly heat that it supplies.').optional(),
  }),
  cooling: {},
  waterHeater: {},
};

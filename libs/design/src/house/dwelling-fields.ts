import * as z from 'zod';
import { between, positive, text } from '../fields';

export const units = z
  .array(
    z.strictObject({
      floorAreaM2: between(5, 15_000, 'Heated floor area of the unit, above and below grade.'),
      bedrooms: z.int().min(0).max(300),
    }),
  )
  .max(100)
  .describe('Each dwelling unit. Left out, they are taken as equal.');

export const passiveHouse = z
  .strictObject({
    phppVersion: between(1, 99, 'Of the Passive House Planning Package.').optional(),
    conforms: z.boolean().optional().describe('Whether the building is designed and built to that Package.'),
    modeller: text(200).trim().min(1).optional().describe('Who prepared the model.'),
    credential: z
      .enum(['certified-designer', 'certified-consultant', 'none'])
      .optional()
      .describe("The modeller's, as approved by the Passive House Institute."),
    tedi: between(0, 1000, "From that model, kWh a year for each m² of the code's heated floor area.").optional(),
    meui: positive(1000, "From that model, kWh a year for each m² of the code's heated floor area.").optional(),
  })
  .describe('A claim under BCBC 9.36.6.3.(3), for the whole building.');

import * as z from 'zod';
import { named } from '../fields';

function week<Value extends z.ZodType>(value: Value, description: string) {
  const day = z.array(value).length(24);
  return z.strictObject({ weekday: day, saturday: day, sunday: day }).optional().describe(description);
}

const shares = (of: string) => week(z.number().min(0).max(1), `${of}, as a share of the peak.`);
const setPoints = (of: string) =>
  week(z.union([z.number().min(-40).max(45), z.literal('off')]), `${of} set point, °C.`);

/** The ids of a code's own schedules, which no element may take. */
export const CODE_SCHEDULE: RegExp = /^[A-K]$/;

export const schedule = z
  .strictObject({
    ...named,
    basedOn: z
      .enum(['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'K'])
      .describe("The code's schedule that supplies what is left out."),
    occupants: shares('People present'),
    lighting: shares('Lighting'),
    equipment: shares('Plug and process loads'),
    hotWater: shares('Service water'),
    fans: week(z.boolean(), 'Whether the fans run.'),
    outdoorAir: week(z.boolean(), 'Whether running fans take in outdoor air. Left out, while anyone is in.'),
    heating: setPoints('Heating'),
    cooling: setPoints('Cooling'),
  })
  .describe('A day has 24 values, the first from 00:00 to 01:00.');

export type Schedule = z.output<typeof schedule>;

import * as z from 'zod';
import { between, text } from '../fields';

const ifPresent = (what: string) =>
  z
    .union([z.boolean(), z.literal('not-applicable')])
    .optional()
    .describe(what);

const electrical = z.strictObject({
  capacityKva: between(0, 1_000_000, 'Of the distribution system.').optional(),
  feederDropPercent: between(0, 50, 'Voltage drop of the worst feeder, at design load.').optional(),
  branchDropPercent: between(0, 50, 'Voltage drop of the worst branch circuit, at design load.').optional(),
  documents: text(1000)
    .optional()
    .describe('Where the single-line diagram, control schematics and manuals are, for the report.'),
  declarations: z
    .strictObject({
      monitoring: z
        .boolean()
        .optional()
        .describe('7.2.1.1.(1): meters can be added for HVAC, and for lighting inside and out.'),
      tenantMetering: ifPresent('7.2.1.1.(2): the building and each tenant or dwelling can be metered apart.'),
      transformers: ifPresent('7.2.3.1.: transformers meet their part of CSA C802.'),
      motors: ifPresent('7.2.4.1.: polyphase motors meet CSA C390.'),
    })
    .optional(),
});

/** What the checks of electrical power and motors ask of the whole building. */
export const electricalFields = { building: { electrical: electrical.optional() } };

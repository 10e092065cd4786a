import * as z from 'zod';
import { between, text } from '../fields';

const always = (what: string) => z.boolean().optional().describe(what);
const ifPresent = (what: string) =>
  z
    .union([z.boolean(), z.literal('not-applicable')])
    .optional()
    .describe(what);

const envelope = z.strictObject({
  tradeOff: z
    .enum(['simple', 'detailed'])
    .optional()
    .describe('On the trade-off path. Left out, the detailed one runs only if the simple one is not met.'),
  airBarrier: text(1000).optional().describe('What it is made of and where it lies, for the report.'),
  airtightness: z
    .strictObject({
      lpsPerM2At75Pa: between(0.05, 20, 'Of all that encloses the conditioned space, floors and buried parts too.'),
      basis: z
        .enum(['design', 'tested'])
        .default('design')
        .describe('`design` is a target that a test must confirm once the building stands.'),
      flowExponent: between(0.5, 1, 'From a test at several pressures.').optional(),
    })
    .optional()
    .describe('The result of a test of the whole building, or the target for one. Only NECB 2020 credits it.'),
  penetrationsM2: between(
    0,
    100_000,
    'Section of the balconies, beams and columns that the U-values leave out.',
  ).optional(),
  conditioningCapacityKw: between(
    0,
    200_000,
    'Heating or cooling output, whichever is greater, with any that is planned. Only to claim that Part 3 does not apply.',
  ).optional(),
  declarations: z
    .strictObject({
      thermalRatings: always(
        '3.1.1.5. to 3.1.1.7.: areas and U-values come from the accepted methods, framing included.',
      ),
      thermalBridges: always(
        'NECB 2020, 3.1.1.7.(1): U-values take in junctions, parapets, corners, slab edges and penetrations.',
      ),
      insulationProtection: always(
        '3.2.1.1.: air and moisture do not degrade the insulation, or the U-values allow for it.',
      ),
      insulationContinuity: always('3.2.1.2.: insulation carries on past walls, members, services and joints.'),
      vestibules: ifPresent('3.2.2.1.: each outside door that states no `vestibule` has one, or is exempt.'),
      slabEdges: ifPresent('3.2.3.1.(4), 3.2.3.3.(4): slabs are insulated at their edge, and beside shallow footings.'),
      airBarrier: always(
        '3.2.4.: a continuous air barrier takes in every opaque assembly. Under NECB 2020 without a test, it meets 3.2.4.3.(1) and (2).',
      ),
      loadingDocks: ifPresent('3.2.4.4.(4): docks seal against the truck.'),
      fireplaceDoors: ifPresent('3.2.4.5.: fireplaces can be closed off.'),
    })
    .optional(),
});

/** What only the checks of the envelope ask for, by the element that holds it. */
export const envelopeFields = {
  building: { envelope: envelope.optional() },
  assembly: { ratedBy: z.enum(['calculation', 'test']).optional().describe('How its U-value was found.') },
  openingType: {
    ratedBy: z.enum(['standard', 'calculation', 'test']).optional().describe('How its U-value was found.'),
    product: z
      .enum([
        'curtain-wall',
        'hatch',
        'overhead-door',
        'revolving-door',
        'automatic-sliding-door',
        'storm-door',
        'fire-shutter',
      ])
      .optional()
      .describe('Left out for an ordinary window, skylight or door.'),
    airLeakageLpsPerM2: between(0, 100, 'As tested at 75 Pa.').optional(),
  },
  surface: {
    enclosed: z
      .boolean()
      .optional()
      .describe('The unconditioned block beyond is closed to the wind. Left out, true only if it lies wholly beside.'),
    lowFoundationWall: z
      .boolean()
      .optional()
      .describe('The top of a foundation wall, less than 0.4 m above the ground.'),
    topDepthM: between(0, 50, 'Of a buried wall that starts below grade.').optional(),
    footingDepthM: between(
      0,
      50,
      'Of a floor on the ground: from the ground outside to the top of its footing.',
    ).optional(),
  },
  opening: {
    doorUse: z
      .enum(['main-entry', 'general', 'vehicles', 'service', 'seasonal'])
      .optional()
      .describe('`service` includes exits.'),
    vestibule: z
      .boolean()
      .optional()
      .describe('A door has one, with self-closing doors that need not be open together.'),
    roomAreaM2: between(0.1, 500_000, 'Of the room from which a door opens.').optional(),
  },
};

import * as z from 'zod';
import { between, elementId, named, positive } from '../fields';
import { declarations } from './declarations';

const flag = (what: string): z.ZodOptional<z.ZodBoolean> => z.boolean().optional().describe(what);
const fraction = (what: string): z.ZodNumber => between(0.05, 1, `${what}, as a fraction.`);

const ratings = z
  .strictObject({
    afue: fraction('Annual fuel utilization efficiency'),
    thermal: fraction('Thermal efficiency'),
    fireplace: fraction('Fireplace efficiency'),
    tpf: between(0.05, 2, 'Thermal performance factor, or the overall one of an integrated system.'),
    hspf: between(1, 20, 'Region V, Btu/Wh.'),
    seer: between(1, 45, 'Btu/Wh.'),
    eer: between(1, 45, 'Btu/Wh.'),
    ceer: between(1, 45, 'Btu/Wh.'),
    cop: between(0.5, 12, 'At the rating point of its standard.'),
    icop: between(0.5, 12, 'Integrated coefficient of performance.'),
    ef: between(0.05, 6, 'Energy factor.'),
    uef: between(0.05, 6, 'Uniform energy factor.'),
  })
  .partial()
  .optional()
  .describe('Certified ratings that a code asks for, beside the one that is simulated.');

const compressorTypes = [
  'vertical',
  'packaged-terminal',
  'water-to-water',
  'internal-loop',
  'direct-expansion',
] as const;
const tableRow = 'Its row in the table of minimum efficiencies, if not the usual one.';

const application = z
  .strictObject({
    nonResidentialAreaM2: between(0, 10_000, 'Offices, shops and light industry. Residential parking is left out.'),
    mediumHazardIndustrial: z.boolean(),
    seasonal: z.boolean().describe('Not meant for continuing use in winter.'),
  })
  .partial()
  .describe('What decides the paths that are open. Left out, a year-round residential building.');

const siteBuilt = z
  .strictObject({
    frame: z.enum(['non-metallic', 'thermally-broken-metal', 'metal']),
    panes: z.int().min(1).max(5),
    argon: z.boolean(),
    coatings: z
      .array(between(0, 1, 'Emissivity.'))
      .max(5)
      .describe('One for each pane with a low-e coating.'),
  })
  .describe('Of an untested window that is built on site.');

const dehumidifier = z.strictObject({
  ...named,
  litresPerDay: positive(1000, 'Capacity.'),
  energyFactor: positive(10, 'To CAN/CSA-C749.'),
});

const poolHeater = z.strictObject({
  ...named,
  fuel: z.enum(['natural-gas', 'propane', 'oil']),
  inputKw: positive(2000, 'Rated input.'),
  efficiency: fraction('Thermal efficiency'),
});

/** Optional fields that only the prescriptive and trade-off paths read. */
export const prescriptiveFields = {
  house: {
    application: application.optional(),
    declarations: declarations.optional(),
    storeyHeights: z
      .strictObject({
        toCeilingM: positive(10, 'From the subfloor to the finished ceiling.'),
        toRoofFramingM: positive(10, 'From the subfloor to the underside of the trusses or joists.'),
      })
      .optional()
      .describe('For the trade-off of a low single storey.'),
    slabsInsulatedOnTop: z.array(elementId).max(100).optional().describe('Foundations, by id.'),
    dehumidifiers: z.array(dehumidifier).max(100).optional(),
    poolHeaters: z.array(poolHeater).max(20).optional(),
  },
  wall: { skylightShaft: flag('Whether it lines the shaft of a skylight.') },
  ceiling: { roofDeck: flag('Whether a flat roof is meant to be occupied.') },
  window: { product: z.enum(['glass-block', 'storm']).optional(), siteBuilt: siteBuilt.optional() },
  door: {
    product: z.enum(['vehicle', 'hatch', 'storm']).optional(),
    nominalRsi: positive(40, 'Of the insulation in a vehicle door or hatch, m²·K/W.').optional(),
  },
  heater: {
    ratings,
    equipmentType: z
      .enum(['through-the-wall', 'three-phase', 'duct-furnace', 'unit-heater', 'decorative', 'water-heater-based'])
      .optional()
      .describe(tableRow),
    efficientFanMotor: flag('Constant torque or airflow. Left out, the main furnace takes that of `circulationFan`.'),
  },
  heatPump: {
    ratings,
    equipmentType: z
      .enum([...compressorTypes, 'single-package'])
      .optional()
      .describe(tableRow),
  },
  cooling: {
    ratings,
    equipmentType: z
      .enum([...compressorTypes, 'water-cooled', 'room-louvered', 'room-unlouvered', 'casement', 'casement-slider'])
      .optional()
      .describe(tableRow),
    reverseCycle: flag('Whether a room air conditioner also heats.'),
  },
  waterHeater: {
    ratings,
    bottomInlet: flag('Of an electric tank.'),
    maxFlowLPerMin: positive(500, 'Of a tankless heater.').optional(),
    mustBeOutdoors: flag('Whether it has to be installed outdoors.'),
  },
};

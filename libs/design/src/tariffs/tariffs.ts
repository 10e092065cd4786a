import * as z from 'zod';
import { between, fuel, positive, text } from '../fields';

const MAX_RATES = 60;
const MAX_PRICE_BLOCKS = 12;

const month = z.int().min(1).max(12);
const day = z.int().min(1).max(31);
const dollars = (description: string): z.ZodDefault<z.ZodNumber> => between(0, 1e7, description).default(0);

const period = {
  fromMonth: month.default(1).describe('Start of the season, which may run over the new year.'),
  fromDay: day.default(1),
  toMonth: month.default(12),
  toDay: day.optional().describe('The last day of the season. Left out, the end of `toMonth`.'),
  onDays: z.enum(['every-day', 'weekdays', 'weekends']).default('every-day'),
  fromHour: between(0, 24, 'Time of day, to the quarter hour: 20.5 is 20:30.').default(0),
  toHour: between(0, 24, 'When the period ends. It may run over midnight.').default(24),
};

const energyBlock = z.strictObject({
  blockWidth: positive(1e9, 'Billed units a month in this block alone, not a running total.').optional(),
  blockWidthKwhPerKw: positive(744, 'In place of `blockWidth`: kWh for each kW of the month’s peak.').optional(),
  price: between(0, 10_000, 'Dollars for each billed unit in this block.'),
});

const demandBlock = z.strictObject({
  blockWidth: positive(1e9, 'kW in this block alone, not a running total.'),
  price: between(0, 10_000, 'Dollars a month for each kW in this block.'),
});

const energyRate = z.strictObject({
  ...period,
  firstBlocks: z.array(energyBlock).max(MAX_PRICE_BLOCKS).optional().describe('Filled in order, each month.'),
  price: between(0, 10_000, 'Dollars for each billed unit beyond `firstBlocks`.'),
});

const demandRate = z.strictObject({
  ...period,
  firstBlocks: z.array(demandBlock).max(MAX_PRICE_BLOCKS).optional().describe('Filled in order, each month.'),
  price: between(0, 10_000, 'Dollars a month for each kW of the period’s peak beyond `firstBlocks`.'),
});

const tariff = z.strictObject({
  fuel,
  label: text(200).optional().describe('The supplier, the rate and its date.'),
  billedIn: z.enum(['kWh', 'GJ', 'm3', 'L', 'kg']),
  heatingValueMj: between(1, 20_000, 'Higher heating value of one m³, L or kg, in MJ.').optional(),
  offGrid: z.boolean().default(false).describe('Electricity made on the site, which has no demand charge.'),
  monthlyCharge: dollars('Fixed dollars a month.'),
  dailyCharge: dollars('Fixed dollars a day.'),
  minimumBill: dollars('The least that a month costs, all charges together.'),
  minimumDemandCharge: dollars('The least that a month’s demand costs.'),
  energyRates: z
    .array(energyRate)
    .min(1)
    .max(MAX_RATES)
    .describe('Together they price every hour exactly once. A flat rate is [{"price": 0.12}].'),
  demandRates: z.array(demandRate).max(MAX_RATES).optional().describe('Each is charged on the peak of its period.'),
});

export const tariffs = z
  .array(tariff)
  .max(fuel.options.length)
  .describe('One for each fuel, with delivery and without sales tax. They never affect a verdict.');

export type Tariff = z.output<typeof tariff>;
export type Rate = z.output<typeof energyRate>;

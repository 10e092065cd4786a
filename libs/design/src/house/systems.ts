import * as z from 'zod';
import { between, named, positive, fuel } from '../fields';
import { mnechFields } from './mnech-fields';
import { prescriptiveFields } from './prescriptive-fields';

const capacityKw = positive(2000, 'Output, kW. Left out, it is sized to the design load.').optional();
const flueDiameterMm = between(0, 1000, 'Of an open flue. 0 for sealed combustion.').default(0);
const pilotW = between(0, 2000, 'Fuel burnt by a standing pilot, W.').default(0);
const partLoad = z
  .array(
    z.strictObject({
      ratio: between(0, 1, 'Load over capacity.'),
      factor: between(0.1, 2, 'Multiplies the full-load efficiency.'),
    }),
  )
  .min(1)
  .max(20)
  .optional()
  .describe('Measured part-load performance.');

export const airtightness = z.strictObject({
  ach50: between(0.05, 60, 'Air changes an hour at 50 Pa.').optional(),
  basis: z.enum(['design', 'tested']).default('design').describe('Whether `ach50` is a target or a measurement.'),
  test: z
    .enum(['guarded', 'unguarded'])
    .optional()
    .describe('For an attached house: whether its neighbours are held at the same pressure during the test.'),
  leakageAreaCm2: positive(100_000, 'Equivalent leakage area at 10 Pa, from the same test.').optional(),
  flowExponent: between(0.5, 1, 'Pressure exponent of the leaks.').default(0.67),
  prescriptiveAirBarrier: z
    .boolean()
    .default(false)
    .describe("Without `ach50`: whether the air barrier follows the code's construction details."),
  leakShares: z
    .strictObject({ ceiling: between(0, 1, 'Share of the leaks.'), floor: between(0, 1, 'Share of the leaks.') })
    .default({ ceiling: 0.25, floor: 0.2 })
    .describe('The walls hold the rest.'),
  otherFlueDiametersMm: z.array(positive(1000, 'mm.')).max(20).default([]).describe('Open chimneys of fireplaces.'),
});

const ventilator = z.strictObject({
  ...named,
  role: z.enum(['principal', 'supplemental']).default('principal'),
  supplyLps: between(0, 5000, 'Outdoor air brought in while it runs, L/s.').default(0),
  exhaustLps: between(0, 5000, 'Air taken out while it runs, L/s.'),
  hoursPerDay: between(0, 24, 'Running time.').default(24),
  powerW: between(
    0,
    20_000,
    'Of its fans together, at the stated flow. Left out, 1.2 W for each L/s moved.',
  ).optional(),
  heatRecovery: z
    .array(
      z.strictObject({
        outdoorC: between(-45, 15, 'Test temperature.'),
        efficiency: between(0, 0.98, 'Sensible recovery efficiency, as CAN/CSA-C439 rates it.'),
        powerW: between(0, 20_000, 'Electricity drawn at this point, preheater included.').optional(),
      }),
    )
    .min(2)
    .max(10)
    .optional()
    .describe('Test points of a heat-recovery ventilator, usually at 0 and -25 °C.'),
});

export const ventilation = z.strictObject({
  distribution: z
    .enum(['heating-ducts', 'own-ducts'])
    .default('heating-ducts')
    .describe('With forced-air heating: whether the ventilation air needs its ducts and fan.'),
  ventilators: z.array(ventilator).max(100).default([]),
});

const circulationFan = z
  .strictObject({
    flowLps: positive(50_000, 'L/s.').optional(),
    powerW: between(0, 100_000, 'W.').optional(),
    efficientMotor: z.boolean().default(false).describe('Electronically commutated. Used when `powerW` is left out.'),
    runs: z.enum(['on-demand', 'continuously']).default('on-demand'),
  })
  .describe('Of the heating and cooling ducts. What is left out follows from the capacity.');

const heater = z.strictObject({
  ...named,
  kind: z.enum(['furnace', 'boiler', 'baseboard', 'combo', 'integrated', 'stove', 'fireplace']),
  fuel,
  efficiency: between(0.05, 1, 'As a fraction: 0.95, not 95.'),
  rating: z.enum(['afue', 'steady-state', 'tpf']).default('afue').describe('What `efficiency` measures.'),
  capacityKw,
  auxiliaryW: between(0, 20_000, 'Electricity for the combustion fan and controls while it fires.').optional(),
  pumpW: between(0, 20_000, 'Of the circulator of a boiler or combo.').optional(),
  pilotW,
  flueDiameterMm,
  partLoad,
  lockoutAboveC: between(-50, 30, 'It stays off above this outdoor temperature.').optional(),
  ...prescriptiveFields.heater,
  ...mnechFields.heater,
});

const supplementaryHeater = heater.extend({
  capacityKw: capacityKw.unwrap().describe('Output, kW.'),
  control: z.enum(['automatic', 'manual']).describe('Only automatic ones are modelled.'),
  share: between(0, 1, 'Share of the heating load that it is called on for, ahead of the main system.').default(0),
});

const heatPump = z.strictObject({
  ...named,
  source: z.enum(['air', 'ground', 'water']),
  ducted: z.boolean().default(true),
  capacityKw,
  cop: between(0.5, 10, 'Heating COP at `ratedAtC`. Give this or `hspf`.').optional(),
  hspf: between(1, 20, 'Heating seasonal performance factor, region V, Btu/Wh.').optional(),
  ratedAtC: between(-30, 20, 'Source temperature of the rating. Left out, 8.3 for air and 0 for the rest.').optional(),
  cutoff: z
    .union([z.enum(['none', 'balance-point']), z.number().min(-60).max(20)])
    .default('none')
    .describe('It stops below this outdoor temperature in °C, or when it cannot carry the load alone, or never.'),
  crankcaseHeaterW: between(0, 1000, 'W.').default(0),
  partLoad,
  ...prescriptiveFields.heatPump,
  ...mnechFields.heatPump,
});

export const heating = z.strictObject({
  system: heater.optional().describe('The main heater, or the back-up of a heat pump.'),
  heatPump: heatPump.optional(),
  supplementary: z.array(supplementaryHeater).max(20).default([]),
  circulationFan: circulationFan.prefault({}),
});

export const cooling = z.strictObject({
  ...named,
  kind: z.enum(['split', 'single-package', 'ductless', 'ground-source', 'water-source']).default('split'),
  capacityKw,
  cop: between(0.3, 12, 'Cooling COP at 35 °C outdoors. Give this or `seer`.').optional(),
  seer: between(1, 45, 'Seasonal energy efficiency ratio, Btu/Wh.').optional(),
  sensibleHeatRatio: between(0.4, 1, 'Sensible share of the cooling.').default(0.76),
  servesBasement: z.boolean().default(false),
  livingShare: between(0.01, 1, 'Share of the above-grade floor area that it cools.').default(1),
  crankcaseHeaterW: between(0, 1000, 'W.').default(0),
  partLoad,
  ...prescriptiveFields.cooling,
  ...mnechFields.cooling,
});

const waterHeater = z.strictObject({
  ...named,
  kind: z.enum(['storage', 'tankless', 'heat-pump', 'combo']).describe('A combo shares the burner of the heating.'),
  fuel,
  share: between(0, 1, 'Share of the hot water that it supplies.').default(1),
  volumeL: between(0, 10_000, 'Of the tank.').default(0),
  efficiency: between(0.05, 6, 'As a fraction, or the factor of a heat pump.'),
  rating: z.enum(['ef', 'uef', 'thermal']).default('ef').describe('What `efficiency` measures.'),
  standbyLossW: between(0, 10_000, 'Of the tank. Used with a `thermal` rating.').optional(),
  inputKw: positive(2000, 'Rated input.').optional(),
  firstHourRatingL: positive(5000, 'L.').optional(),
  location: z.enum(['living', 'basement', 'unheated']).default('living'),
  flueDiameterMm,
  ...prescriptiveFields.waterHeater,
  ...mnechFields.waterHeater,
});

export const hotWater = z.strictObject({
  heaters: z.array(waterHeater).min(1).max(50),
  drainWaterRecovery: z
    .strictObject({
      effectiveness: between(0, 0.9, 'Rated to CSA B55.1 at 9.5 L/min.'),
      preheats: z.enum(['heater', 'heater-and-shower']).default('heater-and-shower'),
      showersAboveGround: z.int().min(1).max(200).optional(),
      showersServed: z.int().min(0).max(200).optional(),
    })
    .optional(),
});

export type Fuel = z.output<typeof fuel>;
export type Ventilator = z.output<typeof ventilator>;
export type Heater = z.output<typeof heater>;
export type HeatPump = z.output<typeof heatPump>;
export type Cooling = z.output<typeof cooling>;
export type WaterHeater = z.output<typeof waterHeater>;

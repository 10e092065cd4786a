import * as z from 'zod';
import { between, named } from '../fields';
import { capacityKw, cop, efficiency, fuel, idOf, share } from './common';
import { hvacFields } from './hvac-fields';

const partLoad = z
  .array(z.strictObject({ load: share('Over the capacity.'), input: between(0, 2, 'Over the input at full load.') }))
  .min(2)
  .max(30)
  .optional()
  .describe("The maker's part-load data. Left out, the code's curve.");

const temperatureCurve = (what: string) =>
  z
    .strictObject({
      coefficients: z.array(z.number().min(-1000).max(1000)).length(6).describe('Of 1, x, x², y, y² and xy.'),
      loadRangeC: z.array(z.number().min(-50).max(100)).length(2).describe('The least and the greatest x.'),
      sourceRangeC: z.array(z.number().min(-50).max(100)).length(2).describe('The least and the greatest y.'),
    })
    .optional()
    .describe(
      `${what} over its rated value. x is the load's side and y the outdoor air or loop, °C. Left out, the code's.`,
    );

export const curves = {
  capacityCurve: temperatureCurve('Capacity'),
  inputCurve: temperatureCurve('Input for each watt of output'),
  partLoad,
};

const stages = z.int().min(1).max(500).default(1).describe('Equal steps of capacity.');
const ratedFanKw = between(
  0,
  2000,
  'Indoor fan power that the ratings include. Left out, that of the AHRI test.',
).optional();

export const burner = {
  fuel: fuel.default('natural-gas').describe('Of equipment that burns it.'),
  efficiency: efficiency('Thermal efficiency at full load.').optional(),
  afue: efficiency('Annual fuel utilization efficiency, of equipment rated by it.').optional(),
  combustionEfficiency: efficiency('Of equipment rated by it.').optional(),
  firing: z
    .enum(['non-condensing', 'condensing', 'modulating'])
    .default('non-condensing')
    .describe("Picks the code's curve."),
  stages,
  partLoad,
};

export const heater = z.strictObject({
  source: z.enum(['electric', 'furnace', 'hot-water']),
  capacityKw: capacityKw('Output.'),
  plant: idOf('heatingPlants', 'Of a hot-water coil.').optional(),
  ...burner,
  ...hvacFields.heater,
});

export const cooler = z.strictObject({
  source: z.enum(['direct-expansion', 'chilled-water']),
  capacityKw: capacityKw('Total, as rated.'),
  sensibleShare: between(0.5, 1, 'Of the rated capacity.').default(0.75),
  plant: idOf('coolingPlants', 'Of a chilled-water coil.').optional(),
  waterLoop: idOf('waterLoops', 'Of a water-cooled compressor.').optional(),
  cop: cop('At full load. Give this, `eer` or `seer`.').optional(),
  eer: between(3, 50, 'Btu/h for each watt.').optional(),
  seer: between(3, 50, 'Btu/h for each watt.').optional(),
  ratedFanKw,
  stages,
  ...curves,
  ...hvacFields.cooler,
});

export const heatPump = z.strictObject({
  waterLoop: idOf('waterLoops', 'Its source. Left out, the outdoor air.').optional(),
  capacityKw: capacityKw('Heating, as rated: at 8.3 °C outdoors for an air source.'),
  coldCapacityKw: between(0, 200_000, 'At −8.3 °C outdoors. Left out, from the curve.').optional(),
  cop: cop('Heating, as rated. Give this or `hspf`.').optional(),
  hspf: between(3, 20, 'Region V, Btu/h for each watt.').optional(),
  cutoffC: between(-45, 15, 'An air source stops below this outdoor temperature.').default(-20),
  ratedFanKw,
  ...curves,
  ...hvacFields.heatPump,
});

export const fan = z.strictObject({
  powerKw: between(0, 5000, 'Drawn at design flow. Give this, or pressure and efficiency.').optional(),
  pressurePa: between(0, 5000, 'Total static pressure.').optional(),
  efficiency: efficiency('Of fan and motor together.').optional(),
  control: z
    .enum(['riding-curve', 'airfoil-vanes', 'forward-curved-vanes', 'variable-speed'])
    .default('riding-curve')
    .describe('How it meets a lower flow.'),
  ...hvacFields.fan,
});

export const pump = z.strictObject({
  ...named,
  flowLps: between(0.001, 20_000, "Left out, from the plant's capacity and its temperature difference.").optional(),
  powerKw: between(0, 5000, 'Drawn at design flow. Give this, or head and efficiency.').optional(),
  headKpa: between(0, 3000, 'Total head.').optional(),
  efficiency: efficiency('Of the pump alone.').default(0.65),
  motorEfficiency: efficiency('Of its motor.').default(0.85),
  control: z.enum(['constant', 'riding-curve', 'variable-speed']).default('constant'),
  runs: z.enum(['on-demand', 'always']).default('on-demand'),
  ...hvacFields.pump,
});

export type Heater = z.output<typeof heater>;
export type Cooler = z.output<typeof cooler>;
export type HeatPump = z.output<typeof heatPump>;
export type Fan = z.output<typeof fan>;
export type Pump = z.output<typeof pump>;

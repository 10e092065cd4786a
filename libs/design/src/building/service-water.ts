import * as z from 'zod';
import { between, named } from '../fields';
import { capacityKw, cop, efficiency, existing, fuel, idOf, share } from './common';
import { pump } from './equipment';
import { measureFields } from './measure-fields';
import { serviceWaterFields } from './service-water-fields';

const MAX_HEATERS = 20;

const waterHeater = z.strictObject({
  ...named,
  source: z.enum(['fuel', 'electric', 'heat-pump', 'indirect', 'purchased']),
  fuel: fuel.default('natural-gas').describe('Of a heater that burns it.'),
  plant: idOf('heatingPlants', 'That feeds an indirect heater.').optional(),
  waterLoop: idOf('waterLoops', 'The source of a heat pump. Left out, the air.').optional(),
  count: z.int().min(1).max(2000).default(1).describe('Of like heaters. The figures here are of one.'),
  inputKw: capacityKw('Rated input.'),
  storageL: between(0, 200_000, '0 for a heater without a tank.').default(0),
  efficiency: efficiency('Thermal efficiency.').optional(),
  energyFactor: between(0.2, 6, 'Of a heater rated by it.').optional(),
  cop: cop('Of a heat pump.').optional(),
  standbyLossW: between(0, 100_000, 'As rated.').optional(),
  standby: z.boolean().default(false).describe('It runs only when another is down, so the model leaves it out.'),
  ...serviceWaterFields.heater,
});

export const serviceWater = z.strictObject({
  ...named,
  existing,
  heaters: z.array(waterHeater).min(1).max(MAX_HEATERS).describe('In the order in which they are loaded.'),
  storageC: between(35, 95, 'In the tanks.').default(60),
  recirculation: z
    .strictObject({
      pumps: z.array(pump).max(MAX_HEATERS).default([]),
      lossW: between(0, 500_000, 'Of the loop, to its surroundings.').default(0),
    })
    .optional(),
  recoveredShare: share('Of the load, met by drain-water or condensate heat recovery.').default(0),
  ...serviceWaterFields.system,
  ...measureFields.serviceWater,
});

export type WaterHeater = z.output<typeof waterHeater>;
export type ServiceWater = z.output<typeof serviceWater>;

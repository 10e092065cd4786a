import * as z from 'zod';
import { between, named } from '../fields';
import { capacityKw, cop, existing, fuel, idOf, monthlyC, share } from './common';
import { burner, curves, pump } from './equipment';
import { hvacFields } from './hvac-fields';
import { measureFields } from './measure-fields';
import { systemControls } from './system-controls';

const MAX_MACHINES = 20;

const machines = <Item extends z.ZodType>(item: Item) => z.array(item).max(MAX_MACHINES);
const standby = z.boolean().default(false).describe('It runs only when another is down, so the model leaves it out.');

export const boiler = z.strictObject({
  ...named,
  source: z.enum(['fuel', 'electric', 'purchased', 'heat-pump']).default('fuel'),
  capacityKw: capacityKw('Output.'),
  ...burner,
  ...curves,
  leastLoad: share('Of its capacity. Below this it cycles.').optional(),
  cop: cop('Of a heat pump, as rated.').optional(),
  waterLoop: idOf('waterLoops', 'The source of a heat pump. Left out, the outdoor air.').optional(),
  cutoffC: between(-45, 15, 'An air-source heat pump stops below this outdoor temperature.').default(-20),
  standby,
  ...systemControls.boiler,
  ...hvacFields.boiler,
});

export const heatingPlant = z.strictObject({
  ...named,
  existing,
  boilers: machines(boiler).min(1).describe('In the order in which they are loaded.'),
  pumps: machines(pump).default([]),
  supplyC: between(25, 150, 'In the coldest weather.').default(82),
  dropK: between(2, 60, 'From supply to return, at design flow.').default(16),
  reset: z
    .strictObject({
      supplyC: between(20, 150, 'In mild weather.'),
      coldOutdoorC: between(-45, 20, 'Where the reset starts.').default(-16),
      mildOutdoorC: between(-20, 30, 'Where it ends.').default(0),
    })
    .optional(),
  ...hvacFields.heatingPlant,
  ...measureFields.heatingPlant,
});

export const tower = z.strictObject({
  ...named,
  capacityKw: capacityKw('Heat rejected from water at 35 °C to 29.4 °C, at a wet bulb of 25.6 °C.'),
  cells: z.int().min(1).max(200).default(1),
  fanKw: between(0, 5000, 'Of all the cells together.').optional(),
  fanControl: z.enum(['cycling', 'variable-speed']).default('cycling'),
  leavingC: between(10, 40, 'The water temperature that the fans hold.').default(29),
  dropK: between(2, 20, 'Of the water, at design flow.').default(6),
  pumps: machines(pump).default([]),
  ...hvacFields.tower,
});

export const chiller = z.strictObject({
  ...named,
  type: z.enum([
    'scroll',
    'reciprocating',
    'screw',
    'centrifugal',
    'single-effect',
    'double-effect',
    'direct-fired',
    'purchased',
  ]),
  condenser: z.enum(['air', 'tower', 'water-loop']).default('tower'),
  waterLoop: idOf('waterLoops', 'For a `water-loop` condenser.').optional(),
  capacityKw: capacityKw('As rated.'),
  cop: cop('At full load. Of an absorption chiller, over the heat that drives it.').optional(),
  fuel: fuel.default('natural-gas').describe('Of a direct-fired chiller.'),
  plant: idOf('heatingPlants', 'That drives a single- or double-effect chiller.').optional(),
  leastLoad: share('Of its capacity. Below this it cycles.').default(0.25),
  recovery: z
    .strictObject({
      share: share('Of the rejected heat, that can be recovered.'),
      plant: idOf('heatingPlants', 'That takes the heat.').optional(),
      serviceWater: idOf('serviceWater', 'That takes the heat first.').optional(),
    })
    .optional(),
  standby,
  ...curves,
  ...systemControls.chiller,
  ...hvacFields.chiller,
});

export const coolingPlant = z.strictObject({
  ...named,
  existing,
  chillers: machines(chiller).min(1).describe('In the order in which they are loaded.'),
  pumps: machines(pump).default([]),
  tower: tower.optional(),
  supplyC: between(-15, 20, 'Of the chilled water or brine.').default(7),
  riseK: between(1, 20, 'From supply to return, at design flow.').default(6),
  waterEconomizer: z.boolean().default(false).describe('The tower alone makes the chilled water in cold weather.'),
  iceMaking: z
    .strictObject({
      loadKw: between(0, 20_000, 'At its peak.'),
      schedule: idOf('schedules', 'It follows `equipment` of this schedule.'),
      months: z.array(z.int().min(1).max(12)).min(1).max(12).optional().describe('With ice. Left out, all.'),
    })
    .optional()
    .describe('The load of a rink.'),
  ...hvacFields.coolingPlant,
});

export const waterLoop = z.strictObject({
  ...named,
  existing,
  source: z
    .enum(['boiler-and-tower', 'ground', 'water'])
    .describe('`water` is a lake, a well or waste heat from outside.'),
  temperaturesC: monthlyC(
    'Entering the heat pumps, from January. Left out, they follow the undisturbed ground.',
  ).optional(),
  plant: idOf('heatingPlants', 'That keeps the loop above `lowestC`.').optional(),
  lowestC: between(-10, 30, 'Of a loop with a boiler.').default(16),
  tower: tower.optional(),
  pumps: machines(pump).default([]),
  ...hvacFields.waterLoop,
});

export type Boiler = z.output<typeof boiler>;
export type HeatingPlant = z.output<typeof heatingPlant>;
export type Tower = z.output<typeof tower>;
export type Chiller = z.output<typeof chiller>;
export type CoolingPlant = z.output<typeof coolingPlant>;
export type WaterLoop = z.output<typeof waterLoop>;

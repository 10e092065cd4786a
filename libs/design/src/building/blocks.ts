import * as z from 'zod';
import { between, listOf, named } from '../fields';
import { airLps, areaM2, existing, fuel, idOf, share } from './common';
import { fan, heater } from './equipment';
import { hvacFields } from './hvac-fields';
import { spaceLighting } from './lighting';
import { measureFields } from './measure-fields';
import { mnecbFields } from './mnecb-fields';
import { surface } from './surfaces';
import { systemControls } from './system-controls';
import { BUILDING_TYPES, SPACE_TYPES, SPECIAL_USES } from './uses';

const scheduleId = idOf('schedules', "A letter of the code, or one of the design's schedules.");

const processLoad = z.strictObject({
  ...named,
  use: z.enum(['process', 'elevators']).default('process'),
  fuel: fuel.default('electricity'),
  powerKw: between(0, 100_000, 'At its peak.'),
  sensibleShare: share('Of the power, that warms the space.').default(1),
  latentShare: share('Of the power, that enters the air as moisture.').default(0),
  schedule: scheduleId.optional().describe('It follows `equipment` of this schedule. Left out, that of the space.'),
});

export const space = z.strictObject({
  ...named,
  type: z.enum(SPACE_TYPES).optional().describe("Left out, the building's type gives its defaults."),
  buildingType: z.enum(BUILDING_TYPES).optional().describe('Where it differs from the type of the building.'),
  specialUse: z.enum(SPECIAL_USES).optional(),
  areaM2: areaM2('Floor area, for one copy of the block.'),
  heightM: between(1, 100, "From floor to ceiling. Left out, the block's volume over its area.").optional(),
  schedule: scheduleId.optional(),
  occupants: between(0, 200_000, "At the peak. Left out, from the code's table.").optional(),
  equipmentWPerM2: between(0, 10_000, "Peak plug load. Left out, from the code's table.").optional(),
  hotWaterWPerPerson: between(0, 10_000, "Peak service water load. Left out, from the code's table.").optional(),
  outdoorAir: z
    .strictObject({
      flowLps: airLps('For the whole space.').default(0),
      lpsPerM2: between(0, 100, 'By floor area.').default(0),
      lpsPerPerson: between(0, 200, 'By peak occupants.').default(0),
    })
    .optional()
    .describe('The least that the ventilation standard allows: the sum of the three.'),
  lighting: spaceLighting.prefault({}),
  processLoads: listOf(processLoad).default([]),
  ...mnecbFields.space,
  ...measureFields.space,
});

const exhaustFan = fan.extend({
  ...named,
  flowLps: airLps('Straight to the outdoors.'),
  schedule: scheduleId.optional().describe("It follows `fans` of this schedule. Left out, the block's."),
  ...hvacFields.exhaustFan,
  ...measureFields.exhaustFan,
});

const blockHvac = z.strictObject({
  system: idOf('airSystems', 'The system that heats or cools it with air.').optional(),
  ventilation: idOf(
    'airSystems',
    'A dedicated outdoor-air system. Left out, `system` brings the outdoor air.',
  ).optional(),
  units: z.int().min(1).max(1000).default(1).describe('How many units it has of a system with `unitPerBlock`.'),
  supplyAirLps: airLps('From a system that serves several blocks. Left out, it is sized to the load.').optional(),
  minimumAirLps: airLps('Of a variable-volume terminal. Left out, the code’s own.').optional(),
  reheat: heater.optional().describe('A coil in the supply duct, or in an induction unit.'),
  baseboards: heater.optional().describe('Any heater in the space that needs no fan.'),
  radiant: z.boolean().default(false).describe('It is heated or cooled through its floor, ceiling or walls.'),
  roughIn: z
    .boolean()
    .optional()
    .describe('Its equipment is only roughed in, so a code takes it as heated and cooled.'),
  exhaustFans: listOf(exhaustFan).default([]),
  ...systemControls.block,
  ...hvacFields.block,
  ...measureFields.block,
});

export const block = z.strictObject({
  ...named,
  conditioning: z
    .enum(['conditioned', 'plenum', 'unconditioned'])
    .default('conditioned')
    .describe('A plenum lies inside the insulation and has no spaces. An unconditioned block lies outside it.'),
  multiplier: z.int().min(1).max(200).default(1).describe('How many like copies of it the building has.'),
  storey: z.int().min(-20).max(150).default(1).describe('1 is the ground floor; 0 and less are below grade.'),
  volumeM3: between(0.1, 5_000_000, 'Of one copy.'),
  existing,
  spaces: listOf(space).default([]),
  cavities: listOf(z.strictObject({ ...named, areaM2: areaM2('In plan.') }))
    .optional()
    .describe('What a plenum is made of, for the record. They are not floor area.'),
  surfaces: listOf(surface).default([]),
  contentsKjPerM2K: between(0, 2000, 'Heat stored by furniture and unlisted partitions, by floor area.').default(30),
  serviceWater: idOf('serviceWater', 'The system that heats its water. Left out, the first.').optional(),
  hvac: blockHvac.prefault({}),
});

export type Space = z.output<typeof space>;
export type ExhaustFan = z.output<typeof exhaustFan>;
export type Block = z.output<typeof block>;

import * as z from 'zod';
import { between, named } from '../fields';
import { airLps, existing, fuel, share } from './common';
import { cooler, fan, heater, heatPump } from './equipment';
import { hvacFields } from './hvac-fields';
import { systemControls } from './system-controls';
import { measureFields } from './measure-fields';

/** Types of which each block has units of its own, unless the design says otherwise. */
export const ZONAL_TYPES = ['fan-coil', 'packaged-terminal', 'water-source', 'unit-heater'] as const;
const CENTRAL_TYPES = [
  'rooftop',
  'make-up-air',
  'constant-volume',
  'variable-volume',
  'multizone',
  'dual-duct',
  'variable-dual-duct',
  'induction',
  'dedicated-outdoor-air',
] as const;

const supplyTemperature = z
  .strictObject({
    control: z
      .enum(['constant', 'warmest-block', 'outdoor-reset'])
      .optional()
      .describe(
        'Of a system with several blocks. Left out, constant for variable volume, two decks or induction, otherwise the warmest block.',
      ),
    coldestC: between(4, 30, 'For cooling. A constant temperature is this one.').default(13),
    warmestC: between(10, 65, 'For heating.').default(43),
    resetToC: between(10, 65, 'The top of a reset, which starts from `coldestC`.').default(18),
    temperedFromC: between(0, 35, 'A dedicated outdoor-air system heats its air to this.').default(20),
    temperedToC: between(4, 40, 'A dedicated outdoor-air system cools its air to this.').default(24),
    ...systemControls.supplyTemperature,
  })
  .prefault({});

export const airSystem = z.strictObject({
  ...named,
  type: z.enum([...CENTRAL_TYPES, ...ZONAL_TYPES]),
  unitPerBlock: z
    .boolean()
    .optional()
    .describe(
      'Each block has its own, and the sizes here are of one unit. Left out, true for units that stand in the room.',
    ),
  existing,
  supplyAirLps: airLps('Left out, the sum of what its blocks need.').optional(),
  supplyFan: fan.extend(systemControls.supplyFan).prefault({}),
  returnFan: fan.extend(systemControls.returnFan).optional(),
  fanOperation: z
    .enum(['scheduled', 'cycling', 'always'])
    .default('scheduled')
    .describe('A fan that brings outdoor air runs at least through the schedule.'),
  supplyTemperature,
  preheat: heater.optional().describe('Warms the outdoor air to `preheatToC`.'),
  preheatToC: between(-30, 25, 'Before heat recovery and mixing.').default(5),
  heatPump: heatPump.optional().describe('It heats first, and `heating` backs it up. Its cooling is `cooling`.'),
  heating: heater.optional(),
  cooling: cooler.optional(),
  economizer: z
    .strictObject({
      control: z.enum(['dry-bulb', 'enthalpy']).default('dry-bulb').describe('Compared with the return air.'),
      highLimitC: between(5, 30, 'It closes above this outdoor temperature.').optional(),
      integrated: z.boolean().default(true).describe('It stays open while the coil cools.'),
      ...systemControls.economizer,
    })
    .optional(),
  heatRecovery: z
    .strictObject({
      sensibleEffectiveness: share('At design flow.'),
      latentEffectiveness: share('At design flow.').default(0),
      powerKw: between(0, 500, 'Of a wheel, pump or fan that `supplyFan` leaves out.').default(0),
      ...hvacFields.heatRecovery,
      ...measureFields.heatRecovery,
    })
    .optional(),
  demandControl: z
    .strictObject({
      leastShare: share('Of the outdoor air, that comes in when nobody is there.').default(0.3),
      ...measureFields.demandControl,
    })
    .optional()
    .describe('Outdoor air follows the occupants.'),
  humidifier: z
    .strictObject({
      fuel: fuel.default('electricity'),
      efficiency: between(0.3, 1, 'Of making steam.').default(1),
      relativeHumidity: between(0.1, 0.6, 'The least that it keeps in the return air.').default(0.3),
    })
    .optional(),
  ...systemControls.airSystem,
  ...hvacFields.airSystem,
  ...measureFields.airSystem,
});

export type AirSystem = z.output<typeof airSystem>;

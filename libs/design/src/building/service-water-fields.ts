import * as z from 'zod';
import { between, listOf, named, text } from '../fields';
import { cop, efficiency, fuel, share } from './common';
import { measureFields } from './measure-fields';

const always = (what: string) => z.boolean().optional().describe(what);
const ifPresent = (what: string) =>
  z
    .union([z.boolean(), z.literal('not-applicable')])
    .optional()
    .describe(what);

const pipe = z.strictObject({
  ...named,
  location: z.enum(['conditioned', 'unconditioned']).default('conditioned').describe('Outdoors is unconditioned.'),
  diameterMm: between(5, 1000, 'Nominal.'),
  runout: z.boolean().default(false).describe('A branch to a fixture.'),
  insulationMm: between(0, 500, 'Thickness.'),
  conductivityWPerMK: between(0.005, 0.5, 'Of the insulation, at 38 °C.').optional(),
});

const fixture = z.strictObject({
  ...named,
  kind: z.enum(['shower', 'lavatory', 'other-faucet', 'other']).describe('A safety shower is `other`.'),
  count: z.int().min(1).max(100_000).default(1),
  flowLpm: between(0.1, 1000, 'The most that one lets through, in litres a minute.'),
  lavatoryUse: z.enum(['private', 'public', 'health-care']).optional().describe('Who uses a lavatory.'),
  ...measureFields.fixture,
});

const pool = z.strictObject({
  ...named,
  outdoors: z.boolean().default(false),
  waterC: between(10, 45, 'To which it is heated.'),
  coverShare: share('Of the water, that its cover can reach.').optional(),
  coverUValue: between(0.05, 20, 'Nominal.').optional(),
  fuel: fuel.default('natural-gas').describe('Of its heater.'),
  inputKw: between(0, 200_000, 'Of its heater.').optional(),
  efficiency: efficiency('Thermal efficiency of its heater.').optional(),
  cop: cop('Of a heat pump that heats it, with air at 10 °C.').optional(),
});

const pressureBooster = z.strictObject({
  ...named,
  flowLps: between(0.01, 1000, 'At design.'),
  variableSpeed: z.boolean().default(false),
  storageL: between(0, 200_000, 'Of water, in its pressure tank.').optional(),
  pressureSensor: always('A sensor starts, stops or slows it.'),
  reducingValves: always('It has devices that lower the pressure, other than for safety.'),
});

/** What only the checks of service water ask for, by the element that holds it. */
export const serviceWaterFields = {
  system: {
    description: text(1000).optional().describe('What it serves, and how it is laid out and run, for the report.'),
    designLoadKw: between(0, 200_000, 'Needed where a heater also heats the building.').optional(),
    hotFlowShare: share('Of the design flow, that is needed above 60 °C.').optional(),
    boosters: z.boolean().optional().describe('Water above 60 °C comes from heaters of its own.'),
    recoveryKw: between(0, 200_000, 'Installed capacity of heat recovery, for the trade-off.').optional(),
    secondaryUse: z
      .strictObject({
        litresPerDay: between(0, 5_000_000, 'On an average day.'),
        fromC: between(0, 60, 'Of the cold water.'),
        toC: between(0, 95, 'Of the warmed water.'),
      })
      .refine(({ fromC, toC }) => toC >= fromC, { path: ['toC'], params: { problem: 'necb-water-not-warmed' } })
      .optional()
      .describe('Water warmed by purchased energy that has already done its first job, as by condensate.'),
    pipes: listOf(pipe)
      .optional()
      .describe('One of each kind that must be insulated. With heat traps, only those near the tank.'),
    fixtures: listOf(fixture).optional(),
    pools: listOf(pool).optional().describe('Heated pools and tubs. They are checked, and not simulated.'),
    pressureBoosters: listOf(pressureBooster)
      .optional()
      .describe('Pumps that raise the pressure. They are checked, and not simulated.'),
    solarEnergyFactor: between(
      0.1,
      100,
      'Of a solar system with its back-up. It is checked, and not simulated.',
    ).optional(),
    declarations: z
      .strictObject({
        plumbingCode: always('6.2.1.1.: the system is designed to the plumbing rules in force.'),
        efficiencyActs: always(
          '6.2.2.1., 6.4.1.2.: each heater meets the efficiency act, or its performance standard.',
        ),
        tankProtection: ifPresent('6.2.2.2.(2): tank insulation that could be damaged is protected.'),
        solar: ifPresent("6.2.2.3.: solar equipment follows its maker's procedures or CSA F379."),
        combinationRatings: always('6.2.2.4.(2): a heater that also heats the building meets Part 5 too.'),
        pipeProtection: ifPresent(
          'NECB 2020, 6.2.3.1.(7), (8): pipe insulation keeps its thickness, and is protected where exposed.',
        ),
        temperatureControls: always('6.2.4.1.: tanks have adjustable automatic temperature controls.'),
        shutOff: always('6.2.4.2.: a labelled device within reach shuts the system off.'),
        heatTracing: ifPresent('6.2.4.3.: heating elements along pipes have automatic controls.'),
        boosters: ifPresent('6.2.5.1.: a lesser demand for water above 60 °C has heaters of its own.'),
        automaticShutOff: ifPresent(
          '6.2.6.: group showers, and public lavatories in assembly buildings, stop by themselves.',
        ),
        poolControls: ifPresent('6.2.7.1.: pool heaters have a shut-off, and they and the pumps have timers.'),
      })
      .optional(),
  },
  heater: {
    uniformEnergyFactor: between(0.1, 6, 'UEF, of a heater rated by it.').optional(),
    firstHourRatingL: between(1, 20_000, 'Of a tank rated by UEF.').optional(),
    maxFlowLpm: between(0.1, 1000, 'Of an instantaneous heater rated by UEF.').optional(),
    measuredStorageL: between(0, 200_000, 'As its test found it. Left out, `storageL`.').optional(),
    inlet: z.enum(['top', 'bottom']).optional().describe('Where cold water enters an electric tank.'),
    instantaneous: z.boolean().optional().describe('Left out, true for a heater that stores nothing.'),
    standbyLossPercent: between(0, 100, 'Of the stored heat, each hour, of a heater rated by it.').optional(),
    standardEfficiency: between(
      0.3,
      6,
      "The least that its standard allows, where the code's table has no row. For the trade-off.",
    ).optional(),
    tankUValue: between(0.05, 20, 'Of the insulation of its tank.').optional(),
    combination: z.boolean().optional().describe('It also heats the building.'),
  },
};

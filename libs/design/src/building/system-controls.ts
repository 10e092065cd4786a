import * as z from 'zod';
import { between } from '../fields';
import { airLps, capacityKw, idOf, share } from './common';

const date = (what: string) =>
  z.strictObject({ month: z.int().min(1).max(12), day: z.int().min(1).max(31).default(1) }).describe(what);

const startsAtKw = between(
  0,
  200_000,
  'The load on the plant at which it joins those before it and shares their load. Left out, when they are full.',
).optional();

const powerCurve = z
  .array(
    z.strictObject({ flow: share('Over the design flow.'), input: between(0, 2, 'Over the power at design flow.') }),
  )
  .min(2)
  .max(30)
  .optional()
  .describe("The maker's data for a fan of variable flow. Left out, the code's curve for its `control`.");

/** How air systems, their terminals and their plant are arranged and controlled, by the element that holds it. */
export const systemControls = {
  airSystem: {
    hotDeck: z
      .strictObject({
        control: z.enum(['constant', 'coldest-block', 'outdoor-reset']).default('constant'),
        resetToC: between(10, 65, 'The bottom of a reset. The top is `supplyTemperature.warmestC`.').default(21),
      })
      .optional()
      .describe('Of a multizone or dual-duct system, whose cold deck follows `supplyTemperature`. Left out, constant.'),
    inductionRatio: between(
      0.5,
      10,
      'Room air that an induction unit draws, over its supply air. Left out, 2.5.',
    ).optional(),
    changeover: z
      .strictObject({
        coolingFrom: date('The first day of chilled water.'),
        heatingFrom: date('The first day of hot water.'),
      })
      .optional()
      .describe('Of two-pipe fan coils or induction units. Left out, they have hot and chilled water all year.'),
    outdoorAirControl: z
      .enum(['fixed-flow', 'fixed-share', 'all-outdoor-air'])
      .optional()
      .describe(
        "What holds the least outdoor air as the supply varies. Left out, the code's default, or else the flow.",
      ),
    offHours: z
      .enum(['cycles-on-demand', 'cycles-to-heat', 'stays-off'])
      .optional()
      .describe('What the fans do outside their schedule. Left out, they cycle to heat or to cool.'),
  },
  supplyTemperature: {
    coldOutdoorC: between(-45, 30, 'An outdoor reset is at its warmest from here down. Left out, 10 °C.').optional(),
    mildOutdoorC: between(-20, 40, 'An outdoor reset is at its coldest from here up. Left out, 21 °C.').optional(),
  },
  economizer: { mostShare: share('Of the design airflow, that can be outdoor air. Left out, all.').optional() },
  returnFan: { powerCurve },
  supplyFan: {
    powerCurve,
    placement: z
      .enum(['draw-through', 'blow-through'])
      .optional()
      .describe('After the coils, or before them. Left out, after. The fan of two decks is always before.'),
    motorInAirstream: z
      .boolean()
      .optional()
      .describe('If not, only the share `motorEfficiency` of its power warms the air. Left out, true.'),
    includedInRating: z
      .boolean()
      .optional()
      .describe('The ratings of the packaged unit include this fan. Left out, true.'),
  },
  block: {
    hotDeckAirLps: airLps('The most hot air of a variable dual-duct terminal. Left out, `supplyAirLps`.').optional(),
    hotDeckMinimumAirLps: airLps('Its least flow while it heats. Left out, `minimumAirLps`.').optional(),
    terminalCooling: z
      .strictObject({ capacityKw: capacityKw('Sensible.'), plant: idOf('coolingPlants', 'That chills its water.') })
      .optional()
      .describe('A dry chilled-water coil in the supply duct, an induction unit or the space.'),
    terminalFan: z
      .strictObject({
        powerKw: between(0, 500, 'Of all those in one copy of the block.'),
        control: z
          .enum(['always', 'scheduled', 'cycling', 'parallel-always', 'parallel-scheduled'])
          .default('scheduled')
          .describe('A parallel fan runs only while the supply air is down to `flowLps`.'),
        flowLps: airLps(
          'That a parallel fan keeps up. Left out, 2 L/s for each m², or the least supply air if more.',
        ).optional(),
      })
      .optional()
      .describe('It moves room air, and lets `reheat` and `terminalCooling` work while the system is off.'),
  },
  surface: {
    returnPlenum: z
      .boolean()
      .optional()
      .describe("Of an outside roof: a ceiling hangs below it, and the block's return air passes between them."),
  },
  boiler: { startsAtKw },
  chiller: { startsAtKw },
};

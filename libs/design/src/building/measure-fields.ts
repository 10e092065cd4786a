import * as z from 'zod';
import { between, elementId, listOf, named, text } from '../fields';
import { airLps, areaM2, idOf, share } from './common';

const flag = (what: string): z.ZodOptional<z.ZodBoolean> => z.boolean().optional().describe(what);
const howMany = (what: string): z.ZodNumber => z.int().min(0).max(100_000).describe(what);
const day = text(10).refine((value) => z.iso.date().safeParse(value).success, { params: { problem: 'day-invalid' } });
const kwh = z.number().min(0).max(1e9);

const onSiteEnergy = z
  .strictObject({
    ...named,
    kind: z.enum(['photovoltaic', 'wind-turbine', 'solar-water', 'solar-air', 'cogeneration']),
    annualKwh: kwh.optional().describe('Electricity or heat that it delivers. Give this or `monthlyKwh`.'),
    monthlyKwh: z.array(kwh).length(12).optional().describe('From January. Solar air heating needs these.'),
    calculatedWith: text(200).min(1).describe('The software and report from which the yield comes.'),
    offSite: flag('It stands off the site, or is not wired or piped to the building.'),
    serviceWater: idOf('serviceWater', 'That solar collectors warm. Left out, the first.').optional(),
    system: idOf('airSystems', 'Whose outdoor air solar collectors warm.').optional(),
    plant: idOf('heatingPlants', 'In which a cogeneration unit is entered as a boiler.').optional(),
  })
  .superRefine(({ kind, annualKwh, monthlyKwh, system, plant }, context) => {
    const need = (field: string, value: unknown): void => {
      if (value === undefined)
        context.addIssue({ code: 'custom', path: [field], params: { problem: 'field-missing' } });
    };
    if (kind === 'solar-air') need('monthlyKwh', monthlyKwh);
    else need('annualKwh', annualKwh ?? monthlyKwh);
    if (kind === 'solar-air') need('system', system);
    if (kind === 'cogeneration') need('plant', plant);
    if (annualKwh !== undefined && monthlyKwh)
      context.addIssue({ code: 'custom', path: ['annualKwh'], params: { problem: 'yield-given-twice' } });
  });

const appliance = z.strictObject({
  ...named,
  kind: z.enum(['refrigerator', 'dishwasher', 'clothes-washer', 'clothes-dryer', 'kitchen-range']),
  count: z.int().min(1).max(100_000).describe('In the whole building.'),
  annualKwh: between(1, 10_000, 'The EnerGuide rating of one, hot water included.'),
  energyStar: flag('It is ENERGY STAR qualified.'),
});

const drainWaterRecovery = z.strictObject({
  ...named,
  preheats: z.enum(['cold-water', 'heater-feed', 'both-streams']).describe('Where the warmed water goes.'),
  testedEffectiveness: share("From an independent laboratory's report.").optional(),
  units: z.int().min(1).max(10_000).default(1).describe('How many like exchangers there are.'),
  washrooms: howMany('Of dwellings or guest rooms, that drain through these exchangers, all told.').optional(),
});

/** Measures and facts that an incentive programme asks about, by the element that holds them. */
export const measureFields = {
  building: {
    onSiteEnergy: listOf(onSiteEnergy).optional().describe('Renewable energy and cogeneration.'),
    appliances: listOf(appliance).optional().describe('That the builder installs in dwellings.'),
    nrcan: z
      .strictObject({ fixedReferenceShgc: flag("The reference's windows have an SHGC of 0.65, and not the design's.") })
      .optional()
      .describe("Choices that NRCan's design validation leaves to the modeller."),
  },
  facts: {
    permitDate: day.optional().describe('Of the building permit, issued or expected, as 2026-05-31.'),
    footprintM2: areaM2('The building area: its greatest extent in plan, above grade.').optional(),
    commonEntrance: flag('The dwellings share an entrance other than a garage.'),
    farm: flag('A farm building that is not kept for people.'),
    renovated: z
      .array(z.enum(['architecture', 'ventilation', 'space-conditioning', 'lighting']))
      .max(4)
      .optional()
      .describe('For a renovation: what it changes.'),
    mandatoryProvisionsMet: flag('The design meets the mandatory provisions of the MNECB 1997.'),
  },
  space: {
    designOutdoorAirLps: airLps('Delivered to it, as drawn. Left out, what the standard asks.').optional(),
    intermittentAir: z
      .strictObject({
        flowLps: airLps('While it runs.'),
        dailyHours: between(0, 24, 'For which it runs.'),
      })
      .optional()
      .describe('Further outdoor air that a process needs now and then.'),
    requiredExhaust: z
      .strictObject({
        flowLps: airLps('Continuous, as a standard or a process demands.').default(0),
        bathrooms: howMany('Of dwellings.').default(0),
        kitchens: howMany('Of dwellings.').default(0),
        intermittentLps: airLps('The capacity of dryers and other fans in dwellings.').default(0),
      })
      .optional(),
    ventilationSensor: z
      .enum(['carbon-dioxide', 'occupancy', 'carbon-monoxide'])
      .optional()
      .describe('Each of its rooms has one, which governs the outdoor air.'),
    leastAirChanges: between(0, 100, 'Of total supply air each hour, that a health-care standard demands.').optional(),
    tenantLitAreaM2: between(0, 500_000, 'Of a dwelling: floor that has no fixed lights.').optional(),
  },
  block: {
    garageExhaustAirLps: airLps("Of the building's exhaust, let out through this garage.").optional(),
    naturallyVentilated: flag('No fan supplies it with outdoor air, as in a hangar or a loading bay.'),
  },
  windowRow: { lightShelf: flag('A shelf inside or outside throws the light deeper.') },
  airSystem: { highFiltration: flag('A health-care standard demands a second stage of filters.') },
  demandControl: { returnSensor: flag('A carbon dioxide sensor stands in the return air.') },
  heatRecovery: {
    coolingEffectiveness: share('Sensible, in summer, where the maker rates it apart.').optional(),
    offInSummer: flag('It does not run in the cooling season.'),
    untested: z.enum(['air-to-air', 'run-around']).optional().describe('Its kind, where it has no test results.'),
    exhaustHoursShare: share('Of the hours of supply, in which the exhaust runs too. Left out, all.').optional(),
  },
  exhaustFan: {
    fumeHood: z
      .strictObject({
        flowControl: flag('Its exhaust and make-up air can fall by half or more.'),
        hazardous: flag('It removes grease, paint, dust, or toxic, flammable or corrosive fumes.'),
      })
      .optional()
      .describe("It serves laboratory fume hoods, whose make-up air is not in the spaces' outdoor air."),
  },
  heatingPlant: {
    flueGasRecovery: z
      .strictObject({
        flueGasC: between(30, 400, 'Entering the coil.'),
        flowShare: between(0, 0.5, "Of the loop's water, that passes through the coil."),
      })
      .optional()
      .describe('A coil in the flue that warms the loop.'),
  },
  serviceWater: {
    flueGasRecoveryKw: between(0, 10_000, 'The rate at which heat from a flue warms its water.').optional(),
    washrooms: howMany('Of all the dwellings or guest rooms that it serves.').optional(),
    drainWaterRecovery: listOf(drainWaterRecovery).optional().describe('In place of `recoveredShare`.'),
  },
  fixture: {
    peakHotWaterLph: between(0, 100_000, 'Of one in the peak hour, in litres, from a design table.').optional(),
    drainsTo: elementId.optional().describe('The entry of `drainWaterRecovery` that takes its drain water.'),
  },
};

export type OnSiteEnergy = z.output<typeof onSiteEnergy>;
export type Appliance = z.output<typeof appliance>;
export type DrainWaterRecovery = z.output<typeof drainWaterRecovery>;

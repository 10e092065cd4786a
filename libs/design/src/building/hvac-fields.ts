import * as z from 'zod';
import { between, listOf, named, text } from '../fields';
import { airLps, cop, efficiency, idOf, share } from './common';

const flag = (what: string): z.ZodOptional<z.ZodBoolean> => z.boolean().optional().describe(what);
const answer = z.union([z.boolean(), z.literal('not-applicable')]);
const ifPresent = (what: string): z.ZodOptional<typeof answer> => answer.optional().describe(what);
const existing = flag('Part of the existing building, beside an addition.');
const nameplateKw = between(0, 5000, 'Of its motor.').optional();
const standardCop = cop('The least that its product standard allows, where the code gives no figure.').optional();

const declarations = z.strictObject({
  loadCalculations: flag('5.2.1.1.: the systems are sized from load calculations.'),
  ductDesign: flag('5.2.2.1., 5.2.2.2.: ducts follow the building code and can be balanced.'),
  ductInsulationWork: ifPresent('5.2.2.5.(6), 5.2.2.6.: duct insulation is well fitted and protected.'),
  airEconomizers: flag('5.2.2.8.(1), (2): an economizer can take all outdoor air, and closes when that does not help.'),
  waterEconomizers: flag('5.2.2.9.: a water economizer can carry the whole cooling load in cool weather.'),
  damperPlacement: ifPresent('5.2.4.2.(1), (3), (4): dampers stand at the envelope and close with their system.'),
  pipingDesign: flag('5.2.5.1., 5.2.5.2.: piping follows the building code and can be balanced.'),
  pipeInsulationWork: ifPresent('5.2.5.3.(7), (8), 5.2.5.4.: pipe insulation is rated, well fitted and protected.'),
  outdoorEquipment: ifPresent('5.2.7.1.: equipment outside the heated space is made for that.'),
  thermostats: flag('5.2.8.1., 5.2.8.3., 5.2.8.5.(1) to (4): each zone has an accurate, well placed thermostat.'),
  dwellingControls: flag('5.2.8.2.: each room of a dwelling can be turned down.'),
  heatPumpControls: flag('5.2.8.4.: back-up heat stays off while the heat pump can cope.'),
  vestibules: ifPresent('5.2.8.5.(5): vestibules are heated to 15 °C at most.'),
  snowMelting: ifPresent('5.2.8.6.: snow-melting heaters can be shut off.'),
  supplyAirControls: flag('5.2.8.7.: air handlers do not heat and cool the same air.'),
  humidityControls: ifPresent('5.2.9.1.: humidifiers and dehumidifiers have automatic controls.'),
  offHoursControls: ifPresent('5.2.11.1.: systems set back or stop when their zones are not in use.'),
  airflowAreaControls: flag(
    '5.2.11.2.: each storey, or each of the `airflowAreas`, can be shut off and can run alone.',
  ),
  seasonalPumps: ifPresent('5.2.11.3.: seasonal pumps can be shut down.'),
  idleBoilers: flag('5.2.11.4.(1): an idle boiler loses no heat from the loop.'),
  equipmentStandards: flag('Table 5.2.12.1.: equipment meets the standards for which the table gives no figure.'),
  fieldAssembled: ifPresent('5.2.12.2.: parts from several makers together reach the required efficiency.'),
  waterHeatersForSpace: ifPresent('5.2.12.3.: a water heater that heats spaces meets its own standard.'),
  efficiencyActs: flag('5.4.1.2.(1): all equipment meets the efficiency acts, or else its product standard.'),
});

const duct = z.strictObject({
  ...named,
  existing,
  system: idOf('airSystems', 'Left out, it stands for the ducts of every system.').optional(),
  role: z.enum(['supply', 'return', 'exhaust', 'outdoor-air', 'relief']),
  location: z
    .enum(['served-space', 'conditioned', 'unconditioned', 'outdoors'])
    .describe('A ceiling plenum is `conditioned`. The last two lie outside the envelope.'),
  beforeTerminals: flag('It feeds zone coils, mixing boxes or variable-volume terminals.'),
  inOneDwelling: flag('It lies in one dwelling unit and serves no other.'),
  runout: flag('At most 3 m long, to a grille or diffuser.'),
  factoryInstalled: flag('Part of rated equipment.'),
  pressureClass: between(0.5, 10, 'SMACNA static pressure class, in inches of water.').optional(),
  sealClass: z.enum(['A', 'B', 'C', 'none']).optional().describe('SMACNA. Tape alone is `none`.'),
  leakageTest: z
    .strictObject({
      shape: z.enum(['rectangular', 'round']),
      pressurePa: between(1, 5000, 'The highest static pressure in service.'),
      leakageLpsPerM2: between(0, 100, 'By duct surface.'),
    })
    .optional(),
  temperatureDifferenceK: between(0, 150, 'The greatest between its air and its surroundings, at design.').optional(),
  rsi: between(0, 20, 'Of its insulation, m²·K/W.').optional(),
});

const pipe = z.strictObject({
  ...named,
  existing,
  fluidC: between(-60, 400, 'Design operating temperature.'),
  diameterMm: between(5, 1500, 'Nominal.'),
  runout: flag('At most 3.7 m long, to one terminal unit.'),
  outsideEnvelope: flag('Outdoors, or in an unconditioned space.'),
  inOneDwelling: flag('It lies in one dwelling unit and serves no other.'),
  refrigerant: z.enum(['suction', 'other']).optional().describe('For a line of a direct-expansion system.'),
  insulationMm: between(0, 500, 'Thickness.').optional(),
  conductivityWPerMK: between(0.005, 0.5, "Of the insulation, at the code's rating temperature.").optional(),
});

const damper = z.strictObject({
  ...named,
  existing,
  role: z.enum(['intake', 'outlet']),
  areaM2: between(0.001, 200, 'Of the duct or opening.'),
  kind: z.enum(['motorized', 'manual', 'backflow', 'none']),
  leakageLpsPerM2: between(0, 1000, 'Closed, at 250 Pa.').optional(),
  exemption: z.enum(['prohibited', 'runs-continuously']).optional(),
});

const loopControl = {
  leastFlowShare: share('Of the design flow, to which the pumps can turn down.').optional(),
  flowExemption: z
    .enum(['equipment-minimum', 'single-valve', 'no-control-valves'])
    .optional()
    .describe('Why the flow need not vary.'),
  temperatureControl: z
    .enum(['fixed', 'scheduled', 'load-reset', 'outdoor-reset', 'wide-outdoor-reset'])
    .optional()
    .describe('A wide reset reaches 60 °C for hot water, or 14.4 °C for chilled. It does not change the simulation.'),
  resetImpairs: flag('A reset of the supply temperature would upset the equipment.'),
  pumpOperation: z
    .enum(['on-demand', 'standby', 'by-zone', 'scheduled', 'by-outdoor-air'])
    .optional()
    .describe('What starts the pumps, for the trade-off. Left out, from their `runs`.'),
  flowControl: z
    .enum(['variable-speed-reset', 'variable-speed', 'two-speed-two-thirds', 'two-speed-half', 'constant'])
    .optional()
    .describe('For the trade-off. Left out, from the `control` of the pumps.'),
};

const COOLERS = [
  'single-package',
  'split',
  'vertical-package',
  'evaporative',
  'water-cooled',
  'condensing-unit',
  'evaporative-condensing-unit',
  'water-source',
  'ground-direct',
  'packaged-terminal',
  'packaged-terminal-application',
  'room-louvred',
  'room-unlouvred',
  'room-casement',
  'room-casement-slider',
  'computer-air',
  'computer-water',
  'computer-water-economizer',
  'computer-glycol',
  'computer-glycol-economizer',
  'computer-chilled-water',
] as const;

const condenserFanKw = between(0, 5000, 'Of the fans that reject its heat to the air, for the trade-off.').optional();

/** What only the checks of HVAC ask for, by the element that holds it. */
export const hvacFields = {
  building: {
    hvac: z
      .strictObject({
        ducts: listOf(duct).optional().describe('One of each kind of run. An empty list says that there are none.'),
        pipes: listOf(pipe).optional().describe('One of each kind of run. An empty list says that there are none.'),
        dampers: listOf(damper).optional().describe('Each kind of intake and outlet, with a damper or without.'),
        declarations: declarations.optional(),
      })
      .optional(),
  },
  block: {
    airflowAreas: z
      .int()
      .min(0)
      .max(1000)
      .optional()
      .describe('How many parts of it can have their air shut off alone. 0 if its ventilation may never stop.'),
    poolAreaM2: between(0, 20_000, 'Of the water, in a block with a swimming pool.').optional(),
    poolDehumidifiedShare: share('What a dehumidifier does, of the drying that exhaust air would.').optional(),
  },
  airSystem: {
    sequenceOfOperation: text(2000).optional().describe('Or the drawing that shows it, for the report.'),
    exemption: text(500).optional().describe('Why the HVAC requirements are impractical here. The official decides.'),
    exhaustAirLps: airLps('Left out, its outdoor air less any specialized exhaust.').optional(),
    exhaustAirC: between(0, 100, 'Before heat recovery. Left out, the highest heating set point.').optional(),
    singleDwelling: flag('It ventilates one dwelling unit. Left out, true of units by block that serve dwellings.'),
    tradeOff: z
      .strictObject({
        type: z.int().min(1).max(27).optional().describe('Of Table 5.3.1.1. Left out, from its equipment.'),
        economizer: z.enum(['dry-bulb', 'dual-dry-bulb', 'enthalpy', 'dual-enthalpy']).optional(),
        outdoorAir: z
          .enum(['fixed', 'hourly-fraction', 'return-sensor', 'supply-sensor', 'hourly-fraction-return-sensor'])
          .optional()
          .describe('How the outdoor airflow is set. Needed with `demandControl`.'),
      })
      .optional(),
  },
  heater: {
    equipment: z
      .enum(['warm-air', 'rooftop', 'duct', 'unit-heater'])
      .optional()
      .describe('The kind of furnace. Left out, from where it stands.'),
    leastFireEfficiency: efficiency('Thermal efficiency of a staged furnace at its lowest rate.').optional(),
  },
  cooler: {
    equipment: z.enum(COOLERS).optional().describe("Its row of the code's table. Left out, from the system's type."),
    icop: cop('Integrated COP: IEER over 3.412.').optional(),
    iplv: cop('Integrated part-load value, W/W.').optional(),
    scop: cop('Sensible COP of a computer-room unit.').optional(),
    upflow: flag('Of a computer-room unit. Left out, downflow.'),
    lowestStageShare: share('Of its capacity. Left out, one of its equal `stages`.').optional(),
    standardCop,
    condenserFanKw,
  },
  heatPump: { coldCop: cop('At −8.3 °C outdoors.').optional(), standardCop },
  fan: {
    nameplateKw,
    motorEfficiency: efficiency('Of its motor alone.').optional(),
    halfFlowPowerShare: share("Of its design power, at half its flow, from the maker's tests.").optional(),
  },
  exhaustFan: {
    specialized: flag('It removes smoke, grease, fumes or dust.'),
    recoveryEffectiveness: share('Sensible, of its own heat recovery. It does not change the simulation.').optional(),
  },
  heatRecovery: {
    kind: z.enum(['ventilator', 'other']).optional().describe('In a dwelling. Left out, a heat-recovery ventilator.'),
    efficiencyAt0C: share('Sensible recovery efficiency to CSA C439.').optional(),
    efficiencyAtMinus25C: share('Sensible recovery efficiency to CSA C439.').optional(),
    efficiencyAtMinus40C: share('Sensible recovery efficiency to CSA C439.').optional(),
  },
  pump: { nameplateKw },
  boiler: {},
  heatingPlant: {
    ...loopControl,
    designLoadKw: between(
      0,
      200_000,
      'Left out, its capacity or what is connected to it, whichever is less.',
    ).optional(),
    fullyModulating: flag('Left out, true when the `firing` of every boiler is `modulating`.'),
  },
  chiller: { iplv: cop('Integrated part-load value, W/W.').optional(), standardCop, condenserFanKw },
  tower: {},
  coolingPlant: {
    ...loopControl,
    waterEconomizerEffectiveness: share('Of its heat exchanger, for the trade-off.').optional(),
  },
  waterLoop: loopControl,
};

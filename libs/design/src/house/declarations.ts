import * as z from 'zod';

const always = (what: string): z.ZodOptional<z.ZodBoolean> => z.boolean().optional().describe(what);
const answer = z.union([z.boolean(), z.literal('not-applicable')]);
const ifPresent = (what: string): z.ZodOptional<typeof answer> => answer.optional().describe(what);

export const declarations = z
  .strictObject({
    thermalRatings: always('9.36.2.2., 9.36.2.4.: RSI and U-values come from the accepted methods, framing included.'),
    insulationContinuity: always('9.36.2.5.: insulation carries on past penetrations, services and junctions.'),
    atticEaves: ifPresent('9.36.2.6.(3): attic insulation thins at the eaves no more than is allowed.'),
    skylightShafts: ifPresent('9.36.2.6.(4): shafts are insulated as walls.'),
    accessHatches: ifPresent('9.36.2.7.(8): hatches not listed among the doors have RSI 2.6.'),
    partlyHeatedSlabs: always('9.36.2.8.(6): insulation reaches 1.2 m past the heated part of a slab.'),
    permafrostFootings: ifPresent('9.36.2.8.(8): insulation runs under an integral footing on permafrost.'),
    soilGas: always('9.36.2.8.(10): junctions below grade keep soil gas out.'),
    airBarrier: always('9.36.2.9.: a continuous air barrier, with rated windows and doors and closable fireplaces.'),
    airBarrierDetails: always('9.36.2.10.: sealed joints and penetrations, or an assembly tested under 9.36.2.9.(1).'),
    logJoints: always('9.36.2.2.(5), 9.36.2.10.(4): log walls are rated to ICC 400, and stay sealed as they settle.'),
    sizingAndDucts: always('9.36.3.2.: systems are sized, and ducts outside the insulation sealed and insulated.'),
    dampers: always('9.36.3.3.: outlets, and intakes from 3500 degree-days, have dampers or are exempt.'),
    heatingPipes: ifPresent('9.36.3.4.: heating and cooling pipes lie inside the insulation, or have their own.'),
    equipmentLocation: always('9.36.3.5.: equipment stands inside the insulation, or is made for where it stands.'),
    thermostats: always('9.36.3.6.(1) to (5): thermostats and zone controls.'),
    heatPumpControls: ifPresent('9.36.3.6.(6), (7): back-up heat stays off while the heat pump can cope.'),
    humidifier: ifPresent('9.36.3.7.: a humidifier has an automatic control.'),
    poolHeatRecovery: always('9.36.3.8.: a pool room recovers heat from its exhaust, or is exempt.'),
    boilerControl: always('Table 9.36.3.10.: an electric boiler resets its water temperature automatically.'),
    gasFireplaces: ifPresent('9.36.3.10.(2): gas fireplaces are direct-vent, with no standing pilot.'),
    solidFuel: always('Table 9.36.3.10.: wood-burning equipment is tested to a listed standard.'),
    necbEquipment: always('9.36.3.1.(2), 9.36.4.1.(2): equipment that the tables give no figure for meets the NECB.'),
    solarThermal: ifPresent('9.36.3.11., 9.36.4.3.: solar heating follows its maker, with its tanks in heated space.'),
    unlistedTanks: always('9.36.4.2.(2): a tank that the table leaves out is wrapped to RSI 1.8.'),
    hotWaterPipes: always('9.36.4.4.: pipes are insulated at the heater, in loops and in unheated space.'),
    tankControls: always('9.36.4.5.: tanks have adjustable automatic temperature controls.'),
    poolControls: ifPresent('9.36.4.6.: pool heaters and pumps have thermostats, switches and timers.'),
  })
  .describe('Details that no model shows, as the designer declares them for the prescriptive and trade-off paths.');

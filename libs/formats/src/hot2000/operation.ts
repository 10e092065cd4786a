import type { Section } from './draft';
import type { Part } from './part';

const ALLOWED_RISE_K = { 1: 0, 2: 2.8, 3: 5.5 };
const ELECTRIC = 1;

export function readOperation(house: Part): Section<'operation'> {
  const temperatures = house.at('Temperatures').as('temperatures');
  const loads = house.at('BaseLoads').as('base-loads');
  const rooms = temperatures.at('MainFloors');
  const basement = temperatures.at('Basement');
  const shower = loads.at('WaterUsage/Shower');
  const appliances = loads.number('Summary@electricalAppliances');
  noteLoadsLeftOut(loads);
  return {
    heatingC: rooms.number('@daytimeHeatingSetPoint'),
    setbackC: rooms.number('@nighttimeHeatingSetPoint'),
    setbackHours: rooms.number('@nighttimeSetbackDuration'),
    basementC: basement.flag('@separateThermostat') ? basement.number('@heatingSetPoint') : undefined,
    crawlspaceC: temperatures.number('Crawlspace@heatingSetPoint'),
    coolingC: rooms.number('@coolingSetPoint'),
    allowedRiseK: rooms.choice('AllowableRise', ALLOWED_RISE_K),
    ...occupants(loads.at('Occupancy')),
    lightingKwhPerDay: loads.number('Summary@lighting'),
    equipmentKwhPerDay: appliances === undefined ? undefined : appliances + loads.size('Summary@otherElectric', 0),
    exteriorKwhPerDay: loads.number('Summary@exteriorUse'),
    basementGainShare:
      loads.number('@basementFractionOfInternalGains') ?? loads.number('InternalGains@basementFraction'),
    hotWaterLPerDay: loads.number('Summary@hotWaterLoad'),
    hotWaterC: loads.positive('AdvancedUserSpecified@hotWaterTemperature') ?? loads.positive('WaterUsage@temperature'),
    showerMinutesPerDay: shower.number('@totalDurationPerDay') ?? shower.number('TotalShowerDurationPerDay@value'),
    showerLPerMin: shower.positive('FlowRate@value'),
  };
}

function occupants(occupancy: Part): { adults?: number; children?: number } {
  if (!occupancy.exists) return {};
  if (occupancy.flag('@isOccupied') === false) return { adults: 0, children: 0 };
  const atHome = (group: string): number =>
    (occupancy.size(`${group}@occupants`, 0) * occupancy.size(`${group}@atHome`, 0)) / 100;
  return { adults: atHome('Adults'), children: atHome('Children') + atHome('Infants') };
}

function noteLoadsLeftOut(loads: Part): void {
  const burnsFuel = (appliance: string): boolean =>
    (loads.code(`ElectricalUsage/${appliance}/EnergySource`) ?? ELECTRIC) !== ELECTRIC ||
    loads.at(`AdvancedUserSpecified/Gas${appliance.replace('Clothes', '')}`).exists;
  if (burnsFuel('Stove') || burnsFuel('ClothesDryer')) loads.note('h2k-gas-appliances');
  if (loads.positive('@commonSpaceElectricalConsumption')) loads.note('h2k-common-loads');
}

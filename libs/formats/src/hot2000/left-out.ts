import { NUMBERED_HEATER } from './heating';
import { cleanText, type Part } from './part';

const FOUNDATION = 'Configuration Floor Wall';
const BASEMENT = `${FOUNDATION} OpeningUpstairs RoomType`;
const HEATER = 'Equipment Specifications';
const HEAT_PUMP = `${HEATER} Temperature SourceTemperature CoolingParameters ColdClimateHeatPump`;
const WATER_HEATER =
  'EnergySource TankType TankVolume EnergyFactor DrawPattern TankLocation Solar DrainWaterHeatRecovery';
const VENTILATORS = 'Hrv BaseVentilator Dryer';
/**
 * What each element is known to hold. An element that is not listed here is either read in full or has no bearing on
 * energy, and its inside is not searched.
 */
const KNOWN: ReadonlyMap<string, string> = new Map(
  Object.entries({
    House:
      'Specifications WindowTightness Temperatures BaseLoads Generation NaturalAirInfiltration Ventilation HeatingCooling FoundationAttachments',
    Temperatures: 'MainFloors Basement Crawlspace Equipment',
    BaseLoads: 'Occupancy Summary InternalGains WaterUsage ElectricalUsage AdvancedUserSpecified',
    Generation: 'PhotovoltaicSystems Photovoltaic Systems EnergyCredits',
    NaturalAirInfiltration: 'Specifications OtherFactors AirLeakageTestData',
    Ventilation: 'Rooms Requirements WholeHouse WholeHouseVentilatorList SupplementalVentilatorList',
    WholeHouseVentilatorList: VENTILATORS,
    SupplementalVentilatorList: VENTILATORS,
    HeatingCooling:
      'CoolingSeason Type1 Type2 MultipleSystems RadiantHeating AdditionalOpenings SupplementaryHeatingSystems',
    Type1: 'FansAndPump Baseboards Furnace Boiler ComboHeatDhw P9',
    Type2: 'AirHeatPump GroundHeatPump WaterHeatPump AirConditioning',
    RadiantHeating: 'AtticCeiling FlatRoof AboveCrawlspace SlabOnGrade AboveBasement Basement',
    Baseboards: HEATER,
    Furnace: HEATER,
    Boiler: HEATER,
    ComboHeatDhw: `${HEATER} ComboTankAndPump DrainWaterHeatRecovery`,
    P9: 'TestData DrainWaterHeatRecovery',
    AirHeatPump: HEAT_PUMP,
    GroundHeatPump: HEAT_PUMP,
    WaterHeatPump: HEAT_PUMP,
    AirConditioning: `${HEATER} CoolingParameters`,
    HotWater: 'Primary Secondary NumberOfDwhrSystems NumberOfHotWaterSystems',
    Primary: WATER_HEATER,
    Secondary: WATER_HEATER,
    Wall: 'Construction Measurements FacingDirection RValues',
    Floor: 'Construction Measurements',
    Ceiling: 'Construction Measurements',
    FloorHeader: 'Construction Measurements FacingDirection',
    Door: 'Construction Measurements',
    Window: 'Construction Measurements Shading FacingDirection EnergyStar',
    Basement: BASEMENT,
    Walkout: `${BASEMENT} Measurements ExteriorSurfaces Locations`,
    Crawlspace: `${FOUNDATION} VentilationType`,
    Slab: FOUNDATION,
  }),
);
const ANYWHERE = 'Label Labels Components EquipmentInformation';

/** Notes every element that the importer does not know. Unknown components are noted where components are read. */
export function noteUnknownElements(part: Part, component: Part = part): void {
  const listed = KNOWN.get(part.name);
  if (listed === undefined && part.name !== 'Components') return;
  const known = `${listed} ${ANYWHERE}`.split(' ');
  for (const child of part.children) {
    if (part.name === 'Components' || known.includes(child.name) || NUMBERED_HEATER.test(child.name)) {
      noteUnknownElements(child, child.text('@id') === undefined ? component : child);
    } else {
      part.note('h2k-part-unknown', {
        name: cleanText(child.name, 60),
        label: component.text('Label') ?? component.name,
        element: `${component.name} ${component.text('@id') ?? ''}`.trim(),
      });
    }
  }
}

/** Notes what the file holds and a design has no place for. */
export function noteExtras(file: Part): void {
  const generation = file.at('House/Generation').as('generation');
  const hasPhotovoltaics =
    generation.at('PhotovoltaicSystems').children.length > 0 ||
    generation.flag('Systems@photovoltaic') ||
    generation.positive('@photovoltaicCapacity') ||
    generation.positive('@PhotovoltaicCapacity');
  if (hasPhotovoltaics) generation.note('h2k-photovoltaics');
  const hasOtherGeneration =
    generation.positive('@windEnergyContribution') ||
    ['Systems@windTurbines', 'Systems@cogeneration', 'EnergyCredits/Renewable/Wind@selected'].some((field) =>
      generation.flag(field),
    );
  if (hasOtherGeneration) generation.note('h2k-other-generation');
  if (file.at('EnergyUpgrades/Components').children.length > 0) file.note('h2k-upgrades');
}

import type { Section } from './draft';
import type { Part } from './part';
import { FACINGS } from './surface';

const PROVINCES = ['BC', 'AB', 'SK', 'MB', 'ON', 'QC', 'NB', 'NS', 'PE', 'NL', 'YT', 'NT', 'NU'];
const TERRAINS = {
  1: 'open',
  2: 'open',
  3: 'open',
  4: 'rural',
  5: 'rural',
  6: 'rural',
  7: 'suburban',
  8: 'urban',
} as const;
const SHIELDING = { 1: 'none', 2: 'light', 3: 'heavy', 4: 'very-heavy', 5: 'complete' } as const;
const SOILS = { 1: 'normal', 2: 'moist', 3: 'permafrost' } as const;
// Within HOT2000's three classes: 5 to 7 m, 7 to 10 m, and deeper.
const WATER_TABLE_M = { 1: 6, 2: 8, 3: 12 };
const MASSES = { 1: 'light', 2: 'medium', 3: 'heavy', 4: 'very-heavy' } as const;
// 6 is a split level, and 7 a single storey over a raised basement.
const STOREYS = { 1: 1, 2: 1.5, 3: 2, 4: 2.5, 5: 3, 6: 1.5, 7: 1 };
const HOUSE_TYPES: Readonly<Record<number, [type: Section<'building'>['type'], dwellingUnits?: number]>> = {
  1: ['detached'],
  2: ['semi-detached'],
  3: ['detached', 2],
  4: ['detached', 3],
  5: ['apartment'],
  6: ['row-end'],
  7: ['mobile'],
  8: ['row-middle'],
  9: ['detached', 2],
  10: ['detached', 3],
  11: ['semi-detached', 2],
  12: ['semi-detached', 3],
  13: ['apartment'],
  14: ['apartment'],
};
const ONE_UNIT = /one unit|une unit/i;
const MIN_FLOOR_AREA_M2 = 5;

export function readSite(weather: Part, house: Part): Section<'site'> {
  const city = weather.text('Location/English') ?? weather.text('Location/French');
  if (city === undefined) weather.refuse('h2k-field-missing', 'Location/English');
  const province = PROVINCES[(weather.code('Region') ?? 0) - 1] ?? titleCase(weather.text('Region/English') ?? '');
  const exposure = house.at('NaturalAirInfiltration/Specifications');
  return {
    location: [titleCase(city ?? ''), province].filter(Boolean).join(', '),
    terrain: exposure.choice('BuildingSite/Terrain', TERRAINS),
    shielding: exposure.choice('LocalShielding/Walls', SHIELDING),
    soil: house.choice('Specifications/SoilCondition', SOILS),
    waterTableDepthM: house.choice('Specifications/WaterLevel', WATER_TABLE_M),
    frostDepthM: weather.number('@depthOfFrost'),
  };
}

function titleCase(name: string): string {
  return name.toLowerCase().replace(/(?<![\p{L}'’])\p{L}/gu, (initial) => initial.toUpperCase());
}

export function readBuilding(house: Part): Section<'building'> {
  const specifications = house.at('Specifications').as('building');
  const [type, usualUnits] = specifications.choice('HouseType', HOUSE_TYPES) ?? [];
  const isOneUnit = ONE_UNIT.test(specifications.text('@buildingType') ?? '');
  if (isOneUnit) specifications.note('h2k-one-unit');
  const otherUseM2 = specifications.positive('HeatedFloorArea@nonResUnits');
  if (otherUseM2) specifications.note('h2k-non-residential', { areaM2: otherUseM2 });
  const massFraction = specifications.number('@effectiveMassFraction') ?? 1;
  if (massFraction !== 1) specifications.note('h2k-mass-fraction', { fraction: massFraction });
  const atticAch = specifications.number('RoofCavity@ventilationRate') ?? 0.5;
  if (atticAch !== 0.5) specifications.note('h2k-attic-ventilation', { ach: atticAch });
  const heightM = house.positive('NaturalAirInfiltration/Specifications/BuildingSite@highestCeiling');
  return {
    type: isOneUnit ? 'apartment' : type,
    dwellingUnits: isOneUnit ? 1 : (specifications.positive('NumberOf@dwellingUnits') ?? usualUnits),
    bedrooms: house.size('Ventilation/Rooms@bedrooms'),
    storeys: specifications.requiredChoice('Storeys', STOREYS, 1),
    ...floorAreas(specifications),
    commonAreaM2: specifications.positive('HeatedFloorArea@commonSpace'),
    volumeM3: house.required('NaturalAirInfiltration/Specifications/House@volume'),
    heightM: heightM && specifications.within('heightM', heightM, 1, 30),
    front: specifications.choice('FacingDirection', FACINGS),
    thermalMass: specifications.choice('ThermalMass', MASSES),
  };
}

function floorAreas(specifications: Part): { floorAreaM2: number; basementAreaM2: number } {
  const [above, below] = specifications.at('HeatedFloorArea').exists
    ? ['HeatedFloorArea@aboveGrade', 'HeatedFloorArea@belowGrade']
    : ['@aboveGradeHeatedFloorArea', '@belowGradeHeatedFloorArea'];
  const belowM2 = specifications.size(below, 0);
  if (belowM2 < MIN_FLOOR_AREA_M2) return { floorAreaM2: specifications.required(above), basementAreaM2: belowM2 };
  // A basement suite has no floor above grade, which a design needs. The total stays the same.
  const aboveM2 = specifications.size(above);
  const floorAreaM2 = specifications.within('floorAreaM2', aboveM2, MIN_FLOOR_AREA_M2, Infinity);
  return { floorAreaM2, basementAreaM2: belowM2 - (floorAreaM2 - aboveM2) };
}

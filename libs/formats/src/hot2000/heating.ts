import type { Fuel } from '@lintel/design';
import type { HeaterDraft, Item, Section } from './draft';
import type { Part } from './part';

type Heating = Section<'heating'>;

const FUELS: Readonly<Record<number, Fuel>> = {
  1: 'electricity',
  2: 'natural-gas',
  3: 'oil',
  4: 'propane',
  5: 'wood',
  6: 'wood',
  7: 'wood',
  8: 'wood',
};
const KINDS: ReadonlyMap<string, HeaterDraft['kind']> = new Map([
  ['Baseboards', 'baseboard'],
  ['Furnace', 'furnace'],
  ['Boiler', 'boiler'],
  ['ComboHeatDhw', 'combo'],
  ['P9', 'combo'],
]);
// HOT2000 lists wood stoves and fireplaces among its furnaces.
const WOOD_KINDS: Readonly<Record<number, HeaterDraft['kind']>> = {
  1: 'stove',
  2: 'stove',
  3: 'furnace',
  4: 'boiler',
  5: 'stove',
  6: 'stove',
  7: 'fireplace',
  8: 'fireplace',
  10: 'fireplace',
};
const SUPPLEMENTARY_PELLET_STOVE = 7;
const USAGE = { 1: 0, 2: 0.1, 3: 0.25, 4: 0.5, 5: 0.75, 6: 1 };
const USER_SPECIFIED = 1;
const FAN = { continuous: 2, twoSpeed: 3 };
/** Early versions number the elements of supplementary heaters instead of listing them. */
export const NUMBERED_HEATER = /^SupplementaryHeat\d$/;
const W_PER_MJ_PER_DAY = 1e6 / 86_400;

/** The element of the main heater, whatever its kind. */
export function mainHeater(house: Part): Part {
  const type1 = house.at('HeatingCooling/Type1');
  return type1.children.find(({ name }) => KINDS.has(name)) ?? type1.at('Furnace');
}

export function readHeating(house: Part, floorAreaM2: number): Omit<Heating, 'heatPump'> {
  const main = mainHeater(house);
  const part = main.as('heating-system', main.name);
  const fans = house.at('HeatingCooling/Type1/FansAndPump');
  const heater = !part.exists ? undefined : part.name === 'P9' ? testedCombo(part) : ratedHeater(part);
  const mode = fans.code('Mode');
  if (mode === FAN.twoSpeed) part.note('h2k-two-speed-fan');
  const powerW = fans.flag('Power@isCalculated') === false ? fans.number('Power@high') : undefined;
  const isBoiler = heater?.kind === 'boiler';
  const supplementary = supplementaryParts(house).flatMap((each) => supplementaryHeater(each, floorAreaM2));
  return {
    system: isBoiler ? { ...heater, pumpW: powerW } : heater,
    supplementary: supplementary.length > 0 ? supplementary : undefined,
    circulationFan: {
      powerW: isBoiler ? undefined : powerW,
      efficientMotor: fans.flag('@hasEnergyEfficientMotor'),
      runs: mode === FAN.continuous || mode === FAN.twoSpeed ? 'continuously' : undefined,
    },
  };
}

/** A capacity that HOT2000 calculated is one of its results, and is left to our own sizing. */
export function enteredCapacityKw(capacity: Part): number | undefined {
  return capacity.code('') === USER_SPECIFIED ? capacity.positive('@value') : undefined;
}

function ratedHeater(part: Part): HeaterDraft {
  const isBaseboard = part.name === 'Baseboards';
  const fuel = isBaseboard ? 'electricity' : part.requiredChoice('Equipment/EnergySource', FUELS, 'electricity');
  const woodKind =
    fuel === 'wood' && part.name === 'Furnace' ? part.choice('Equipment/EquipmentType', WOOD_KINDS) : undefined;
  if (part.flag('Equipment@isBiEnergy')) {
    part.note('h2k-bi-energy', { switchoverC: part.number('Equipment@switchoverTemperature') ?? 0 });
  }
  const pump = part.at('ComboTankAndPump/CirculationPump');
  return {
    ...part.owner,
    kind: woodKind ?? KINDS.get(part.name) ?? 'furnace',
    fuel,
    efficiency: efficiencyOf(part),
    rating: isBaseboard || part.flag('Specifications@isSteadyState') ? 'steady-state' : 'afue',
    capacityKw: enteredCapacityKw(part.at('Specifications/OutputCapacity')),
    pumpW: pump.flag('@isCalculated') === false ? pump.number('@value') : undefined,
    pilotW: pilotW(part),
    flueDiameterMm: part.positive('Specifications@flueDiameter'),
  };
}

/** A combination system rated to CSA P.9. */
function testedCombo(part: Part): HeaterDraft {
  part.note('h2k-p9-test-data');
  const capacityW = part.positive('@spaceHeatingCapacity');
  return {
    ...part.owner,
    kind: 'combo',
    fuel: part.requiredChoice('TestData/EnergySource', FUELS, 'natural-gas'),
    efficiency: part.within('efficiency', part.required('@thermalPerformanceFactor'), 0.05, 1),
    rating: 'tpf',
    capacityKw: capacityW && (capacityW * (part.positive('@numberOfSystems') ?? 1)) / 1000,
  };
}

function efficiencyOf(part: Part): number {
  return part.within('efficiency', part.required('Specifications@efficiency') / 100, 0.05, 1);
}

function pilotW(part: Part): number | undefined {
  const mjPerDay = part.positive('Specifications@pilotLight') ?? part.positive('Specifications@pilotlight');
  return mjPerDay && mjPerDay * W_PER_MJ_PER_DAY;
}

function supplementaryParts(house: Part): Part[] {
  const systems = house.at('HeatingCooling');
  const numbered = systems.children.filter(({ name }) => NUMBERED_HEATER.test(name));
  return [...numbered, ...systems.at('SupplementaryHeatingSystems').children].map((part, i) =>
    part.as(`supplementary-heater-${i + 1}`, part.text('Equipment/Type/English')),
  );
}

function supplementaryHeater(part: Part, floorAreaM2: number): Item<Heating['supplementary']>[] {
  const capacityKw = part.positive('Specifications/OutputCapacity@value');
  if (!capacityKw) {
    part.note('h2k-heater-without-output');
    return [];
  }
  const fuel = part.requiredChoice('Equipment/EnergySource', FUELS, 'electricity');
  const usage = part.choice('Specifications/Usage', USAGE) ?? 0;
  const share = usage * Math.min(1, part.size('Specifications/LocationHeated@value', 0) / floorAreaM2);
  const isStoked = fuel === 'wood' && part.code('Equipment/Type') !== SUPPLEMENTARY_PELLET_STOVE;
  if (isStoked && share > 0) part.note('h2k-hand-fired', { percent: 100 * share });
  return [
    {
      ...part.owner,
      kind: supplementaryKind(part, fuel),
      fuel,
      efficiency: part.within('efficiency', part.size('Specifications@efficiency') / 100, 0.05, 1),
      rating: 'steady-state',
      capacityKw,
      pilotW: pilotW(part),
      flueDiameterMm: part.flag('Specifications@damperClosed')
        ? undefined
        : part.positive('Specifications/Flue@diameter'),
      control: isStoked || share === 0 ? 'manual' : 'automatic',
      share,
    },
  ];
}

// Each fuel numbers its types in its own way, but the English name is saved in French files too.
function supplementaryKind(part: Part, fuel: Fuel): HeaterDraft['kind'] {
  const type = part.text('Equipment/Type/English') ?? '';
  if (/fireplace|masonry/i.test(type)) return 'fireplace';
  if (/furnace|forced air/i.test(type)) return 'furnace';
  return fuel === 'electricity' ? 'baseboard' : 'stove';
}

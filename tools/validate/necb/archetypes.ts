import type { WeatherYear } from '@lintel/climate';
import type { BuildingDesign, BuildingType, SpaceType } from '@lintel/design';
import { BadData, type RealData, type Row } from '../../real-data';
import { mean } from '../statistics';
import { assembliesOf, fabricOf, idOf } from './archetype-fabric';
import { withSystems } from './archetype-systems';

type Block = BuildingDesign['blocks'][number];
type Space = NonNullable<Block['spaces']>[number];

const BUILDING_TYPES: Readonly<Record<string, BuildingType>> = {
  SmallOffice: 'office',
  MediumOffice: 'office',
  LargeOffice: 'office',
  PrimarySchool: 'school',
  MidriseApartment: 'multi-unit-residential',
  RetailStandalone: 'retail',
  Warehouse: 'warehouse',
};

/** BTAP's names, less any schedule letter. People, plugs and lights then come from our own tables. */
const SPACE_TYPES: Readonly<Record<string, SpaceType>> = {
  'Classroom/lecture/training': 'classroom',
  'Conf./meet./multi-purpose': 'conference',
  'Corr. < 2.4m wide': 'corridor-narrow',
  'Corr. >= 2.4m wide': 'corridor-wide',
  'Corridor/Transition area other': 'corridor-narrow',
  'Dwelling Unit(s)': 'dwelling-unit',
  'Dwelling units general': 'dwelling-unit',
  'Electrical/Mechanical': 'electrical-mechanical',
  'Food preparation': 'food-preparation',
  'Gym - play': 'gymnasium-play',
  'Library - reading': 'library-reading',
  'Lobby - elevator': 'lobby-elevator',
  'Lobby - other': 'lobby-other',
  'Office - enclosed': 'office-enclosed',
  'Office - open plan': 'office-open',
  'Retail - sales': 'retail-sales',
  'Storage area': 'storage',
  'Warehouse - fine': 'warehouse-fine',
  'Warehouse - med/blk': 'warehouse-bulky',
  Washroom: 'washroom',
};

/** BTAP's stated choices. Its ground runs from 19.5 °C in February to 22.4 °C in August. */
const OPERATION: BuildingDesign['operation'] = {
  leakageLpsPerM2: 0.25,
  leakageWindFactor: 0.224,
  groundTemperaturesC: Array.from({ length: 12 }, (_, month) => 20.95 - 1.45 * Math.cos(((month - 1) * Math.PI) / 6)),
  groundReflectance: 0.2,
  firstDay: 'sunday',
};
/** openstudio-standards opens the dampers when this share of a system's people are in. Outside that, its fans cycle. */
const VENTILATED_FROM_OCCUPANCY = 0.15;
/** BTAP gives hot water as a flow. EnergyPlus takes the mains to be this much warmer than the year's air. */
const MAINS_ABOVE_AIR_K = 3.33;

export interface Variant {
  readonly archetype: string;
  /** Whose space types it has: 2011 or 2020. */
  readonly year: string;
  readonly gas: boolean;
  readonly skylightShare: number;
  readonly weather: WeatherYear;
}

export function isRebuildable(archetype: string): boolean {
  return archetype in BUILDING_TYPES;
}

/** One of NRCan's archetypes as an ordinary design. */
export function archetypeDesign(data: RealData, variant: Variant): BuildingDesign {
  const { archetype, weather } = variant;
  const of = (table: string): Row[] =>
    data.table(`necb/archetype-${table}.csv`).filter((row) => row.text('archetype') === archetype);
  const storeys = of('envelope')[0]?.number('storeys_above_grade') ?? 1;
  const [surfaces, types] = [of('surfaces'), data.table(`necb/space-types-${variant.year}.csv`)];
  const mainsC = mean(weather.dryBulbC) + MAINS_ABOVE_AIR_K;
  const typeOf = (space: Row): Row => {
    const named = (variant.year === '2020' && space.text('space_type_in_necb2020_runs')) || space.text('space_type');
    const type = types.find((each) => each.text('space_type') === named);
    if (!type) throw new BadData(`The space type ${named} is unknown`);
    return type;
  };
  // The tank holds the peak hour's water.
  const peakHourL = of('spaces').reduce(
    (sum, row) =>
      sum + row.number('multiplier') * row.number('floor_area_m2') * typeOf(row).number('service_water_peak_l_h_m2'),
    0,
  );
  const blocks = of('spaces').map((row): Block => {
    return {
      id: idOf(row.text('space')),
      multiplier: row.number('multiplier'),
      contentsKjPerM2K: 0,
      ...fabricOf(row, surfaces, variant.skylightShare),
      ...(row.text('counts_in_floor_area') === 'yes'
        ? { spaces: [spaceOf(row, typeOf(row), mainsC)] }
        : { conditioning: 'plenum' }),
    };
  });
  return {
    lintel: 1,
    kind: 'building',
    name: archetype,
    site: { location: `${weather.station.name}, ${weather.station.province}` },
    building: {
      type: BUILDING_TYPES[archetype] ?? 'office',
      storeys,
      ventilationBasis: 'BTAP',
      throttlingRangeK: 0,
      detailedShading: true,
    },
    assemblies: assembliesOf(data),
    openingTypes: [{ id: 'glazing', uValue: 2, shgc: 0.6 }],
    schedules: schedulesOf(data),
    ...withSystems(blocks, storeys, variant.gas, peakHourL),
    operation: OPERATION,
  };
}

/** BTAP's own table, which lies an hour later than the code's. Its cooling set point of 35 °C stands for off. */
function schedulesOf(data: RealData): BuildingDesign['schedules'] {
  const rows = data.table('necb/schedules-2011.csv');
  return (['A', 'B', 'C', 'D', 'E', 'G'] as const).map((letter) => {
    const week = <Value>(
      name: string,
      read: (value: number) => Value,
    ): Record<'weekday' | 'saturday' | 'sunday', Value[]> => {
      const day = (days: string): Value[] => {
        const row = rows.find(
          (each) => each.text('name') === `NECB-${letter}-${name}` && each.text('days').includes(days),
        );
        if (!row) throw new BadData(`The schedule NECB-${letter}-${name} lacks ${days}`);
        return Array.from({ length: 24 }, (_, hour) => read(row.number(`h${hour + 1}`)));
      };
      return { weekday: day('Wkdy'), saturday: day('Sat'), sunday: day('Sun') };
    };
    return {
      id: `btap-${letter}`,
      basedOn: letter,
      occupants: week('Occupancy', Number),
      lighting: week('Lighting', Number),
      equipment: week('Electric-Equipment', Number),
      fans: week('Fan', Boolean),
      outdoorAir: week('Occupancy', (share) => share >= VENTILATED_FROM_OCCUPANCY),
      heating: week('Thermostat Setpoint-Heating', Number),
      cooling: week('Thermostat Setpoint-Cooling', (celsius) => (celsius >= 35 ? 'off' : celsius)),
    };
  });
}

function spaceOf(row: Row, theirs: Row, mainsC: number): Space {
  const type = SPACE_TYPES[theirs.text('space_type').split('-sch-')[0] ?? ''];
  if (!type) throw new BadData(`The space type ${theirs.text('space_type')} is unknown`);
  const hotWaterWPerM2 =
    (theirs.number('service_water_peak_l_h_m2') * 4186 * (theirs.number('service_water_c') - mainsC)) / 3600;
  const perPersonLps = (theirs.number('outdoor_air_l_s_person') * theirs.number('ventilation_people_per_100m2')) / 100;
  return {
    id: `${idOf(row.text('space'))}.space`,
    type,
    areaM2: row.number('floor_area_m2'),
    schedule: `btap-${theirs.text('schedule')}`,
    hotWaterWPerPerson: (100 * hotWaterWPerM2) / theirs.number('people_per_100m2'),
    outdoorAir: { lpsPerM2: theirs.number('outdoor_air_l_s_m2') + perPersonLps },
  };
}

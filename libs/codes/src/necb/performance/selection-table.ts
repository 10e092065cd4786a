import { BUILDING_TYPES, SPACE_TYPES, type BuildingType, type SpaceType } from '@lintel/design';
import type { SelectionTable, SystemNumber, Use } from './rules';

const MOST_STOREYS_ON_ROOFTOPS = { assembly: 4, general: 2 };
const MOST_UNITARY_DATA_COOLING_KW = 20;

const FIXED: Readonly<Record<Exclude<Use, 'assembly' | 'general' | 'data-processing'>, SystemNumber>> = {
  automotive: 4,
  collections: 2,
  hospital: 3,
  rink: 7,
  industrial: 3,
  residential: 1,
  sleeping: 3,
  food: 3,
  'vented-kitchen': 4,
  warehouse: 4,
  refrigerated: 5,
};

// A type that the table does not name stands with the closest that it does (8.4.4.8.(2)). The rest are general.
const SPACES: Readonly<Partial<Record<Use, readonly SpaceType[]>>> = {
  assembly: [
    'seating-auditorium',
    'seating-performing-arts',
    'seating-cinema',
    'classroom',
    'conference',
    'laboratory-classroom',
    'lobby-performing-arts',
    'lobby-cinema',
    'lounge',
    'convention-seating',
    'convention-exhibit',
    'courtroom',
    'penitentiary-seating',
    'penitentiary-classroom',
    'gymnasium-seating',
    'hospital-lounge',
    'museum-exhibition',
    'religious-seating',
    'religious-fellowship',
    'religious-pulpit',
    'arena-seating',
    'transport-seating',
  ],
  automotive: ['repair-garage', 'fire-engine-room', 'parking-garage'],
  collections: ['museum-restoration'],
  hospital: [
    'laboratory-research',
    'hospital-emergency',
    'hospital-treatment',
    'hospital-laundry',
    'hospital-supply',
    'hospital-nursery',
    'hospital-nurses-station',
    'hospital-operating',
    'hospital-patient',
    'hospital-pharmacy',
    'hospital-therapy',
    'hospital-imaging',
    'hospital-recovery',
  ],
  industrial: [
    'workshop',
    'manufacturing-detailed',
    'manufacturing-equipment',
    'manufacturing-extra-high-bay',
    'manufacturing-high-bay',
    'manufacturing-low-bay',
  ],
  residential: ['dwelling-unit', 'hotel-guest-room', 'motel-guest-room'],
  sleeping: ['confinement-cell', 'dormitory-quarters', 'fire-sleeping-quarters'],
  food: [
    'dining-bar',
    'dining-family',
    'dining-other',
    'food-preparation',
    'penitentiary-dining',
    'hotel-dining',
    'motel-dining',
  ],
  warehouse: ['post-office-sorting', 'transport-baggage', 'warehouse-fine', 'warehouse-bulky', 'warehouse-shelved'],
};

/** They serve the spaces around them, and have no system of their own (Note (2) to the table). */
const SERVING: readonly SpaceType[] = [
  'corridor-wide',
  'corridor-narrow',
  'electrical-mechanical',
  'lobby-elevator',
  'lobby-other',
  'locker-room',
  'stairway',
  'storage',
  'washroom',
  'hospital-corridor-wide',
  'hospital-corridor-narrow',
  'manufacturing-corridor-wide',
  'manufacturing-corridor-narrow',
];

const BUILDINGS: Readonly<Partial<Record<Use, readonly BuildingType[]>>> = {
  assembly: [
    'convention-centre',
    'courthouse',
    'cinema',
    'museum',
    'performing-arts',
    'religious',
    'school',
    'sports-arena',
    'transportation',
  ],
  automotive: ['automotive', 'fire-station', 'parking-garage'],
  hospital: ['hospital'],
  industrial: ['manufacturing', 'workshop'],
  residential: ['hotel', 'motel', 'multi-unit-residential'],
  sleeping: ['dormitory', 'penitentiary'],
  food: ['dining-bar', 'dining-cafeteria', 'dining-family'],
  warehouse: ['warehouse'],
};

function usesOf<Type extends string>(
  types: readonly Type[],
  listed: Partial<Record<Use, readonly Type[]>>,
): Record<Type, Use> {
  const useOf = (type: Type): string => Object.entries(listed).find(([, all]) => all.includes(type))?.[0] ?? 'general';
  return Object.fromEntries(types.map((type) => [type, useOf(type)])) as Record<Type, Use>;
}

/** NECB 2011 Table 8.4.4.8.A. That of 2020 differs only for rinks and heat pumps. */
export const SELECTION: SelectionTable = {
  bySpace: usesOf(
    SPACE_TYPES.filter((type) => !SERVING.includes(type)),
    SPACES,
  ),
  byBuilding: usesOf(BUILDING_TYPES, BUILDINGS),
  bySpecialUse: {
    'data-processing': 'data-processing',
    'historical-collections': 'collections',
    'ice-rink': 'rink',
    'vented-kitchen': 'vented-kitchen',
    'refrigerated-storage': 'refrigerated',
    grocery: 'food',
    'swimming-pool': 'general',
  },
  systemOf: (use, { storeys, coolingKw }) => {
    if (use === 'data-processing') return coolingKw > MOST_UNITARY_DATA_COOLING_KW ? 2 : 1;
    if (use === 'assembly' || use === 'general') return storeys > MOST_STOREYS_ON_ROOFTOPS[use] ? 6 : 3;
    return FIXED[use];
  },
  givesWayToHeatPump: [1, 2, 3, 4, 5, 6],
};

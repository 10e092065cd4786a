import { LOADS_BY_BUILDING, LOADS_BY_SPACE } from '../../necb/performance/default-loads';
import { PERSON_W } from '../../necb/performance/shared-rules';
import type { UsageTables } from '../../necb/performance/usage';
import { SCHEDULES } from './schedules';

/** Tables A-8.4.3.2.(2)-A and -B. A row that is not listed here is as it was in 2011. */
export const USAGE: UsageTables = {
  byBuilding: {
    ...LOADS_BY_BUILDING,
    'multi-unit-residential': [25, 5, 500, 'G'],
    'parking-garage': [1000, 0, 0, 'K'],
  },
  bySpace: {
    ...LOADS_BY_SPACE,
    atrium: [10, 2.5, 0, '*'],
    'confinement-cell': [25, 0, 325, 'G'],
    // Our copy of Table B ends at loading docks. The rest is as NRCan's BTAP gives it (openstudio-standards, NECB2020).
    'convention-exhibit': [10, 2.5, 30, 'C'],
    'dwelling-unit': [25, 5, 500, 'G'],
    'parking-garage': [1000, 0, 0, 'K'],
    storage: [100, 0, 300, '*'],
    'transport-seating': [10, 0, 65, '*'],
    // These have lost their own rows, and take those of other dining areas and of reading areas.
    'hotel-dining': [10, 1, 120, 'B'],
    'motel-dining': [10, 1, 120, 'B'],
    'library-catalogue': [20, 1, 90, 'C'],
  },
  byUse: ({ specialUse, lighting }) => {
    if (lighting.roomUse === 'copy-room') return [100, 60, 90, 'A'];
    return specialUse === 'data-processing' ? [100, 200, 90, '*'] : undefined;
  },
  schedules: SCHEDULES,
  personW: PERSON_W,
  clauses: { schedules: '8.4.3.2.(1)', loads: '8.4.3.2.(2)', outdoorAir: '8.4.3.6.(1)' },
};

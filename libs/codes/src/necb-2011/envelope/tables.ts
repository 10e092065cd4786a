import { climateZone, mostFdwr, ZONES, type EnvelopeRules, type Limit } from '../../necb/envelope/rules';

export const EDITION = 'NECB 2011';

/** W/(m²·K), for zones 4, 5, 6, 7A, 7B and 8. */
const U_VALUES = {
  wall: [0.315, 0.278, 0.247, 0.21, 0.21, 0.183],
  roofOrFloor: [0.227, 0.183, 0.183, 0.162, 0.162, 0.142],
  opening: [2.4, 2.2, 2.2, 2.2, 2.2, 1.6],
  buriedWallOrRoof: [0.568, 0.379, 0.284, 0.284, 0.284, 0.21],
  groundFloor: [0.757, 0.757, 0.757, 0.757, 0.757, 0.379],
} as const;

const SMALL_AREAS = {
  skylight: { uValue: 3.4, clause: '3.2.2.3.(3)' },
  door: { uValue: 4.4, clause: '3.2.2.4.(2)' },
} as const;

/** L/(s·m²) at 75 Pa. */
const LEAKAGE = {
  curtainWall: { most: 0.2, clause: '3.2.4.3.(2)' },
  fixed: { most: 0.2, clause: '3.2.4.3.(3)' },
  operable: { most: 0.5, clause: '3.2.4.3.(4)' },
  door: { most: 0.5, clause: '3.2.4.4.(1)' },
  largeDoor: { most: 5, clause: '3.2.4.4.(2)' },
  overheadDoor: { most: 5, clause: '3.2.4.4.(2)' },
  mainEntry: { most: 5, clause: '3.2.4.4.(3)' },
} as const;

export function envelopeRules(hdd: number): EnvelopeRules {
  const zone = climateZone(hdd);
  const limit = (row: keyof typeof U_VALUES, clause: string, table: string): Limit => ({
    uValue: U_VALUES[row][ZONES.indexOf(zone)] ?? NaN,
    clause,
    table,
  });
  const flat = limit('roofOrFloor', '3.2.2.2.(1)', '3.2.2.2.');
  const glazing = limit('opening', '3.2.2.3.(2)', '3.2.2.3.');
  return {
    edition: EDITION,
    aboveGround: { wall: limit('wall', '3.2.2.2.(1)', '3.2.2.2.'), roof: flat, floor: flat },
    ground: {
      wall: limit('buriedWallOrRoof', '3.2.3.1.(1)', '3.2.3.1.'),
      roof: limit('buriedWallOrRoof', '3.2.3.2.(1)', '3.2.3.1.'),
      floor: limit('groundFloor', '3.2.3.3.(1)', '3.2.3.1.'),
    },
    openings: {
      window: glazing,
      skylight: glazing,
      door: limit('opening', '3.2.2.4.(1)', '3.2.2.4.'),
      hatch: { uValue: 1.3, clause: '3.2.2.4.(3)' },
    },
    floorStripM: zone === '8' ? undefined : 1.2,
    smallAreas: SMALL_AREAS,
    leakage: LEAKAGE,
    fdwr: mostFdwr(hdd),
    skylightShare: 0.05,
    clauses: {
      exemptDoors: '3.2.2.4.(4)',
      radiant: '3.2.2.2.(3)',
      radiantBuriedWall: '3.2.3.1.(2)',
      heatedSlab: '3.2.3.3.(3)',
      shallowFooting: '3.2.3.1.(4)',
      wallDepth: '3.2.3.1.(3)',
      floorStrip: '3.2.3.3.(2)',
      prescriptiveLevel: '8.4.4.1.(2)',
      roofAbsorptance: '8.4.4.4.(2)',
      openingArea: '8.4.4.4.(3)',
      shading: '8.4.4.4.(4)',
      mass: '8.4.4.5.(1)',
    },
  };
}

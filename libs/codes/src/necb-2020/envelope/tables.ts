import { climateZone, mostFdwr, ZONES, type EnvelopeRules, type Limit } from '../../necb/envelope/rules';

export const EDITION = 'NECB 2020';

/** W/(m²·K), for zones 4, 5, 6, 7A, 7B and 8. */
const U_VALUES = {
  wall: [0.29, 0.265, 0.24, 0.215, 0.19, 0.165],
  roof: [0.164, 0.156, 0.138, 0.121, 0.117, 0.11],
  floor: [0.193, 0.175, 0.156, 0.138, 0.121, 0.117],
  window: [1.9, 1.9, 1.73, 1.73, 1.44, 1.44],
  skylight: [2.69, 2.69, 2.41, 2.41, 2.01, 2.01],
  door: [2.12, 1.9, 1.9, 1.9, 1.9, 1.44],
  buriedWallOrRoof: [0.568, 0.379, 0.284, 0.284, 0.284, 0.21],
  groundFloor: [0.757, 0.757, 0.757, 0.757, 0.757, 0.379],
} as const;

export function envelopeRules(hdd: number): EnvelopeRules {
  const zone = climateZone(hdd);
  const limit = (row: keyof typeof U_VALUES, clause: string, table: string): Limit => ({
    uValue: U_VALUES[row][ZONES.indexOf(zone)] ?? NaN,
    clause,
    table,
  });
  const opaque = (row: 'wall' | 'roof' | 'floor'): Limit => limit(row, '3.2.2.2.(1)', '3.2.2.2.');
  return {
    edition: EDITION,
    aboveGround: { wall: opaque('wall'), roof: opaque('roof'), floor: opaque('floor') },
    ground: {
      wall: limit('buriedWallOrRoof', '3.2.3.1.(1)', '3.2.3.1.'),
      roof: limit('buriedWallOrRoof', '3.2.3.2.(1)', '3.2.3.1.'),
      floor: limit('groundFloor', '3.2.3.3.(1)', '3.2.3.1.'),
    },
    openings: {
      window: limit('window', '3.2.2.3.(2)', '3.2.2.3.'),
      skylight: limit('skylight', '3.2.2.3.(2)', '3.2.2.3.'),
      door: limit('door', '3.2.2.4.(1)', '3.2.2.4.'),
      hatch: { uValue: 1.3, clause: '3.2.2.4.(4)' },
    },
    floorStripM: zone === '8' ? undefined : 1.2,
    smallAreas: { door: { uValue: 4.4, clause: '3.2.2.4.(3)' } },
    leakage: {
      curtainWall: { most: 0.2, clause: '3.2.4.3.(3)' },
      fixed: { most: 0.2, clause: '3.2.4.3.(4)' },
      operable: { most: 0.5, clause: '3.2.4.3.(5)' },
      door: { most: 0.5, clause: '3.2.4.3.(6)' },
      largeDoor: { most: 5, clause: '3.2.4.3.(7)' },
      overheadDoor: { most: 2, clause: '3.2.4.3.(8)' },
      mainEntry: { most: 5, clause: '3.2.4.3.(9)' },
    },
    // Our text lacks the equation. That of 2011 gives every value of Table A-3.2.1.4.(1) that we have.
    fdwr: mostFdwr(hdd),
    skylightShare: 0.02,
    clauses: {
      exemptDoors: '3.2.2.4.(5)',
      radiant: '3.2.2.2.(4)',
      radiantBuriedWall: '3.2.3.1.(4)',
      heatedSlab: '3.2.3.3.(4)',
      shallowFooting: '3.2.3.1.(5)',
      wallDepth: '3.2.3.1.(3)',
      floorStrip: '3.2.3.3.(3)',
      prescriptiveLevel: '8.4.4.1.(2)',
      roofAbsorptance: '8.4.4.3.(2)',
      openingArea: '8.4.4.3.(3)',
      shading: '8.4.4.3.(4)',
      mass: '8.4.4.4.(1)',
    },
  };
}

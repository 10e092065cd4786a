import { geometryNotices } from './geometry-checks';
import { BASEMENT, BUILDING, glass, house } from './bcbc-9.36/testing/houses';

const raised = (changes: object) => geometryNotices(house(changes)).map(({ code, figures }) => figures.field ?? code);
const building = (more: object) => ({ building: { ...BUILDING, ...more } });
const roof = (areaM2: number) => ({ ceilings: [{ id: 'attic', kind: 'attic', areaM2, rsi: 10 }] });
const walls = (areaM2: number, garageM2 = 1) => ({
  walls: [
    { id: 'walls', areaM2, rsi: 4 },
    { id: 'garage', areaM2: garageM2, rsi: 4, adjacentTo: 'enclosed-space' },
  ],
});
const floor = (areaM2: number) => ({
  ...building({ basementAreaM2: 50 }),
  foundations: [{ ...BASEMENT, floor: { areaM2 } }],
});
const skylight = (areaM2: number) => ({ windows: [glass(areaM2, { in: 'attic' })] });

it.each([
  ['volume-doubtful', building({ volumeM3: 400 }), building({ volumeM3: 399 })],
  ['volume-doubtful', building({ volumeM3: 900 }), building({ volumeM3: 901 })],
  ['basement-area-doubtful', building({ basementAreaM2: 110 }), building({ basementAreaM2: 111 })],
  ['basement-area-doubtful', {}, { foundations: [{ ...BASEMENT, conditioned: false }] }],
  ['ceilings', roof(70), roof(69)],
  ['ceilings', { ceilings: [], ...building({ type: 'apartment' }) }, { ceilings: [] }],
  ['foundations', floor(70), floor(69)],
  // 70 % of 4 × 10 m × 2.4 m is 67.2 m², of which the foundation gives 20 and the garage 1.
  ['walls', walls(46.3), walls(46.1)],
  ['mostly-sheltered', walls(50, 50), walls(50, 51)],
  ['mostly-sheltered', {}, { windows: [glass(22, { adjacentTo: 'enclosed-space' })] }],
  ['roof-glazing-large', skylight(5), skylight(5.1)],
])('raises %s for the second design only', (name, usual, unusual) => {
  expect([raised(usual), raised(unusual)]).toEqual([[], [name]]);
});

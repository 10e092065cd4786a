import fc from 'fast-check';
import { outcomeOf } from '../../verdict';
import { annualHours } from './tables/hours';
import { SPACE_ROWS } from './tables/interior';
import { GLAZED, lit, OFFICE_HOURS, room, SENSOR, SKYLIGHT, WINDOW } from './testing/lit-building';

const declarations = {
  exitSigns: true,
  ballasts: true,
  controlLocations: true,
  taskLighting: true,
  separateControls: true,
};
const OPEN = { lighting: { hours: OFFICE_HOURS, exterior: {}, declarations } };
const near = (value, digits = 6) => expect.closeTo(value, digits);

it('example 6: an office of 20 m² with 260 W, a sensor and personal control', () => {
  const found = lit(
    [room('office-enclosed', 20, { densityWPerM2: 13, controls: { ...SENSOR, personal: true } })],
    OPEN,
  );
  expect(found.energy()).toMatchObject({ actual: 467.415, limit: 475.405, outcome: 'pass' });
  expect(found.rows('installed-energy')).toMatchObject([{ day: 2380, night: 120, occupancy: near(0.799) }]);
  expect([outcomeOf(found.prescriptive), outcomeOf(found.tradeOff().findings)]).toEqual([
    'does-not-comply',
    'complies',
  ]);
});

it.each([
  [7.09, 'complies'],
  [7.1, 'complies'],
  [7.11, 'does-not-comply'],
])('a corridor at %d W/m²', (densityWPerM2, outcome) => {
  expect(outcomeOf(lit([room('corridor-wide', 50, { densityWPerM2 })], OPEN).tradeOff().findings)).toBe(outcome);
});

it('is met by the prescriptive rules too, and never excuses exit signs', () => {
  const spaces = [room('sales', 50, { densityWPerM2: 9, controls: SENSOR })];
  const outcome = (lighting) => outcomeOf(lit(spaces, { lighting }).tradeOff().findings);
  expect(outcome({ ...OPEN.lighting, hours: undefined })).toBe('complies');
  expect(outcome({ ...OPEN.lighting, declarations: { ...declarations, exitSigns: false } })).toBe('does-not-comply');
});

it.each([
  [0, 24, 250, 3014, 2986],
  [6, 19, 250, 2843, 407],
  [21, 24, 250, 0, 750],
  [1, 5, 250, 0, 1000],
  [18, 7, 250, 271 + 155, 1229 + 1595],
  [8, 18, 300, 2856, 144],
])('from %d to %d on %d days has %d hours by day and %d by night', (from, to, days, day, night) => {
  expect(annualHours({ from, to }, days)).toEqual({ day, night });
});

const daylit = (daylight, controls = {}) =>
  lit(
    [
      room(
        'workshop',
        100,
        { densityWPerM2: 20, daylight: { illuminanceLx: 500, ...daylight }, controls },
        { heightM: 3 },
      ),
    ],
    OPEN,
  );
const supply = (daylight) => daylit(daylight).rows('installed-energy')[0].supply;

it('credits daylight on the daylit floor by day only', () => {
  const found = daylit({ windows: [WINDOW], shades: 'automatic' }, { photocontrol: 'continuous' });
  const raw = 0.6 * 0.8 * 0.85 * 0.66;
  const kwh = (density, factor) => (density * (10.08 * (2380 * factor + 120) + 89.92 * 2500)) / 1000;
  expect(found.energy()).toMatchObject({
    actual: near(kwh(20, 1 - raw * 0.86)),
    limit: near(kwh(17.1, 1 - raw * 0.5 * 0.51)),
  });
});

it('gives the allowance a stepped photocontrol where one is required', () => {
  const daylight = { illuminanceLx: 500, windows: [{ ...WINDOW, widthM: 50 }] };
  const found = lit([room('workshop', 500, { densityWPerM2: 9, daylight, controls: { photocontrol: 'none' } })], OPEN);
  expect(found.rows('allowed-energy')[0].harvesting).toBeCloseTo(1 - 0.408 * 0.66 * 0.5 * 0.99, 9);
});

it.each([
  [{ facing: 'N' }, 200, 0.72],
  [{ facing: 'E' }, 625, 0.585],
  [{ facing: 350 }, 1000, 0.44],
  [{ facing: 'NW' }, 500, 0.615],
  [{ obstructionDeg: 40 }, 500, 0.33],
  [{ obstructionDeg: 60 }, 500, 0],
])('a window with %j at %d lx supplies %d', (window, illuminanceLx, raw) => {
  expect(supply({ windows: [{ ...WINDOW, ...window }], illuminanceLx })).toBeCloseTo(0.408 * raw, 9);
});

// The room cavity ratio is 3, so D = 0.74 × the transmittance × 10 m² / 100 m².
it.each([
  [0.27, 0],
  [0.271, 0.75],
  [0.54, 0.75],
  [0.541, 0.82],
  [0.945, 0.82],
  [0.946, 0.85],
])('a skylight that passes %d supplies %d, whatever a lesser window does', (visibleTransmittance, factor) => {
  const skylights = [{ ...SKYLIGHT, lengthM: 5, visibleTransmittance }];
  expect(supply({ skylights, windows: [WINDOW], roomWidthM: 10, dirtFactor: 1, incidenceFactor: 1 })).toBeCloseTo(
    factor,
    9,
  );
});

it('names what it lacks', () => {
  expect([
    daylit({ windows: [WINDOW], illuminanceLx: 1001 }).energy()?.missing,
    daylit({ skylights: [SKYLIGHT] }).energy()?.missing,
    lit([room('sales', 9, { densityWPerM2: 1 }, { block: { surfaces: GLAZED } })], OPEN).energy()?.missing,
    lit([room('sales', 9, { densityWPerM2: 1 })]).energy()?.missing,
  ]).toEqual(['daylight-beyond-tables', 'lighting.daylight.roomWidthM', 'lighting.daylight', 'lighting.hours']);
});

it('passes whatever meets the density and controls of Section 4.2', () => {
  const property = fc.property(
    fc.constantFrom(...Object.entries(SPACE_ROWS)),
    fc.integer({ min: 5, max: 3000 }),
    fc.integer({ min: 1, max: 80 }),
    fc.record({ from: fc.integer({ min: 0, max: 23 }), to: fc.integer({ min: 1, max: 24 }) }),
    ([type, [densityWPerM2]], areaM2, widthM, hours) => {
      const daylight = { illuminanceLx: 400, windows: [{ ...WINDOW, widthM }] };
      const lighting = { densityWPerM2, hours, daylight, controls: { ...SENSOR, photocontrol: 'stepped' } };
      return lit([room(type, areaM2, lighting)]).energy()?.outcome === 'pass';
    },
  );
  fc.assert(property, { seed: 2011, numRuns: 60 });
});

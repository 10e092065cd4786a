import { exteriorLightingKw } from '.';
import { lit, room } from './testing/lit-building';

const site = (uses, more = {}) =>
  lit([room('sales', 50)], {
    lighting: {
      exterior: { zone: 3, uses: uses.map((use, i) => ({ id: `u${i}`, control: 'photosensor', ...use })), ...more },
    },
  });
const facade = (powerW) => ({ use: 'facade', areaM2: 100, lengthM: 10, powerW });
const lot = (powerW) => ({ use: 'parking', areaM2: 1000, powerW });
const outcomes = (found) => ['specific', 'general'].map((name) => found.rule(`exterior-lighting-${name}`)?.outcome);

// Zone 3: the facade has 160 W, the lot 1100 W, the stairs 110 W, a lane 400 W, and the site 750 W.
it.each([
  [
    [facade(910), lot(1100)],
    ['pass', 'pass'],
  ],
  [
    [facade(911), lot(0)],
    ['fail', 'pass'],
  ],
  [
    [facade(660), lot(1350)],
    ['pass', 'pass'],
  ],
  [
    [facade(660), lot(1351)],
    ['pass', 'fail'],
  ],
  [
    [facade(0), lot(1851)],
    ['pass', 'fail'],
  ],
  [
    [facade(911), { use: 'drive-up', powerW: 0 }],
    ['fail', undefined],
  ],
  [
    [lot(1960), { use: 'stairway', areaM2: 10, powerW: 0 }],
    [undefined, 'pass'],
  ],
  [
    [lot(1850), { use: 'other', exempt: 'signs', powerW: 9000 }],
    [undefined, 'pass'],
  ],
  [
    [lot(1850), { use: 'other', exempt: 'signs', powerW: 1, control: 'manual' }],
    [undefined, 'fail'],
  ],
  [[lot(undefined)], [undefined, 'undetermined']],
])('spends the site allowance once: %j', (uses, expected) => {
  expect(outcomes(site(uses))).toEqual(expected);
});

it.each([
  [0, { use: 'remote-point', count: 2 }, 0.12],
  [0, lot(0), 0],
  [1, facade(0), 0],
  [2, { use: 'facade', areaM2: 10, lengthM: 10 }, 0.082],
  [1, { use: 'teller-machines', count: 3 }, 0.45],
  [4, { use: 'main-entry', lengthM: 2 }, 0.196],
])('in zone %d allows %j %d kW', (zone, use, kw) => {
  expect(site([use], { zone }).rows('exterior')[0].allowance).toBeCloseTo(kw, 9);
});

it.each([
  [{ control: 'photosensor-and-timer' }, 'pass'],
  [{ control: 'photosensor-and-timer', duskToDawn: true }, 'fail'],
  [{ control: 'timer' }, 'fail'],
  [{ control: 'none', vehicleEntrance: true }, undefined],
  [{ control: undefined }, 'undetermined'],
])('judges the control %j', (use, expected) => {
  expect(site([{ ...lot(1), ...use }]).rule('exterior-lighting-controls')?.outcome).toBe(expected);
});

it.each([
  [9.9, 'fail'],
  [10, 'pass'],
  [undefined, 'undetermined'],
])('a clock with %s h of backup', (backupHours, expected) => {
  const found = site([{ ...lot(1), control: 'astronomical-clock' }], { backupHours });
  expect(found.rule('exterior-lighting-backup')?.outcome).toBe(expected);
});

it('is simulated only where it fails or the designer asks', () => {
  const kw = (uses, more = {}) => exteriorLightingKw(site(uses, more).building);
  expect(kw([lot(1850)])).toEqual({ proposed: 0, reference: 0 });
  expect(kw([lot(1851)])).toEqual({ proposed: 1.851, reference: 1.85 });
  expect(kw([lot(3000), facade(undefined)])).toEqual({ proposed: 3.16, reference: 2.01 });
  const sign = { use: 'other', exempt: 'signs', powerW: 500 };
  expect(kw([lot(1000), sign], { simulated: true })).toEqual({ proposed: 1.5, reference: 2.35 });
});

it('tells a site with none from one that is not described', () => {
  const silent = lit([room('sales', 50)]);
  expect(silent.rule('exterior-lighting-general')?.missing).toBe('lighting.exterior');
  expect(silent.notice('exterior-lighting-assumed')).toBeDefined();
  expect([site([]).rule('exterior-lighting-general'), site([]).notice('exterior-lighting-assumed')]).toEqual([
    undefined,
    undefined,
  ]);
});

import { requirementsOn, type Settings } from '@lintel/review';
import { changedSettings, type SettingsChange } from './check-settings';

// Still 30 June in Toronto, which is 4 hours behind UTC in summer and 5 in winter.
const NOW = '2026-07-01T03:59:59.999Z';
const TOWN: Settings = { code: 'bcbc-9.36', step: 3, timeZone: 'America/Toronto', allowEstimatedWeather: false };

function after(...changes: SettingsChange[]) {
  return changes.reduce((settings: Settings, change) => {
    const checked = changedSettings(settings, change, NOW);
    if (!checked.ok) throw new Error(checked.problems[0].code);
    return checked.value;
  }, TOWN);
}

it.each([
  ['2026-06-30T03:59:59.999Z', 3],
  ['2026-06-30T04:00:00.000Z', 4],
  ['2027-01-01T04:59:59.999Z', 4],
  ['2027-01-01T05:00:00.000Z', 5],
  ['2027-01-01T05:00:00.001Z', 5],
])('changes the step at local midnight: at %s it is %d', (instant, step) => {
  const settings = after({ from: '2027-01-01', step: 5 }, { step: 4 });
  expect(requirementsOn(settings, instant)).toEqual({ code: 'bcbc-9.36', step });
});

it('carries over what is not named, and clears what is null', () => {
  const settings = after({ hdd: 4000 }, { from: '2027-01-01', step: 4 }, { from: '2028-01-01', hdd: null });
  expect(settings.schedule).toEqual([
    { from: '2026-06-30', code: 'bcbc-9.36', step: 3, hdd: 4000 },
    { from: '2027-01-01', code: 'bcbc-9.36', step: 4, hdd: 4000 },
    { from: '2028-01-01', code: 'bcbc-9.36', step: 4 },
  ]);
});

it('cancels a change when its day is given the earlier requirements', () => {
  expect(after({ from: '2027-01-01', step: 5 }, { from: '2027-01-01', step: 3 })).toEqual(TOWN);
});

it.each([
  [{ from: '2026-06-29', step: 4 }, 'day-not-ahead'],
  [{ from: '2027-02-29', step: 4 }, 'day-not-ahead'],
  [{ from: '2027-1-1', step: 4 }, 'day-not-ahead'],
  [{ timeZone: 'Canada/Nowhere' }, 'time-zone-unknown'],
  [{ timeZone: '-08:00' }, 'time-zone-unknown'],
  [{ path: 'scenic' }, 'path-unknown'],
])('refuses %j', (change, code) => {
  expect(() => after(change)).toThrow(code);
});

it('carries a Zero Carbon level forward until it is cleared', () => {
  const settings = after(
    { zeroCarbonLevel: 2 },
    { from: '2027-01-01', step: 4 },
    { from: '2028-01-01', zeroCarbonLevel: null },
  );
  const levels = ['2026', '2027', '2028'].map(
    (year) => requirementsOn(settings, `${year}-08-01T12:00:00Z`).zeroCarbonLevel,
  );
  expect(levels).toEqual([2, 2, undefined]);
  expect(() => after({ zeroCarbonLevel: 5 })).toThrow('zero-carbon-level-unknown');
});

it('leaves the step behind for a path or an edition that has none', () => {
  const inForce = (...changes: SettingsChange[]) => requirementsOn(after(...changes), NOW);
  expect(inForce({ zeroCarbonLevel: 2 }, { code: 'mnech-1997' })).toEqual({ code: 'mnech-1997' });
  expect(inForce({ path: 'prescriptive' })).toEqual({ code: 'bcbc-9.36', path: 'prescriptive' });
  expect(inForce({ path: 'prescriptive' }, { path: null })).toEqual({ code: 'bcbc-9.36', step: 3 });
});

it('keeps the other paths in the edition’s order, and a step while any of them has steps', () => {
  const allowed = { path: 'prescriptive', otherPaths: ['trade-off', 'prescriptive', 'performance'], step: 4 };
  expect(requirementsOn(after(allowed), NOW)).toEqual({
    ...allowed,
    code: 'bcbc-9.36',
    otherPaths: ['performance', 'trade-off'],
  });
  expect(requirementsOn(after(allowed, { otherPaths: null }), NOW)).toEqual({
    code: 'bcbc-9.36',
    path: 'prescriptive',
  });
  expect(requirementsOn(after(allowed, { code: 'mnech-1997' }), NOW)).toEqual({ code: 'mnech-1997' });
  expect(() => after({ otherPaths: ['scenic'] })).toThrow('path-unknown');
});

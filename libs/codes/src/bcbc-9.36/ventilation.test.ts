import { principalRateLps, unitRateLps } from '../house/ventilation-rate';
import { BUILDING, house, HRV, models, near } from './testing/houses';

const vented = (...ventilators: object[]) => models({ ventilation: { ventilators } });

it.each([
  [140, [14, 21, 21]],
  [280, [21, 21, 28]],
  [420, [28, 28, 35]],
  [560, [35, 35, 42]],
  [700, [42, 42, 49]],
])('changes row at %d m²', (areaM2, rates) => {
  expect([-0.1, 0, 0.1].map((over) => unitRateLps(areaM2 + over, 1))).toEqual(rates);
});

it('changes column every two bedrooms', () => {
  const rates = [0, 1, 2, 3, 4, 5, 6, 7, 8, 20].map((bedrooms) => unitRateLps(600, bedrooms));
  expect(rates).toEqual([42, 42, 49, 49, 56, 56, 64, 64, 71, 71]);
});

it('adds up the units of a building', () => {
  // Two units of 100 m², with one and two bedrooms.
  expect(principalRateLps(house({ building: { ...BUILDING, dwellingUnits: 2 } }))).toBe(14 + 21);
});

it('runs the HRV at 28 L/s for 8 hours, and plain fans in the reference house', () => {
  const { proposed, reference, codes } = vented(HRV, { id: 'hood', role: 'supplemental', exhaustLps: 100 });
  const flows = { supplyLps: 28, exhaustLps: 28, hoursPerDay: 8 };
  expect(proposed.ventilation.ventilators).toMatchObject([{ ...flows, powerW: 40, heatRecovery: HRV.heatRecovery }]);
  expect(reference.ventilation.ventilators).toMatchObject([
    { ...flows, powerW: near(129.92), heatRecovery: undefined },
  ]);
  expect(codes).toEqual([]);
});

it('gives a plain fan 2.32 W per L/s, whatever is specified', () => {
  const { proposed } = vented({ id: 'fan', exhaustLps: 40, powerW: 5 });
  expect(proposed.ventilation.ventilators).toMatchObject([{ supplyLps: 0, exhaustLps: 28, powerW: near(64.96) }]);
});

it('shares the rate among several ventilators by the air that each moves in a day', () => {
  const { proposed } = vented(HRV, { id: 'fan', exhaustLps: 40, hoursPerDay: 6 });
  expect(proposed.ventilation.ventilators.map(({ exhaustLps }) => exhaustLps)).toEqual([near(21), near(7)]);
});

it('warns of a ventilator below the rate, and scales its power', () => {
  const at = (lps: number) => vented({ ...HRV, supplyLps: lps, exhaustLps: lps });
  expect([27.9, 28, 28.1].map((lps) => at(lps).codes)).toEqual([['ventilation-short'], [], []]);
  expect(at(14).proposed.ventilation.ventilators[0]!.powerW).toBe(80);
});

it('gives a house without ventilation an exhaust fan', () => {
  const { reference, codes } = vented();
  expect(reference.ventilation.ventilators).toMatchObject([{ supplyLps: 0, exhaustLps: 28, hoursPerDay: 8 }]);
  expect(codes).toEqual(['ventilation-missing']);
});

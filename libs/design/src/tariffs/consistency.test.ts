import { combineDesigns, parseDesign } from '..';
import { smallHouse } from '../testing/small-house';

const FLAT = { fuel: 'electricity', billedIn: 'kWh', energyRates: [{ price: 0.1 }] };

function problemsOf(...changes: object[]) {
  const parsed = parseDesign({ ...smallHouse(), tariffs: changes.map((change) => ({ ...FLAT, ...change })) });
  return parsed.ok ? [] : parsed.problems.map(({ code, path, figures }) => ({ code, at: path!.join('.'), ...figures }));
}
const priced = (periods: object[]) => periods.map((period) => ({ price: 1, ...period }));
const rates = (...periods: object[]) => problemsOf({ energyRates: priced(periods) });

describe('Z13: every hour has one price', () => {
  it('takes seasons over the new year, hours over midnight, and 29 February as an end', () => {
    const winter = { fromMonth: 10, toMonth: 2, toDay: 29 };
    expect(
      rates(
        { ...winter, fromHour: 20.5, toHour: 7 },
        { ...winter, fromHour: 7, toHour: 20.5 },
        { fromMonth: 3, toMonth: 9 },
      ),
    ).toEqual([]);
  });

  it('names the days without a price', () => {
    expect(rates({ toMonth: 12, toDay: 30 })).toEqual([
      { code: 'tariff-season-gap', at: 'tariffs.0.energyRates', from: '12-31', to: '12-31' },
    ]);
  });

  it('names the hours without a price', () => {
    expect(rates({ toHour: 23.75 })).toMatchObject([{ code: 'tariff-gap-weekdays', start: '23:45', end: '24:00' }]);
    expect(rates({ onDays: 'weekdays' })).toMatchObject([
      { code: 'tariff-gap-weekends', start: '00:00', end: '24:00' },
    ]);
  });

  it('finds the day that the EE4 guide gives to two seasons', () => {
    expect(rates({ toMonth: 9, toDay: 15 }, { fromMonth: 9, fromDay: 15 })).toMatchObject([
      { code: 'tariff-overlap-weekdays', at: 'tariffs.0.energyRates.1', other: 0, from: '09-15', to: '09-15' },
    ]);
  });

  it('finds hours with two prices', () => {
    expect(rates({}, { onDays: 'weekends', fromHour: 7, toHour: 9 })).toMatchObject([
      { code: 'tariff-overlap-weekends', start: '07:00', end: '09:00' },
    ]);
  });
});

it.each([
  ['tariff-no-such-day', { energyRates: priced([{ toMonth: 4, toDay: 31 }]) }],
  ['tariff-hour-uneven', { energyRates: priced([{ fromHour: 8.3 }]) }],
  ['tariff-period-empty', { energyRates: priced([{ fromHour: 7, toHour: 7 }]) }],
  ['tariff-block-width', { energyRates: priced([{ firstBlocks: [{ price: 1 }] }]) }],
  ['tariff-heating-value-needed', { fuel: 'oil', billedIn: 'L' }],
  ['tariff-heating-value-unused', { heatingValueMj: 38 }],
  ['tariff-unit-not-electric', { billedIn: 'L', heatingValueMj: 36 }],
  ['tariff-off-grid-demand', { offGrid: true, demandRates: priced([{}]) }],
  ['tariff-demand-overlap', { demandRates: priced([{ toMonth: 6 }, { fromMonth: 6 }]) }],
])('refuses with %s', (code, change) => {
  expect(problemsOf(change)).toMatchObject([{ code }]);
});

it('takes a demand charge on the month’s peak beside one on a period’s', () => {
  expect(problemsOf({ demandRates: priced([{}, { fromHour: 7, toHour: 19 }]) })).toEqual([]);
});

it('takes one tariff a fuel', () => {
  expect(problemsOf({}, {})).toEqual([{ code: 'tariff-fuel-repeated', at: 'tariffs.1.fuel', first: 0 }]);
});

it('keeps one set of tariffs when houses are combined, and drops none silently', () => {
  const withTariff = { ...smallHouse(), tariffs: [FLAT] };
  expect(combineDesigns([withTariff, withTariff])).toMatchObject({ value: { tariffs: [FLAT] } });
  expect(combineDesigns([smallHouse(), withTariff])).toMatchObject({ problems: [{ code: 'parts-tariffs-differ' }] });
});

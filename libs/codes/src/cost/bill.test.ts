import { parseDesign } from '@lintel/design';
import { design } from '../bcbc-9.36/testing/houses';
import { billOf } from './bill';

const STEADY_KW = new Float64Array(8760).fill(1000);

function bill(tariff: object, watts = STEADY_KW, firstWeekday = 0) {
  const parsed: any = parseDesign(design({ tariffs: [{ fuel: 'electricity', billedIn: 'kWh', ...tariff }] }));
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
  return billOf(parsed.value.house.tariffs[0], watts, firstWeekday);
}
const inOneHour = (hour: number, kwh: number) => new Float64Array(8760).fill(1000 * kwh, hour, hour + 1);

it.each([
  [99, 49.5],
  [100, 50],
  [101, 50.4],
  [1099, 449.6],
  [1100, 450],
  [1101, 450.3],
])('EE4 3.4, blocks of 100 and 1000 m³ are widths: %d m³ cost $%d', (m3, dollars) => {
  const firstBlocks = [
    { blockWidth: 100, price: 0.5 },
    { blockWidth: 1000, price: 0.4 },
  ];
  const gas = { fuel: 'natural-gas', billedIn: 'm3', heatingValueMj: 36, energyRates: [{ firstBlocks, price: 0.3 }] };
  expect(bill(gas, inOneHour(0, 10 * m3)).total).toBe(dollars);
});

it('sizes a block by the month’s peak', () => {
  // 743 h at 1 kW and one at 2 kW: 400 kWh at 10¢, and 345 at 5¢.
  const energyRates = [{ firstBlocks: [{ blockWidthKwhPerKw: 200, price: 0.1 }], price: 0.05 }];
  expect(bill({ energyRates }, STEADY_KW.with(5, 2000)).months[0]!.total).toBe(57.25);
});

it('narrows the blocks of a season that holds for half a month', () => {
  // 360 kWh in each half of June: 50 at $1 and 310 at 10¢, then 360 at 20¢.
  const energyRates = [
    { toMonth: 6, toDay: 15, firstBlocks: [{ blockWidth: 100, price: 1 }], price: 0.1 },
    { fromMonth: 6, fromDay: 16, price: 0.2 },
  ];
  expect(bill({ energyRates }).months[5]!.total).toBe(50 + 31 + 72);
});

it('charges demand in blocks, by period and by season, with fixed and minimum charges', () => {
  const tariff = {
    energyRates: [{ price: 0.1 }],
    demandRates: [
      { firstBlocks: [{ blockWidth: 50, price: 2 }], price: 10 },
      { toMonth: 1, fromHour: 7, toHour: 19, price: 3 },
    ],
    monthlyCharge: 20,
    dailyCharge: 1,
    minimumDemandCharge: 5,
    minimumBill: 60,
  };
  const [january, february] = bill(tariff, inOneHour(6, 80).with(7, 40_000)).months;
  expect(january).toMatchObject({ energyCharge: 12, demandCharge: 100 + 300 + 120, fixedCharge: 51, total: 583 });
  expect(february).toMatchObject({ demandCharge: 5, fixedCharge: 48, minimumTopUp: 7, total: 60 });
});

describe('W1, the time-of-use example of EE4 3.4.1, without averaging', () => {
  const winter = { fromMonth: 12, toMonth: 3, onDays: 'weekdays' };
  const summer = { fromMonth: 6, fromDay: 16, toMonth: 9, toDay: 15, onDays: 'weekdays' };
  const [day, night] = [
    { fromHour: 7, toHour: 20.5 },
    { fromHour: 20.5, toHour: 7 },
  ];
  const energyRates = [
    { ...winter, fromHour: 7, toHour: 10, price: 0.12 },
    { ...winter, fromHour: 10, toHour: 17, price: 0.08 },
    { ...winter, fromHour: 17, toHour: 20.5, price: 0.12 },
    { ...winter, ...night, price: 0.04 },
    { ...winter, onDays: 'weekends', price: 0.06 },
    { ...summer, ...day, price: 0.16 },
    { ...summer, ...night, price: 0.06 },
    { ...summer, onDays: 'weekends', price: 0.08 },
    ...[
      { fromMonth: 4, toMonth: 6, toDay: 15 },
      { fromMonth: 9, fromDay: 16, toMonth: 11 },
    ].flatMap((season) => [
      { ...season, ...day, price: 0.08 },
      { ...season, ...night, price: 0.04 },
    ]),
  ];

  it('prices January’s 23 weekdays and 8 weekend days', () => {
    // A weekday: 6.5 h at 12¢, 7 h at 8¢ and 10.5 h at 4¢.
    expect(bill({ energyRates }).months[0]!.total).toBeCloseTo(23 * 1.76 + 8 * 1.44, 9);
  });

  it.each([
    [7, 0.0659],
    [12, 0.1365],
  ])('comes within a day’s miscount of the guide’s summer average for the hour ending at %d', (hour, average) => {
    const watts = STEADY_KW.map((_, at) => (at % 24 === hour - 1 && at >= 24 * 166 && at < 24 * 258 ? 1e6 : 0));
    expect(Math.abs(bill({ energyRates }, watts).averageRate - average)).toBeLessThan(0.08 / 92);
  });

  it('follows the calendar of the simulation', () => {
    const noon = inOneHour(12, 100);
    expect([4, 5, 6].map((weekday) => bill({ energyRates }, noon, weekday).total)).toEqual([8, 6, 6]);
  });
});

it('Z14 and W1: diesel at 50¢ a litre and 35.92 MJ/L is 5¢ a kWh', () => {
  const diesel = { offGrid: true, billedIn: 'L', heatingValueMj: 35.92, energyRates: [{ price: 0.5 }] };
  expect(bill(diesel).total / 8760).toBeCloseTo(0.0501, 4);
});

it('bills in GJ', () => {
  expect(bill({ billedIn: 'GJ', energyRates: [{ price: 10 }] }, inOneHour(0, 1000)).total).toBe(36);
});

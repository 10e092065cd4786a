import fc from 'fast-check';
import { assess, simulate } from '..';
import { design as house } from '../bcbc-9.36/testing/houses';
import { prescriptiveHouse, TABLES, value } from '../mnech-1997/testing/cases';
import { design as building, WEATHER } from '../necb-2011/performance/testing/designs';
import { priced } from './price';

const flat = (fuel: string, price = 10) => ({ fuel, billedIn: 'GJ', energyRates: [{ price }] });
const BOTH = [flat('electricity', 30), flat('natural-gas')];
const HEAT_PUMP = { id: 'pump', source: 'air', capacityKw: 4, cop: 3, crankcaseHeaterW: 60 };
const {
  lintel: _lintel,
  kind: _kind,
  site: _site,
  ...PART
} = JSON.parse(JSON.stringify(house()), (key, each) => (['id', 'in'].includes(key) ? `other-${each}` : each));

const CASES: [name: string, design: object, code: string][] = [
  ['a house', house({ heating: { ...house().heating, heatPump: HEAT_PUMP } }), 'bcbc-9.36'],
  ['a house in parts', house({ parts: [{ id: 'other', ...PART }] }), 'bcbc-9.36'],
  ['a house of 1997', prescriptiveHouse(), 'mnech-1997'],
  ['a building', building(), 'necb-2011'],
];

describe.each(CASES)('%s', (_, design, code) => {
  const run = (tariffs?: object[]) =>
    value(assess({ ...design, ...(tariffs && { tariffs }) }, WEATHER, { code, path: 'performance' }, TABLES));

  it('bills each model for exactly its annual energy', () => {
    const result = run(BOTH);
    for (const side of ['proposed', 'reference'] as const) {
      const { fuelGJ } = result[side]!;
      const { bills, total } = result.cost![side]!;
      for (const { fuel, quantity } of bills) expect(quantity).toBeCloseTo(fuelGJ[fuel], 8);
      expect(Math.abs(total! - 30 * fuelGJ.electricity - 10 * fuelGJ['natural-gas'])).toBeLessThan(0.12);
    }
    const [january, , , , , , july] = result.cost!.proposed!.bills.at(-1)!.months;
    expect(january!.quantity).toBeGreaterThan(3 * july!.quantity);
  });

  it('is judged the same under any tariffs', () => {
    const { resultHash: _hash, ...plain } = run();
    expect(plain).not.toHaveProperty('cost');
    const price = fc.integer({ min: 0, max: 10_000 });
    const tariff = (fuel: string) =>
      fc.record({
        fuel: fc.constant(fuel),
        billedIn: fc.constantFrom('kWh', 'GJ'),
        minimumBill: price,
        energyRates: fc.tuple(fc.record({ price })),
        demandRates: fc.array(fc.record({ price }), { maxLength: 1 }),
      });
    const some = fc.subarray(['electricity', 'natural-gas', 'wood']).chain((fuels) => fc.tuple(...fuels.map(tariff)));
    fc.assert(
      fc.property(some, (tariffs) => {
        const { resultHash: _other, cost: _cost, ...rest } = run(tariffs);
        expect(rest).toEqual(plain);
      }),
      { seed: 10, numRuns: 3 },
    );
  });
});

it('Z14: names a fuel without a tariff, gives no total, and opens no account for a fuel not in use', () => {
  const tariffs = [flat('electricity'), { ...flat('oil'), monthlyCharge: 50 }];
  const { proposed } = value(simulate(house({ tariffs }), WEATHER)).cost!;
  expect(proposed).toEqual({ missing: ['natural-gas'], bills: [expect.objectContaining({ fuel: 'electricity' })] });
});

it('heats a house’s water when it is drawn', () => {
  const atNight = {
    fuel: 'electricity',
    billedIn: 'kWh',
    energyRates: [
      { toHour: 5, price: 1 },
      { fromHour: 5, price: 0 },
    ],
  };
  const operation = { lightingKwhPerDay: 0, equipmentKwhPerDay: 0, exteriorKwhPerDay: 0, hotWaterLPerDay: 5000 };
  const [bill] = value(simulate(house({ operation, tariffs: [atNight] }), WEATHER)).cost!.proposed!.bills;
  // The first five hours have 32 of the day's 237 parts.
  expect(bill!.averageRate).toBeCloseTo(32 / 237, 2);
});

it('Z13: remarks on a building’s electricity without a demand charge, and on cents typed for dollars', () => {
  const notes = (electricity: object) =>
    value(simulate(building({ tariffs: [electricity] }), WEATHER)).cost!.notes.map(({ code }) => code);
  expect(notes({ ...flat('electricity', 12), billedIn: 'kWh' })).toEqual([
    'cost-no-demand-charge',
    'cost-price-doubtful',
  ]);
  expect(notes({ ...flat('electricity'), demandRates: [{ price: 5 }] })).toEqual([]);
});

it('G12: remarks on a design that complies and saves nothing', () => {
  const free = [flat('electricity', 0), flat('natural-gas', 0)];
  const [even, saves] = [free, BOTH].map((tariffs) =>
    value(assess(house({ tariffs }), WEATHER, { code: 'bcbc-9.36', location: 'Kamloops, BC' })),
  );
  const remarked = ({ outcome, cost }: any) => [outcome, cost.notes.some(({ code }: any) => code === 'cost-no-saving')];
  expect([even, saves].map(remarked)).toEqual([
    ['complies', true],
    ['complies', false],
  ]);
});

it('gives no cost where nothing was simulated', () => {
  expect(priced({ tariffs: BOTH as any, kind: 'house' }, {})).toEqual({});
});

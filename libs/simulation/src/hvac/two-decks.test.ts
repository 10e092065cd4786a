import { balanceError } from '..';
import { AIR_WK_PER_M3S as AIR, always, dx, electric, meanW, steady, unit, zone } from './testing';

// At 0 °C outdoors, `hot` needs 4800 W of cooling at 24 °C, and `cold` 1000 W of heat at 20 °C.
const ZONES = [zone({ id: 'hot', convectiveGainW: always(6000) }), zone({ id: 'cold' })];
const run = (changes = {}, terminal = {}) =>
  steady(0, {
    zones: ZONES,
    airSystems: [
      unit({
        terminals: ZONES.map(({ id }) => ({ zone: id, supplyM3s: 1, outdoorAirM3s: 0, ...terminal })),
        control: { kind: 'band', fromC: 13, toC: 13 },
        hotDeck: { kind: 'constant' },
        coldestC: 13,
        warmestC: 43,
        heaters: [electric()],
        cooling: dx(60_000),
        ...changes,
      }),
    ],
  });
const coolingW = (year) => meanW(year.airSystems[0].sensibleCoolingWh);
const SUPPLY_C = { hot: 24 - 4800 / AIR, cold: 20 + 1000 / AIR };

it.each([
  [{ kind: 'constant' }, 43],
  [{ kind: 'outdoor-reset', bottomC: 23, coldC: -10, warmC: 10 }, 33],
  [{ kind: 'coldest-zone', bottomC: 25 }, 25],
])('mixes for each room from a hot deck of %j, and the coils differ by the net load', (hotDeck, hotC) => {
  const year = run({ hotDeck });
  const hotM3s = (SUPPLY_C.hot - 13 + SUPPLY_C.cold - 13) / (hotC - 13);
  expect(year.watts('heating')).toBeCloseTo(hotM3s * AIR * (hotC - 22), -1);
  expect(coolingW(year) - year.watts('heating')).toBeCloseTo(4800 - 1000, -1);
  expect(year.zones.map(({ meanAirC }) => meanAirC[5])).toEqual([expect.closeTo(24, 2), expect.closeTo(20, 2)]);
  expect(Math.max(...year.zones.map(balanceError))).toBeLessThan(1e-3);
});

it('needs no heat when both decks follow the rooms, as the return air is warm enough', () => {
  const year = run({ hotDeck: { kind: 'coldest-zone', bottomC: 15 }, control: { kind: 'warmest-zone', topC: 30 } });
  expect(year.watts('heating')).toBe(0);
  expect(coolingW(year)).toBeCloseTo(3800, -1);
});

it('at variable volume throttles one deck, and mixes only at the least flow', () => {
  const year = run({}, { minimumM3s: 0.2, hotDeck: { supplyM3s: 0.5, minimumM3s: 0.1 } });
  const cooledM3s = 4800 / (AIR * 11);
  const returnC = (24 * cooledM3s + 20 * 0.1) / (cooledM3s + 0.1);
  const hotM3s = (0.1 * (20 + 1000 / (0.1 * AIR) - 13)) / 30;
  expect(year.watts('heating')).toBeCloseTo(hotM3s * AIR * (43 - returnC), -1);
});

it('lets rooms go cold on a small hot deck, and makes no heat from nothing', () => {
  const zones = [zone({ id: 'hot' }), zone({ id: 'cold' })];
  const terminals = zones.map(({ id }) => ({ zone: id, supplyM3s: 0.1, outdoorAirM3s: 0 }));
  const small = unit({ terminals, hotDeck: { kind: 'constant' }, heaters: [electric(1500)] });
  const year = steady(0, { zones, airSystems: [{ ...small, control: { kind: 'band', fromC: 13, toC: 13 } }] });
  expect(year.zones[0].meanAirC[5]).toBeCloseTo(1500 / 100, 1);
  expect(year.airSystems[0].unmetHeatingHours).toBe(8760);
});

it('outside its schedule gives just the heat that is lacking, if it may not cool', () => {
  const zones = [zone({ id: 'hot' }), zone({ id: 'cold' })];
  const terminals = zones.map(({ id }) => ({ zone: id, supplyM3s: 1, outdoorAirM3s: 0.2 }));
  const off = { running: always(0), cyclesFor: 'heating', hotDeck: { kind: 'constant' } } as const;
  const year = steady(0, { zones, airSystems: [unit({ ...off, terminals, heaters: [electric()], cooling: dx() })] });
  expect([year.watts('heating'), year.watts('cooling')]).toEqual([expect.closeTo(2000, -1), 0]);
});

import { AIR_WK_PER_M3S as AIR, always, dx, electric, flat, meanW, steady, unit, zone } from './testing';

// At 24 °C outdoors, `hot` needs 6000 W of cooling and `mild` none.
const ZONES = [zone({ id: 'hot', convectiveGainW: always(6000) }), zone({ id: 'mild' })];
const terminals = (minimumM3s?: number) =>
  ZONES.map(({ id }) => ({ zone: id, supplyM3s: 1, minimumM3s, outdoorAirM3s: 0, reheat: electric() }));
const AT_13 = { kind: 'band', fromC: 13, toC: 13 } as const;
const run = (changes) =>
  steady(24, { zones: ZONES, airSystems: [unit({ cooling: dx(60_000), coldestC: 13, ...changes })] });

it('throttles to the load, reheats the least flow, and draws fan power by the curve', () => {
  const year = run({
    terminals: terminals(0.2),
    control: AT_13,
    supplyFan: { powerW: 2000, curve: (flow) => flow * flow },
  });
  const reheatW = 0.2 * AIR * 7 - 50 * 4;
  const fanW = 2000 * ((6000 / (AIR * 11) + 0.2) / 2) ** 2;
  expect(year.watts('heating')).toBeCloseTo(reheatW, 0);
  expect(year.watts('fans')).toBeCloseTo(fanW, 0);
  expect(meanW(year.airSystems[0].sensibleCoolingWh)).toBeCloseTo(6000 + 200 + reheatW + fanW, 0);
});

it('closes the terminal of an empty room', () => {
  const zones = [ZONES[0], zone({ id: 'mild', occupancy: always(0) })];
  const year = steady(24, {
    zones,
    airSystems: [unit({ cooling: dx(60_000), terminals: terminals(0.2), control: AT_13 })],
  });
  expect(year.watts('heating')).toBe(0);
});

it('at constant volume supplies what the warmest room needs, and reheats for the other', () => {
  const supplyC = 24 - 6000 / AIR;
  expect(run({ terminals: terminals() }).watts('heating')).toBeCloseTo(AIR * (20 - supplyC) - 200, 0);
});

it.each([
  [{ kind: 'warmest-zone', topC: 16 }, 16],
  [{ kind: 'outdoor-reset', topC: 18, coldC: 22, warmC: 27 }, 16],
])('resets the supply by %j', (control, supplyC) => {
  expect(run({ terminals: terminals(0.2), control }).watts('heating')).toBeCloseTo(0.2 * AIR * (20 - supplyC) - 200, 0);
});

it('counts a room that its terminal cannot cool as limited by air', () => {
  const small = [{ zone: 'hot', supplyM3s: 0.3, minimumM3s: 0.1, outdoorAirM3s: 0 }, terminals(0.2)[1]];
  const [hot] = run({ terminals: small, control: AT_13 }).zones;
  expect(hot.meanAirC[5]).toBeCloseTo((6000 + 50 * 24 + 0.3 * AIR * 13) / (50 + 0.3 * AIR), 2);
  expect(hot.cooling.airLimitedHours).toBe(8760);
});

it('tempers outdoor air centrally, and leaves the rest to each of ten like rooms', () => {
  const makeUp = unit({
    id: 'make-up',
    ventilatesOnly: true,
    terminals: [{ zone: 'room', supplyM3s: 0.1, outdoorAirM3s: 0.1 }],
    control: { kind: 'band', fromC: 18, toC: 24 },
    heaters: [electric()],
    recovery: { sensible: 0.5, latent: 0, powerW: 0 },
    supplyFan: { powerW: 500, curve: flat },
  });
  const year = steady(0, {
    zones: [zone({ copies: 10 })],
    airSystems: [unit({ copies: 10, heaters: [electric()] }), makeUp],
  });
  expect(year.watts('heating', 'make-up')).toBeCloseTo(AIR * (18 - 10) - 500, 0);
  expect(year.watts('heating', 'unit')).toBeCloseTo(10 * (1000 + 0.1 * AIR * 2), 0);
});

it('sends the heat of lights to the return air, where exhaust carries part of it off', () => {
  const zones = ZONES.map((each) => ({ ...each, returnGainW: always(1000) }));
  const allOutdoor = terminals().map((terminal) => ({ ...terminal, outdoorAirM3s: 0.5 }));
  const coilW = (of) =>
    meanW(
      steady(24, { zones: of, airSystems: [unit({ cooling: dx(60_000), terminals: allOutdoor })] }).airSystems[0]
        .sensibleCoolingWh,
    );
  expect(coilW(zones) - coilW(ZONES)).toBeCloseTo(1000, 0);
});

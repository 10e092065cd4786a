import { balanceError } from '..';
import {
  AIR_WK_PER_M3S as AIR,
  always,
  compressor,
  dx,
  electric,
  flat,
  linear,
  meanW,
  steady,
  unit,
  zone,
} from './testing';

const AT_13 = { kind: 'band', fromC: 13, toC: 13 } as const;
const chiller = (capacityW = 1e5, more = {}) => ({
  ...compressor(capacityW, 4),
  onTower: false,
  drive: { fuel: 'electricity' },
  ...more,
});
const chilled = (...chillers) => [{ id: 'chilled', chillers, pumps: [], supplyC: 7 }];
const hot = (heaters, more = {}) => [{ id: 'hot', heaters, pumps: [], supplyC: () => 80, ...more }];
const WATER = { kind: 'hot-water', capacityW: 1e4, loop: 'hot' } as const;
const cooled = (capacityW = 1e4) =>
  zone({ convectiveGainW: always(3000), cooler: { capacityW, loop: 'chilled', needsAir: true } });
const terminal = (more = {}) => [{ zone: 'room', supplyM3s: 0.1, outdoorAirM3s: 0, ...more }];
const induction = (more = {}) =>
  unit({ terminals: terminal({ inductionRatio: 3, reheat: WATER }), control: AT_13, cooling: dx(), ...more });
const months = (monthlyWh) => [...monthlyWh].flatMap((wh, month) => (wh > 0 ? month + 1 : []));
const SUMMER = { coolingFromHour: 24 * 120, heatingFromHour: 24 * 273 };

describe('terminal cooling', () => {
  const run = (room, plantW?, more?) =>
    steady(24, {
      zones: [room],
      airSystems: [induction(more)],
      coolingLoops: chilled(chiller(plantW)),
      heatingLoops: hot([electric()]),
    });

  it('takes what the primary air leaves, from its plant', () => {
    const year = run(cooled());
    expect(year.watts('cooling', 'chilled')).toBeCloseTo((3000 - 0.1 * AIR * 11) / 4, 0);
    expect(meanW(year.airSystems[0].sensibleCoolingWh) + meanW(year.zones[0].terminalCoolingWh!)).toBeCloseTo(3000, 0);
    expect(balanceError(year.zones[0])).toBeLessThan(1e-3);
  });

  it.each([
    [1000, 1e5],
    [1e4, 1000],
  ])('of %d W on a plant of %d W lets the room warm', (coilW, plantW) => {
    const roomC = (3000 - 1000 + 50 * 24 + 0.1 * AIR * 13) / (50 + 0.1 * AIR);
    expect(run(cooled(coilW), plantW).zones[0].meanAirC[5]).toBeCloseTo(roomC, 1);
  });

  it('on two pipes works from May to September only', () => {
    const year = run(cooled(), 1e5, { changeover: { ...SUMMER, atTerminals: true } });
    expect(months(year.zones[0].terminalCoolingWh)).toEqual([5, 6, 7, 8, 9]);
  });
});

it('heats with induced air beyond what the primary air could carry', () => {
  const year = steady(-60, { airSystems: [induction()], heatingLoops: hot([electric()]) });
  expect(year.watts('heating')).toBeCloseTo(50 * 80 + 0.1 * AIR * 7, 0);
});

it.each([
  [SUMMER, [1, 2, 3, 4, 10, 11, 12]],
  [{ coolingFromHour: SUMMER.heatingFromHour, heatingFromHour: SUMMER.coolingFromHour }, [5, 6, 7, 8, 9]],
])('heats a two-pipe fan coil outside %j', (dates, expected) => {
  const fanCoil = unit({ heaters: [WATER], changeover: { ...dates, atTerminals: false } });
  const year = steady(0, { airSystems: [fanCoil], heatingLoops: hot([electric()]) });
  expect(months(year.airSystems[0].heatingWh)).toEqual(expected);
});

describe('a terminal fan of 100 W', () => {
  it.each([
    ['that runs', { running: always(1) }, 100],
    // On for the share s of the hour in which 4000 s + 100 s = 1000.
    ['that is off but for its coil', { running: always(0) }, 1e5 / 4100],
    ['that cycles', {}, 1e5 / 4000],
  ])('%s warms the room', (_, control, fanW) => {
    const year = steady(0, { zones: [zone({ fan: { powerW: 100, heater: electric(4000), ...control } })] });
    expect(year.watts('fans')).toBeCloseTo(fanW, 0);
    expect(year.watts('fans') + year.watts('heating')).toBeCloseTo(1000, 0);
  });

  it.each([
    [1000, 100],
    [6000, 0],
  ])('in parallel, with gains of %d W, draws %d W', (gainW, fanW) => {
    const room = zone({ convectiveGainW: always(gainW), fan: { powerW: 100, running: always(1), upToM3s: 0.2 } });
    const vav = unit({ terminals: terminal({ supplyM3s: 1, minimumM3s: 0.1 }), control: AT_13, cooling: dx() });
    expect(steady(24, { zones: [room], airSystems: [vav] }).watts('fans')).toBeCloseTo(fanW, 3);
  });
});

it.each([{ kind: 'load' }, AT_13] as const)('passes the return air through a plenum, with control %j', (control) => {
  const plenum = zone({
    id: 'plenum',
    convectiveGainW: always(300),
    heatingC: always(-Infinity),
    coolingC: always(Infinity),
  });
  const system = unit({ terminals: terminal({ reheat: electric() }), control, heaters: [electric()], cooling: dx() });
  const year = steady(0, { zones: [zone({ plenum: 'plenum' }), plenum], airSystems: [system] });
  const plenumC = (300 + 0.1 * AIR * 20) / (50 + 0.1 * AIR);
  expect(year.zones[1].meanAirC[5]).toBeCloseTo(plenumC, 2);
  expect(year.watts('heating') - meanW(year.airSystems[0].sensibleCoolingWh)).toBeCloseTo(1000 + 50 * plenumC - 300, 0);
});

describe('the air handler', () => {
  it.each([
    [{ flowM3s: 0.3, share: 0 }, 0.3],
    [{ flowM3s: 0, share: 0.25 }, 0.25],
    ['all', 1],
  ] as const)('takes in outdoor air by the rule %j', (outdoorAir, m3s) => {
    const year = steady(0, { airSystems: [unit({ heaters: [electric()], outdoorAir }, 0.1)] });
    expect(year.watts('heating')).toBeCloseTo(1000 + m3s * AIR * 20, 0);
  });

  it('takes a fixed share of a throttled supply', () => {
    const terminals = terminal({ supplyM3s: 1, minimumM3s: 0.4, reheat: electric() });
    const vav = unit({ terminals, control: AT_13, heaters: [electric()], outdoorAir: { flowM3s: 0, share: 0.5 } });
    expect(steady(0, { airSystems: [vav] }).watts('heating')).toBeCloseTo(1000 + 0.2 * AIR * 20, 0);
  });

  it('opens its economizer no further than its limit', () => {
    const economizer = { byEnthalpy: false, highLimitC: 30, integrated: true, mostShare: 0.2 };
    const year = steady(14, {
      zones: [zone({ convectiveGainW: always(6500) })],
      airSystems: [unit({ cooling: dx(), economizer })],
    });
    expect(meanW(year.airSystems[0].sensibleCoolingWh)).toBeCloseTo(6000 - 0.2 * AIR * 10, 0);
  });

  it('leaves out the heat of a motor outside the airstream', () => {
    const supplyFan = { powerW: 500, curve: flat, heatShare: 0.8 };
    expect(steady(0, { airSystems: [unit({ heaters: [electric()], supplyFan })] }).watts('heating')).toBeCloseTo(
      600,
      0,
    );
  });

  it('dries less when it blows through, as the coil need not undercool for the fan', () => {
    const ratio = (blowsThrough) => {
      const coil = { kind: 'chilled-water', capacityW: 6e4, sensibleShare: 0.75, loop: 'chilled' } as const;
      const supplyFan = { powerW: 2000, curve: flat, blowsThrough };
      const airSystems = [unit({ cooling: coil, control: AT_13, supplyFan }, 0.3)];
      return steady(28, { airSystems, coolingLoops: chilled(chiller()) }, 20).zones[0].meanHumidityRatio[5];
    };
    expect(ratio(true)).toBeGreaterThan(1.05 * ratio(false));
  });

  it.each([
    ['heating', 0, 20],
    ['nothing', 0, 0],
    ['heating', 30, 30],
  ] as const)('that cycles for %s leaves a room at %d °C outdoors at %d °C', (cyclesFor, outdoorC, roomC) => {
    const off = unit({ running: always(0), cyclesFor, heaters: [electric()], cooling: dx() });
    expect(steady(outdoorC, { airSystems: [off] }).zones[0].meanAirC[5]).toBeCloseTo(roomC, 1);
  });
});

describe('a sequencing point', () => {
  it.each([
    [999, 500 / 0.8 + 500 / 0.5],
    [1001, 1000 / 0.8],
  ])('of %d W starts the second boiler, or not', (atW, inputW) => {
    const boilers = [0.8, 0.5].map((efficiency) => ({
      kind: 'burner',
      capacityW: 2000,
      fuel: 'oil',
      efficiency,
      partLoad: linear,
    }));
    const year = steady(0, {
      zones: [zone({ baseboards: WATER })],
      heatingLoops: hot(boilers, { startsAtW: [Infinity, atW] }),
    });
    expect(year.watts('heating')).toBeCloseTo(inputW, -1);
  });

  it.each([
    [2900, 1500 / 4 + 1500 / 2],
    [3100, 3000 / 4],
  ])('of %d W starts the second chiller, or not', (startsAtW, inputW) => {
    const room = zone({ convectiveGainW: always(3000), cooler: { capacityW: 1e4, loop: 'chilled', needsAir: false } });
    const year = steady(24, {
      zones: [room],
      coolingLoops: chilled(chiller(4000), chiller(4000, { inputW: 2000, startsAtW })),
    });
    expect(year.watts('cooling')).toBeCloseTo(inputW, -1);
  });
});

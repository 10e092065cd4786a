import { outcomeOf } from '../../verdict';
import { basisOf, box, findingOf } from '../envelope/testing/box';
import { survey } from '.';
import { tradeOffIndex } from './trade-off-index';

const GALLON_L = 3.785411784;
const TANK = {
  id: 'tank',
  source: 'fuel',
  inputKw: 117.1,
  storageL: 100 * GALLON_L,
  efficiency: 0.8,
  tankUValue: 5.678263 / 12.4,
};
const PIPE = { id: 'pipe', diameterMm: 25, insulationMm: 25.4, conductivityWPerMK: 0.0375 };
const declarations = {
  plumbingCode: true,
  efficiencyActs: true,
  tankProtection: true,
  solar: 'not-applicable',
  temperatureControls: true,
  shutOff: true,
  heatTracing: 'not-applicable',
  boosters: 'not-applicable',
  automaticShutOff: true,
};
const checked = (changes, more = {}) =>
  survey(
    basisOf(
      box({
        serviceWater: [{ id: 'water', heaters: [TANK], pipes: [PIPE], fixtures: [], declarations, ...changes }],
        ...more,
      }),
    ),
  );
const outcome = (changes) => outcomeOf(checked(changes).prescriptive);
const [PASS, FAIL, OPEN] = ['complies', 'does-not-comply', 'undetermined'];

it.each([
  [{ source: 'electric', inputKw: 4.5, storageL: 270, inlet: 'top' }, 'standbyLossW', 89, 1],
  [{ source: 'electric', inputKw: 4.5, storageL: 300, inlet: 'bottom' }, 'standbyLossW', 108.1, 1],
  [{ source: 'electric', inputKw: 18, storageL: 500 }, 'efficiency', 0.98, -0.01],
  [{ source: 'heat-pump', inputKw: 2, storageL: 200 }, 'energyFactor', 2.1, -0.01],
  [{ source: 'fuel', inputKw: 21, storageL: 150 }, 'energyFactor', 0.595, -0.001],
  [{ source: 'fuel', inputKw: 120, storageL: 400 }, 'efficiency', 0.8, -0.01],
  [{ source: 'fuel', inputKw: 124, storageL: 400 }, 'efficiency', 0.77, -0.01],
  [{ source: 'fuel', inputKw: 124, storageL: 37 }, 'efficiency', 0.8, -0.01],
  [{ source: 'fuel', fuel: 'oil', inputKw: 30, storageL: 150 }, 'energyFactor', 0.55, -0.01],
  [{ source: 'fuel', fuel: 'oil', inputKw: 61.5 }, 'energyFactor', 0.59, -0.01],
  [{ source: 'fuel', fuel: 'oil', inputKw: 62, storageL: 100, energyFactor: 0.6 }, 'standbyLossPercent', 2.97, 0.01],
  [{ source: 'purchased', inputKw: 50, storageL: 500 }, 'tankUValue', 0.45, 0.01],
])('holds %j to its %s', (heater, field, limit, worse) => {
  const outcomes = [limit - worse, limit, limit + worse, undefined].map((value) =>
    outcome({ heaters: [{ id: 'tank', ...heater, [field]: value }] }),
  );
  expect(outcomes).toEqual([PASS, PASS, FAIL, heater.source === 'electric' && field === 'efficiency' ? PASS : OPEN]);
});

it('says that a heater with no row was not checked', () => {
  expect(checked({ heaters: [{ ...TANK, inputKw: 117 }] }).notices).toEqual([
    { code: 'necb-water-heater-unlisted', figures: { heaters: 'tank' } },
  ]);
});

it.each([
  [{ diameterMm: 51 }, 25.4],
  [{ diameterMm: 64 }, 38.1],
  [{ conductivityWPerMK: 0.05 }, 31.75],
  [{ conductivityWPerMK: 0.028 }, 20.32],
  [{ location: 'unconditioned', conductivityWPerMK: 0.046, runout: true }, 38.1],
  [{ location: 'unconditioned', conductivityWPerMK: 0.049, diameterMm: 127 }, 88.9],
])('insulates a pipe of %j with %d mm', (pipe, leastMm) => {
  expect(
    [leastMm, leastMm - 0.1].map((insulationMm) => outcome({ pipes: [{ ...PIPE, ...pipe, insulationMm }] })),
  ).toEqual([PASS, FAIL]);
});

it.each([
  [
    {
      fixtures: [
        { id: 'a', kind: 'shower', flowLpm: 9.5 },
        { id: 'b', kind: 'lavatory', flowLpm: 8.3 },
      ],
    },
    PASS,
  ],
  [{ fixtures: [{ id: 'a', kind: 'shower', flowLpm: 9.6 }] }, FAIL],
  [{ fixtures: [{ id: 'b', kind: 'lavatory', flowLpm: 8.4 }] }, FAIL],
  [{ fixtures: undefined }, OPEN],
  [{ hotFlowShare: 0.49, boosters: false }, FAIL],
  [{ hotFlowShare: 0.5, boosters: false }, PASS],
  [{ declarations: { ...declarations, shutOff: undefined } }, OPEN],
  [{ existing: true, pipes: undefined, declarations: {} }, PASS],
])('judges %j', (changes, expected) => {
  expect(outcome(changes)).toBe(expected);
});

it('limits a combination heater to 22 kW or twice the load', () => {
  const input = (inputKw, designLoadKw) =>
    findingOf(
      checked({ designLoadKw, heaters: [{ ...TANK, inputKw, combination: true }] }).prescriptive,
      'combination-input',
    ).outcome;
  expect([input(21.9, undefined), input(22, undefined), input(39.9, 20), input(40, 20)]).toEqual([
    'pass',
    'undetermined',
    'pass',
    'fail',
  ]);
});

it('checks the heater and cover of an outdoor pool', () => {
  const failed = (changes) => {
    const pool = {
      id: 'pool',
      outdoors: true,
      waterC: 32,
      coverShare: 0.9,
      coverUValue: 0.49,
      efficiency: 0.78,
      ...changes,
    };
    return checked({ pools: [pool] })
      .prescriptive.filter((each) => each.outcome === 'fail')
      .map(({ rule }) => rule);
  };
  expect(failed({})).toEqual([]);
  expect(failed({ waterC: 33, coverShare: 0.89, efficiency: 0.77 })).toEqual([
    'necb-pool-heater',
    'necb-pool-cover',
    'necb-pool-cover-u-value',
  ]);
});

describe('the trade-off', () => {
  const indexOf = (changes, more = {}) => findingOf(checked(changes, more).tradeOff().findings, 'water-trade-off');
  const traded = (changes) => outcomeOf(checked(changes).tradeOff().findings);
  const base = {
    flowRatio: 1,
    efficiency: 0.8,
    referenceEfficiency: 0.8,
    tankAreaFt2: 39.1,
    tankR: 12.4,
    pipeR: 3.846,
  };
  const terms = { ...base, motorEfficiency: 0.8, pumpEfficiency: 0.6, recoveryRatio: 0 };
  const shower = [{ id: 'shower', kind: 'shower', flowLpm: 2.75 * GALLON_L }];

  it('example 10: a tank of 100 gallons', () => {
    expect(indexOf({}).actual).toBe(0);
    expect(indexOf({ heaters: [{ ...TANK, efficiency: 0.9 }] }).actual).toBe(0.0707);
    expect(
      checked({})
        .tradeOff()
        .worksheets[0].rows.find((row) => row[2] === 'water-tank-area')[3],
    ).toBeCloseTo(39.1, 2);
  });

  it('is zero at the base of each formula, and credits heat recovery', () => {
    expect((['SWH-1', 'SWH-2', 'SWH-3'] as const).map((type) => tradeOffIndex({ ...terms, type }))).toEqual([0, 0, 0]);
    // 2.813 / (3.51625 × (1 − 0.3257 × e^−0.156) + 0.43298) − 2.813 / 3.94915
    expect(tradeOffIndex({ ...terms, type: 'SWH-2', recoveryRatio: 0.5 })).toBeCloseTo(0.235, 3);
    expect(tradeOffIndex({ ...terms, type: 'SWH-3', efficiency: 0.95 })).toBe(0);
  });

  it('lets a better heater pay for showers that draw a tenth more', () => {
    expect([0.87, 0.88].map((efficiency) => traded({ fixtures: shower, heaters: [{ ...TANK, efficiency }] }))).toEqual([
      FAIL,
      PASS,
    ]);
  });

  it('needs no index where the system is as prescribed, and waits for one where it is not', () => {
    const heaters = [{ ...TANK, tankUValue: undefined }];
    expect(traded({ heaters })).toBe(PASS);
    expect(indexOf({ heaters, fixtures: shower }).missing).toBe('tankUValue');
    expect(traded({ heaters, fixtures: shower })).toBe(OPEN);
  });

  it('is closed to purchased heat and to back-up heaters, as Part 8 is to the latter', () => {
    expect(traded({ fixtures: shower, heaters: [{ ...TANK, source: 'purchased', tankUValue: 0.1 }] })).toBe(FAIL);
    const heaters = [
      { ...TANK, efficiency: 0.95 },
      { ...TANK, id: 'spare', efficiency: 0.7, standby: true },
    ];
    expect([traded({ heaters }), outcomeOf(checked({ heaters }).limits)]).toEqual([FAIL, FAIL]);
  });
});

it('takes no stated reference below the lowest burner of the table', () => {
  const outcomeAt = (efficiency) => {
    const heaters = [{ ...TANK, inputKw: 60, efficiency, standardEfficiency: 0.3 }];
    // Showers that draw a tenth more need 1.1 × 0.77 = 0.847.
    const fixtures = [{ id: 'shower', kind: 'shower', flowLpm: 2.75 * GALLON_L }];
    return outcomeOf(checked({ heaters, fixtures }).tradeOff().findings);
  };
  expect([0.84, 0.85].map(outcomeAt)).toEqual([FAIL, PASS]);
});

it('does not judge a combination heater by a size found for hot water alone', () => {
  const design = (inputKw) =>
    box({ serviceWater: [{ id: 'water', heaters: [{ ...TANK, inputKw, combination: true }] }] });
  const { modelled } = basisOf(design(10), { heatingC: {} });
  const { prescriptive } = survey({ ...basisOf(design(undefined)), modelled });
  expect(findingOf(prescriptive, 'combination-input').missing).toBe('inputKw');
});

it('warns of a shortfall that Part 8 cannot see, and of a building with no system', () => {
  const fixtures = [{ id: 'a', kind: 'shower', flowLpm: 9.6 }];
  const serviceWater = [{ id: 'water', heaters: [{ ...TANK, efficiency: 0.7 }], fixtures }];
  expect(survey(basisOf(box({ serviceWater }), { path: 'performance' })).notices).toEqual([
    { code: 'necb-shortfall-not-modelled', figures: { clauses: '6.2.6.1.(1)' } },
  ]);
  expect(survey(basisOf(box())).notices).toEqual([{ code: 'necb-water-none', figures: {} }]);
});

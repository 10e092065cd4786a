import { sketch } from '../testing/sketches';
import { referenceServiceWater, survey, withMinimumWaterHeaters } from '.';

const basisOf = (heater, system = {}) =>
  sketch({ serviceWater: [{ id: 'water', heaters: [{ id: 'heater', source: 'fuel', ...heater }], ...system }] });
const found = (rule, heater, system = {}) =>
  survey(basisOf(heater, system)).prescriptive.filter((finding) => finding.rule.startsWith(`necb-${rule}`));
const ratings = (heater) => found('water-heater', heater).filter(({ element }) => element === 'heater');
const verdicts = (findings) => findings.map(({ missing, outcome }) => missing ?? outcome).join();
const modelOf = (heater, system = {}) =>
  withMinimumWaterHeaters(basisOf(heater, system).building as any, '8.4.3.1.(5)');
const TANK = { inputKw: 12, storageL: 150 };

it.each([
  [0.5807, 'fail'],
  [0.5808, 'pass'],
])('worked example 4: judges a gas tank of 150 L, FHR 250 L and UEF %d', (uniformEnergyFactor, outcome) => {
  expect(ratings({ ...TANK, firstHourRatingL: 250, uniformEnergyFactor })).toMatchObject([{ limit: 0.5808, outcome }]);
});

it.each([
  [103.1, 'pass'],
  [103.2, 'fail'],
])('worked example 5: judges an electric tank of 300 L that loses %d W', (standbyLossW, outcome) => {
  const heater = { source: 'electric', inputKw: 4.5, storageL: 300, inlet: 'top', standbyLossW };
  expect(ratings(heater)).toMatchObject([{ limit: 103.1, outcome }]);
});

it.each([
  [false, 300, 300, 'pass'],
  [false, 299, 300, 'fail'],
  [true, 30, 30, 'pass'],
  [true, 29, 30, 'fail'],
])(
  'worked example 6: judges a booster of 5 L/s (variable: %s) with %d L',
  (variableSpeed, storageL, limit, outcome) => {
    const pressureBoosters = [{ id: 'pump', flowLps: 5, variableSpeed, storageL, reducingValves: true }];
    expect(found('pressure', TANK, { pressureBoosters })).toMatchObject([
      { limit, outcome },
      { missing: 'pressureSensor' },
      { outcome: 'fail' },
    ]);
  },
);

it.each([
  [{ ...TANK, firstHourRatingL: 67 }, [0.2661]],
  [{ ...TANK, firstHourRatingL: 68 }, [0.5232]],
  [{ ...TANK, firstHourRatingL: 284 }, [0.641]],
  [{ inputKw: 22, storageL: 220, measuredStorageL: 208, firstHourRatingL: 193 }, [0.76682]],
  [{ inputKw: 22.1, storageL: 400 }, [0.7267]],
  [{ inputKw: 22, storageL: 400 }, [90, 301.476]],
  [{ inputKw: 58, maxFlowLpm: 6.3 }, [0.86]],
  [{ inputKw: 58, maxFlowLpm: 6.4 }, [0.87]],
  [{ inputKw: 59 }, [94]],
  [{ fuel: 'oil', inputKw: 30.5, storageL: 100, firstHourRatingL: 200 }, [0.63, 0.5658]],
  [{ fuel: 'oil', inputKw: 41, storageL: 200 }, [0.604]],
  [{ fuel: 'oil', inputKw: 42, storageL: 400 }, [80, 383.9]],
  [{ fuel: 'oil', inputKw: 61.5 }, [0.59]],
  [{ fuel: 'oil', inputKw: 62 }, [80]],
  [{ source: 'electric', inputKw: 12.1, storageL: 511 }, [0.5]],
  [{ source: 'electric', inputKw: 12, storageL: 270, inlet: 'bottom' }, [94]],
  [{ source: 'electric', inputKw: 30 }, [undefined]],
])('finds the row of %j', (heater, limits) => {
  expect(ratings(heater).map(({ limit }) => limit)).toEqual(limits);
});

it.each([
  [{ inputKw: 60, storageL: 400, efficiency: 0.9 }, 'pass'],
  [{ inputKw: 60, storageL: 400, efficiency: 0.8 }, 'standbyLossW'],
  [{ inputKw: 60, storageL: 400, efficiency: 0.8, standbyLossW: 900 }, 'fail,fail'],
  [{ ...TANK, uniformEnergyFactor: 0.65 }, 'pass'],
  [{ ...TANK, uniformEnergyFactor: 0.6 }, 'firstHourRatingL'],
  [{ ...TANK, uniformEnergyFactor: 0.2 }, 'fail'],
])('needs one rating, and asks only for what decides: %j', (heater, expected) => {
  expect(verdicts(ratings(heater))).toBe(expected);
});

it.each([
  ['shower', 7.6, undefined, 'pass'],
  ['shower', 7.7, undefined, 'fail'],
  ['lavatory', 1.9, undefined, 'pass'],
  ['lavatory', 2, 'public', 'fail'],
  ['lavatory', 2, undefined, 'lavatoryUse'],
  ['lavatory', 5.7, 'private', 'pass'],
  ['lavatory', 5.8, 'private', 'fail'],
  ['lavatory', 9, 'health-care', ''],
])('judges a %s of %d L/min (%s)', (kind, flowLpm, lavatoryUse, expected) => {
  expect(verdicts(found('fixture-flow', TANK, { fixtures: [{ id: 'tap', kind, flowLpm, lavatoryUse }] }))).toBe(
    expected,
  );
});

it('judges pool heaters and solar systems', () => {
  const pools = [
    { id: 'gas', waterC: 28, efficiency: 0.81 },
    { id: 'pump', waterC: 28, fuel: 'electricity', cop: 4 },
  ];
  expect(verdicts(found('pool-heater', TANK, { pools }))).toBe('fail,pass');
  expect(found('solar-energy', TANK, { solarEnergyFactor: 0.9 })).toMatchObject([{ limit: 0.9, outcome: 'pass' }]);
});

it('models purchased heat as the same gas heater in both buildings', () => {
  const proposed = modelOf(
    { source: 'purchased', inputKw: 90, storageL: 400 },
    { secondaryUse: { litresPerDay: 900, fromC: 5, toC: 30 } },
  );
  const heaters = [
    { source: 'fuel', fuel: 'natural-gas', inputKw: 100, efficiency: 0.9, standbyLossW: expect.closeTo(383.376) },
  ];
  expect(proposed.serviceWater).toMatchObject([{ heaters, secondaryUse: undefined }]);
  expect(referenceServiceWater(proposed)).toMatchObject([{ heaters }]);
});

it('gives back a UEF under the draw of its test', () => {
  const proposed = modelOf({ ...TANK, firstHourRatingL: 250, uniformEnergyFactor: 0.7 });
  const drawW = (208 * 1.163 * 37.2) / 24;
  const factorOf = ([{ heaters }]: any) => (drawW * heaters[0].efficiency) / (drawW + heaters[0].standbyLossW);
  expect(factorOf(proposed.serviceWater)).toBeCloseTo(0.7, 9);
  expect(factorOf(referenceServiceWater(proposed))).toBeCloseTo(0.5808, 9);
});

it('merges the circulating pumps of the reference into one at constant speed', () => {
  const pumps = [
    { id: 'one', flowLps: 1, powerKw: 0.2, control: 'variable-speed' },
    { id: 'two', flowLps: 2, powerKw: 0.3 },
  ];
  const [{ recirculation }] = referenceServiceWater(modelOf(TANK, { recirculation: { pumps } }));
  expect(recirculation?.pumps).toMatchObject([{ flowLps: 3, powerKw: 0.5, control: 'constant' }]);
});

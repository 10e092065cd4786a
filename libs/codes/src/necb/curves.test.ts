import { NECB_CURVES as curves } from './curves';

const celsius = (fahrenheit) => (fahrenheit - 32) / 1.8;

it('worked example 16: an airfoil fan with vanes', () => {
  expect(curves.fan['airfoil-vanes'](0.5)).toBeCloseTo(0.5373, 4);
  expect(curves.fan['airfoil-vanes'](0.3)).toBe(0.5);
});

it.each([
  ['riding-curve', 0.47, 0.68, 0.6905],
  ['airfoil-vanes', 0.35, 0.5, 0.5005],
  ['forward-curved-vanes', 0.25, 0.22, 0.2211],
  ['variable-speed', 0.2, 0.04, 0.0429],
])('a %s fan follows its curve from a flow of %d', (control, from, below, at) => {
  expect(curves.fan[control](from - 1e-9)).toBe(below);
  expect(curves.fan[control](from)).toBeCloseTo(at, 4);
});

it('worked example 18: boilers at half load', () => {
  expect(curves.boiler['non-condensing'](0.5)).toBeCloseTo(0.5611, 4);
  expect(curves.boiler.condensing(0.5)).toBeCloseTo(0.48, 4);
  expect(curves.boiler.modulating(0.5)).toBeCloseTo(0.506, 9);
});

it('worked example 19: a DX coil at 67 and 86 °F', () => {
  const { capacity, inputRatio, partLoad } = curves.directExpansion;
  const [available, ratio] = [capacity(celsius(67), celsius(86)), inputRatio(celsius(67), celsius(86))];
  expect(available).toBeCloseTo(1.0456, 4);
  expect(ratio).toBeCloseTo(0.9066, 4);
  expect(15 * available * ratio * partLoad(25 / (50 * available))).toBeCloseTo(7.249, 3);
});

it.each([
  ['scroll', 'air', 1, 1],
  ['reciprocating', 'air', 1, 1],
  ['screw', 'air', 1.003, 1.005],
  ['scroll', 'tower', 1.001, 0.998],
  ['reciprocating', 'tower', 1, 1],
  ['screw', 'tower', 0.962, 0.997],
  ['centrifugal', 'tower', 0.95, 0.995],
  ['single-effect', 'tower', 0.999, 1.003],
  ['double-effect', 'tower', 1.001, 1],
  ['direct-fired', 'tower', 1, 1.004],
])('a %s chiller on %s is near 1 at its rating point', (type, condenser, capacity, inputRatio) => {
  const curve = curves.chiller({ type, condenser });
  const rating = [celsius(44), celsius(condenser === 'air' ? 95 : 85)];
  expect(curve.capacity(...rating)).toBeCloseTo(capacity, 2);
  expect(curve.inputRatio(...rating)).toBeCloseTo(inputRatio, 1);
  expect(curve.partLoad?.(1) ?? 1).toBeCloseTo(1, 1);
});

it('has no curve where the code has none that can be used', () => {
  expect(curves.chiller({ type: 'centrifugal', condenser: 'air' })).toBeUndefined();
  expect(curves.chiller({ type: 'single-effect', condenser: 'tower' }).partLoad).toBeUndefined();
});

it('gives a tower its rated capacity at a range of 10 °F, an approach of 7 °F and a wet bulb of 78 °F', () => {
  expect(curves.tower(10 / 1.8, 7 / 1.8, celsius(78))).toBeCloseTo(1, 3);
});

it('takes a heat pump to 47.8 % of its capacity at 17 °F', () => {
  expect(curves.heatPump.capacity(21, celsius(17))).toBeCloseTo(0.4775, 4);
  expect(curves.heatPump.inputRatio(21, celsius(17))).toBeCloseTo(1.6334, 4);
});

import fc from 'fast-check';
import { coolingCop, fanPowerKw, thermalEfficiency } from '../building';
import { CURVES } from './curves';
import { principalOf } from './heat-sources';
import { criticalShare } from './outdoor-air';
import { withEer } from './proposed/as-rated';
import { airflowFactor } from './proposed/sizing-factors';
import { heatingFor } from './reference/heating';
import { chillersOf, effectiveHeadKpa, towerOf } from './reference/plants';
import { fanCurveFor, fansOf } from './reference/systems';
import { manitoba, TABLES } from './testing/designs';
import { canCombine } from './use/classification';
import { BY_BUILDING_TYPE, BY_FUNCTION } from './use/tables';
import { adjustedMJ, energyFinding } from './verdict';

const context = manitoba();
const C = (fahrenheit: number) => (fahrenheit - 32) / 1.8;
const near = (actual: number[], expected: number[]) =>
  actual.forEach((value, i) => expect(Math.abs(value - expected[i]!)).toBeLessThan(0.001));

it('has 9 building types and 88 space functions', () => {
  expect([BY_BUILDING_TYPE, BY_FUNCTION].map((table) => Object.keys(table).length)).toEqual([9, 88]);
  expect(BY_FUNCTION['repair-garage']).toEqual([20, 5, 90, 7.5, 'C', 10.8]);
  expect(BY_FUNCTION['hospital-operating']).toEqual([20, 10, 300, 0.75, 'H', 75.3]);
});

it('4.3.2.2: combines up to four functions of one schedule', () => {
  expect(canCombine(['classroom', 'corridor', 'washroom', 'stairway'])).toBe(true);
  expect(canCombine(['classroom', 'corridor', 'washroom', 'stairway', 'locker-room'])).toBe(false);
  expect(canCombine(['classroom', 'conference'])).toBe(false);
  expect(canCombine(['corridor'])).toBe(false);
});

it('4.4.3: R_F counts terminal cooling, and stops at 1.3', () => {
  near(
    [airflowFactor(1000, 2000, 1000), airflowFactor(1299, 0, 1000), airflowFactor(1400, 0, 1000)],
    [1.149, 1.299, 1.3],
  );
});

it('4.6.3.1: the critical zone', () => {
  expect(criticalShare(0.2, 0.3)).toBeCloseTo(0.2222, 4);
  expect(criticalShare(0.2, 3.75)).toBeCloseTo(1, 9);
  const share = fc.double({ min: 0.001, max: 1, noNaN: true });
  const between = (a: number, b: number) => {
    const [x, z] = [Math.min(a, b), Math.max(a, b)];
    return criticalShare(x, z) >= x - 1e-9 && criticalShare(x, z) <= z + 1e-9;
  };
  fc.assert(fc.property(share, share, between), { seed: 1997 });
});

it('4.6.8, 4.7.2.3: converts AFUE', () => {
  near([thermalEfficiency({ afue: 0.92 }, 'furnace')!, thermalEfficiency({ afue: 0.9 }, 'boiler')!], [0.9245, 0.8925]);
});

it('4.6.9: converts SEER 10 to EER 10.06', () => {
  expect(3.412142 * coolingCop(withEer({ seer: 10 }))!).toBeCloseTo(10.06, 6);
});

it('5.4.9: fans of AH2 with chilled water, and their curves', () => {
  const { supplyFan, returnFan } = fansOf('AH2', 'chilled-water', 10_000);
  expect(fanPowerKw(supplyFan, 10_000)).toBeCloseTo(18.18, 2);
  expect(fanPowerKw(returnFan!, 10_000)).toBeCloseTo(8.33, 2);
  expect(supplyFan.control).toBe('airfoil-vanes');
  expect([7.5, 7.51, 25, 25.01].map(fanCurveFor)).toEqual([
    'riding-curve',
    'airfoil-vanes',
    'airfoil-vanes',
    'forward-curved-vanes',
  ]);
});

it('5.4.8.3: chillers and tower', () => {
  const cops = (kw: number) => chillersOf('p', kw, '').map(({ cop }) => cop);
  expect([700, 701, 2100, 2101].map(cops)).toEqual([[3.8], [5.2], [5.2], [5.2, 5.2]]);
  expect(towerOf('t', 4000, 180, '')).toMatchObject({ cells: 3, fanKw: 60 });
  expect([1750, 1751].map((kw) => towerOf('t', kw, 180, '').cells)).toEqual([1, 2]);
});

it('4.7.2.4: several pumps have the head of one of 60 %', () => {
  const pump: any = { powerKw: 1, efficiency: 0.5, motorEfficiency: 0.8 };
  near([effectiveHeadKpa([pump, pump], 10), effectiveHeadKpa([pump], 10)], [120, 40]);
});

it('5.4.7.6: a pump of 1 kW lifts 10 L/s by 100 kPa at most', () => {
  const headOf = (pump: object) => effectiveHeadKpa([{ efficiency: 0.5, motorEfficiency: 0.8, ...pump } as any], 10);
  near(
    [99, 100, 900].map((headKpa) => headOf({ powerKw: 1, headKpa })),
    [99, 100, 100],
  );
  // 0.4 L/s × 1000 kPa / 0.4 is 1 kW too.
  near([headOf({ flowLps: 0.4, headKpa: 1000 })], [100]);
});

it('A.5: the centrifugal chiller at 44 and 85 °F, to the last printed digit', () => {
  const { capacity, inputRatio } = CURVES.chiller({ type: 'centrifugal', condenser: 'tower' } as any)!;
  const [x, y] = [44, 85];
  expect(capacity(C(x), C(y))).toBeCloseTo(
    -0.29861976 + 0.02996076 * x - 0.00080125 * x * x + 0.01736268 * y - 0.00032606 * y * y + 0.00063139 * x * y,
    10,
  );
  expect(inputRatio(C(x), C(y))).toBeCloseTo(
    0.51777196 - 0.00400363 * x + 0.00002028 * x * x + 0.00698793 * y + 0.0000829 * y * y - 0.00015467 * x * y,
    10,
  );
});

it('3.6: weights Manitoba A by the published factors, or by adopted ones', () => {
  const use = { electricity: 100, 'natural-gas': 200 };
  expect(adjustedMJ(use, context)).toBeCloseTo(162_000, 6);
  const tables = { 'source-factors': [{ region: 'MB-A', source: 'natural-gas', factor: 0.5 }] };
  expect(adjustedMJ(use, manitoba({ ...TABLES, tables }))).toBeCloseTo(200_000, 6);
});

it('3.9: passes at the target', () => {
  expect([999, 1000, 1000.01].map((mj) => energyFinding(mj, 1000).outcome)).toEqual(['pass', 'pass', 'fail']);
});

it('takes as principal the source of highest factor with a tenth of the capacity', () => {
  const principal = (kw: number) =>
    principalOf(
      [
        { source: 'electricity', kw },
        { source: 'natural-gas', kw: 100 - kw },
      ],
      context,
    );
  expect([9.9, 10].map(principal)).toEqual(['natural-gas', 'electricity']);
});

const plant = { id: 'plant' };
it.each<[any[], string, string]>([
  [[{ source: 'electricity' }], 'resistance', 'electricity'],
  [[{ source: 'heat-pump' }, { source: 'oil' }], 'heat-pump', 'heat-pump'],
  [[{ source: 'heat-pump' }, { source: 'natural-gas', plant }], 'furnace', 'natural-gas'],
  [[{ source: 'heat-pump', waterLoop: 'loop' }, { source: 'natural-gas' }], 'boiler', 'natural-gas'],
  [[{ source: 'oil' }, { source: 'electricity' }], 'furnace', 'oil'],
  [[{ source: 'oil' }, { source: 'natural-gas', plant }], 'boiler', 'natural-gas'],
])('5.4.7: %j gives a %s', (heats, kind, source) => {
  expect(
    heatingFor(
      heats.map((heat) => ({ ...heat, kw: 1 })),
      context,
    ),
  ).toMatchObject({ kind, source });
});

describe('Appendix A', () => {
  const chiller = (type: any) => CURVES.chiller({ type, condenser: 'tower' })!;
  const rated = (type: string) => [chiller(type).capacity(C(44), C(85)), chiller(type).inputRatio(C(44), C(85))];

  it('A.1, A.2, A.3, whatever the firing', () => {
    const curves = [CURVES.waterHeater, CURVES.furnace.condensing, CURVES.boiler.modulating];
    near(
      curves.flatMap((curve) => [curve(1), curve(0.5)]),
      [1, 0.5108, 1, 0.5375, 1, 0.5611],
    );
  });

  it('A.4', () => {
    const { capacity, inputRatio, partLoad } = CURVES.directExpansion;
    near(
      [95, 82].flatMap((f) => [capacity(C(67), C(f)), inputRatio(C(67), C(f))]),
      [1, 1, 1.0665, 0.8677],
    );
    near([partLoad(1), partLoad(0.5)], [1, 0.5332]);
  });

  it('A.5', () => {
    near(
      ['reciprocating', 'centrifugal'].flatMap((type) => [...rated(type), chiller(type).partLoad!(1)]),
      [1, 1, 1, 0.95, 0.995, 0.997],
    );
  });

  it('A.6', () => near([CURVES.tower(10 / 1.8, 7 / 1.8, C(78))], [1]));

  it('A.7', () => {
    const { capacity, inputRatio } = CURVES.heatPump;
    near(
      [47, 17].flatMap((f) => [capacity(21, C(f)), inputRatio(21, C(f))]),
      [0.9995, 1.0004, 0.4775, 1.6334],
    );
  });

  it('A.8', () => {
    near(
      [...rated('single-effect'), rated('double-effect')[0]!, rated('direct-fired')[1]!],
      [0.9993, 1.0033, 1.0006, 1.0037],
    );
  });
});

import { Ventilation } from './air-exchange';
import { Leakage, type Leaks } from './leakage';

const leaks: Leaks = {
  flowAt50PaM3s: 0.1 * 50 ** 0.67,
  exponent: 0.67,
  ceilingShare: 0.25,
  floorShare: 0.25,
  flueAreaM2: 0,
  heightM: 5,
  terrain: 'open',
  shelter: 1,
};
const flow = (changes: Partial<Leaks>, outdoorC: number, windMs: number) =>
  new Leakage({ ...leaks, ...changes }, 1.2041).flowM3s(20, outdoorC, windMs);

describe('leakage, with C = 0.1 m³/(s·Paⁿ) and half of the leaks in the walls', () => {
  it('by stack: 0.1 × 0.2512 × (1.2923 × 9.81 × 5 × 20 / 293.15)^0.67', () => {
    expect(flow({}, 0, 0)).toBeCloseTo(0.067, 4);
  });

  it('by wind: 0.1 × 0.2211 × (0.602 × (4 × 0.8807)²)^0.67', () => {
    expect(flow({}, 20, 4)).toBeCloseTo(0.0851, 4);
  });

  it('by both, to less than their sum', () => {
    const [stack, wind] = [0.067 ** (1 / 0.67), 0.0851 ** (1 / 0.67) * (293.15 / 273.15)];
    expect(flow({}, 0, 4)).toBeCloseTo((stack + wind - 0.33 * Math.sqrt(stack * wind)) ** 0.67, 3);
  });

  it('is nil in still air at room temperature, less in shelter and more with a flue', () => {
    expect(flow({}, 20, 0)).toBe(0);
    expect(flow({ terrain: 'suburban', shelter: 0.7 }, 0, 4)).toBeLessThan(flow({}, 0, 4));
    expect(flow({ flueAreaM2: 0.02 }, 0, 0)).toBeGreaterThan(flow({}, 0, 0));
  });
});

describe('fans', () => {
  it('add an exhaust in quadrature while it runs: 30 and 40 make 50', () => {
    const fans = [{ supplyM3s: 0, exhaustM3s: 0.04, powerW: [[0, 60]] as const, recovery: [] }];
    const air = new Ventilation([{ duty: 0.5, fans }]).at(0.03, 0);
    expect(air).toEqual({
      effectiveM3s: expect.closeTo(0.04, 12),
      totalM3s: expect.closeTo(0.04, 12),
      fanW: 30,
      fanHeatW: 0,
    });
  });

  it.each([
    [10, 0.8, 50],
    [-12.5, 0.7, 75],
    [-40, 0.6, 100],
  ])('recover at %d °C by the line between two test points', (outdoorC, efficiency, fanW) => {
    const points = (warm: number, cold: number) => [[0, warm] as const, [-25, cold] as const];
    const fans = [{ supplyM3s: 0.03, exhaustM3s: 0.03, powerW: points(50, 100), recovery: points(0.8, 0.6) }];
    expect(new Ventilation([{ duty: 1, fans }]).at(0.01, outdoorC)).toEqual({
      effectiveM3s: expect.closeTo(0.01 + 0.03 * (1 - efficiency), 12),
      totalM3s: 0.04,
      fanW,
      fanHeatW: fanW / 2,
    });
  });
});

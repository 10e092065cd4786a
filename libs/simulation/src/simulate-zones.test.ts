import { outdoorsOf } from './outdoors';
import { balanceError, simulateZones } from './simulate-zones';
import { film, modelOf, plainYear, room, wall } from './testing';

const freezing = outdoorsOf(plainYear(0));
const run = (...zones: Parameters<typeof modelOf>) => simulateZones(modelOf(...zones), freezing);

describe('a zone in steady weather', () => {
  it('needs A·ΔT/R: 100 m² at RSI 2 and 20 K is 1,000 W', () => {
    expect(run(room())[0]!.heatingW[4000]).toBeCloseTo(1000, 3);
  });

  it('needs the same behind a heavy wall', () => {
    const layers = [
      { resistanceM2KW: 0.15, capacityJM2K: 400e3 },
      { resistanceM2KW: 1.7, capacityJM2K: 2e3 },
    ];
    expect(run(room({ surfaces: [wall({ layers })] }))[0]!.heatingW[4000]).toBeCloseTo(1000, 3);
  });

  it('warms its outdoor air: 0.05 m³/s × 1.2041 kg/m³ × 1006 J/(kg·K) × 20 K is 1,211 W', () => {
    expect(run(room({ outdoorAirM3s: 0.05 }))[0]!.heatingW[4000]).toBeCloseTo(2211.3, 0);
  });

  it('floats at gain over conductance: 600 W on 50 W/K is 12 K', () => {
    expect(run(room({ heatingC: undefined, convectiveGainW: 600 }))[0]!.airC[4000]).toBeCloseTo(12, 5);
  });

  it('falls short when the capacity does', () => {
    const [year] = run(room({ heatingCapacityW: 750 }));
    expect([year!.heatingW[4000], year!.airC[4000]]).toEqual([750, expect.closeTo(15, 5)]);
  });

  it('overheats when cooling falls short: 2000 W less 500 W on 50 W/K is 30 K', () => {
    const [year] = run(room({ convectiveGainW: 2000, coolingC: 26, coolingCapacityW: 500 }));
    expect([year!.coolingW[4000], year!.airC[4000]]).toEqual([500, expect.closeTo(30, 5)]);
  });

  it('vents what would lift it past the limit, and does not call that cooling', () => {
    const [year] = run(room({ convectiveGainW: 2000, ventAboveC: 25, coolingC: 26 }));
    expect([year!.airC[4000], year!.coolingW[4000]]).toEqual([25, 0]);
    expect(year!.balanceJ.vented / 8760 / 3600).toBeCloseTo(-750, 3);
  });

  it('cannot vent below the outdoor air', () => {
    const [year] = simulateZones(modelOf(room({ convectiveGainW: 500, ventAboveC: 25 })), outdoorsOf(plainYear(30)));
    expect(year!.airC[4000]).toBe(30);
  });

  it('loses to the ground at the temperature given', () => {
    const beyond = { kind: 'ground', temperature: { meanC: 10, cosineK: 0, sineK: 0 } } as const;
    expect(run(room({ surfaces: [wall({ beyond })] }))[0]!.heatingW[4000]).toBeCloseTo((100 * 10) / 1.95, 2);
  });
});

describe('two zones', () => {
  const porch = room({ id: 'porch', heatingC: undefined });

  it('share a partition: 50 W/K in series with 50 W/K leaves the porch at 10 °C', () => {
    const layers = [{ resistanceM2KW: 1.8, capacityJM2K: 50e3 }];
    const partition = wall({ layers, outside: film(10), beyond: { kind: 'zone', zone: 'porch' } });
    const years = run(room({ surfaces: [partition] }), porch);
    expect([years[0]!.heatingW[4000], years[1]!.airC[4000]]).toEqual([expect.closeTo(500, 2), expect.closeTo(10, 4)]);
    for (const year of years) expect(balanceError(year)).toBeLessThan(1e-4);
  });

  it('share air by a coupling', () => {
    const couplings = [{ zones: ['room', 'porch'] as const, conductanceWK: 150 }];
    const years = simulateZones({ ...modelOf(room({ surfaces: [] }), porch), couplings }, freezing);
    expect([years[0]!.heatingW[4000], years[1]!.airC[4000]]).toEqual([expect.closeTo(750, 2), expect.closeTo(15, 4)]);
  });

  it('must both exist', () => {
    expect(() => run(room({ surfaces: [wall({ beyond: { kind: 'zone', zone: 'attic' } })] }))).toThrow('no zone attic');
  });
});

it('damps and delays a daily wave through 200 mm of concrete as the exact solution does', () => {
  // ISO 13786 for k = 1.8, ρc = 2.4e6 and films of 0.13 and 0.04, in complex arithmetic.
  type C = [number, number];
  const times = (a: C, b: C): C => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
  const depth = Math.sqrt((1.8 * 86_400) / (Math.PI * 2.4e6));
  const x = 0.2 / depth;
  const cosh: C = [Math.cosh(x) * Math.cos(x), Math.sinh(x) * Math.sin(x)];
  const sinh: C = [Math.sinh(x) * Math.cos(x), Math.cosh(x) * Math.sin(x)];
  const [b, c] = [times(sinh, [depth / 3.6, -depth / 3.6]), times(sinh, [1.8 / depth, 1.8 / depth])];
  const impedance = [0, 1].map((i) => 0.17 * cosh[i]! + b[i]! + 0.13 * 0.04 * c[i]!) as C;

  const angle = (hour: number) => (2 * Math.PI * hour) / 24;
  const outdoors = outdoorsOf(plainYear((hour) => 10 * Math.cos(angle(hour + 0.5))));
  const layers = [{ resistanceM2KW: 0.2 / 1.8, capacityJM2K: 0.2 * 2.4e6 }];
  const surfaces = [wall({ areaM2: 1, layers, inside: film(1 / 0.13), outside: film(25) })];
  const day = [...simulateZones(modelOf(room({ surfaces })), outdoors)[0]!.heatingW.subarray(2400, 2424)];
  const part = (wave: (x: number) => number) => day.reduce((sum, w, hour) => sum - (w * wave(angle(hour))) / 12, 0);

  // Taking hourly values damps the wave by a few per cent more.
  expect((Math.hypot(part(Math.cos), part(Math.sin)) * Math.hypot(...impedance)) / 10).toBeCloseTo(1, 1);
  expect(Math.atan2(part(Math.sin), part(Math.cos))).toBeCloseTo(Math.atan2(impedance[1], impedance[0]), 1);
});

import fc from 'fast-check';
import { BUILDING, glass } from '../testing/houses';
import { around, check, finding, MAXIMUM, MINIMUM, UNDER } from './testing/check';

const TRADE = { path: 'trade-off' };
// Tables A in zone 5: walls 3.08, attics 8.67, roofs and floors 4.67, windows 1.84.
const shell = (wallRsi: number, atticRsi: number, more = {}) => ({
  ...UNDER.A,
  walls: [{ id: 'walls', areaM2: 100, rsi: wallRsi }],
  ceilings: [{ id: 'attic', kind: 'attic', areaM2: 100, rsi: atticRsi }],
  ...more,
});

it('trades opaque assemblies by net area over RSI', () => {
  const wallRsi = 76 / (76 / 3.08 + 100 / 8.67 - 100 / 12);
  expect(around(wallRsi, 'opaque-trade-off:', (rsi) => shell(rsi, 12), TRADE)).toEqual(MINIMUM);
  expect(finding('wall-rsi:walls', shell(wallRsi, 12))?.outcome).toBe('fail');
});

it('stops at 55 % for walls and joist roofs, and 60 % for the rest', () => {
  expect(around(1.694, 'wall-rsi:walls', (rsi) => shell(rsi, 40), TRADE)).toEqual(MINIMUM);
  expect(around(5.202, 'ceiling-rsi:attic', (rsi) => shell(9, rsi), TRADE)).toEqual(MINIMUM);
  expect(
    around(
      2.5685,
      'ceiling-rsi:x',
      (rsi) => shell(9, 9, { ceilings: [{ id: 'x', kind: 'flat', areaM2: 9, rsi }] }),
      TRADE,
    ),
  ).toEqual(MINIMUM);
  expect(
    around(2.802, 'floor-rsi:x', (rsi) => shell(9, 9, { exposedFloors: [{ id: 'x', areaM2: 9, rsi }] }), TRADE),
  ).toEqual(MINIMUM);
});

it('takes nothing from a heated assembly, and gives it nothing', () => {
  const heated = (rsi: number) => ({ exposedFloors: [{ id: 'x', areaM2: 500, rsi, embeddedHeating: {} }] });
  expect(finding('floor-rsi:x', shell(9, 12, heated(4.6)), TRADE)?.outcome).toBe('fail');
  expect(finding('opaque-trade-off:', shell(3, 8.67, heated(40)), TRADE)?.outcome).toBe('fail');
});

it('trades windows of one orientation only', () => {
  const pair = (facing: unknown) => (uValue: number) =>
    shell(4, 9, { windows: [glass(4, { uValue: 1.64, facing }), glass(2, { id: 'x', uValue })] });
  expect(around(2.24, 'window-trade-off:S', pair(180), TRADE)).toEqual(MAXIMUM);
  expect(finding('window-trade-off:S', pair('SE')(1.85), TRADE)?.outcome).toBe('fail');
  expect(
    finding('skylight-u:x', shell(4, 9, { windows: [glass(9), glass(1, { id: 'x', in: 'attic', uValue: 3 })] }), TRADE)
      ?.outcome,
  ).toBe('fail');
});

describe('a low single storey', () => {
  const LOW = { toCeilingM: 2.34, toRoofFramingM: 2.39 };
  // 15 % of the 120 m² of gross wall is 16 m² of glass and the door. 2 % of it at U 1.84 is 4.416 W/K.
  const low = (atticRsi: number, more = {}) =>
    shell(3.08, atticRsi, { windows: [glass(16)], storeyHeights: LOW, ...more });
  const limits = (limit: number, more: (value: number) => object) =>
    around(limit, 'opaque-trade-off:', (value) => low(7, more(value)), TRADE);

  it('spends the glass that it saves on its attic', () => {
    expect(around(100 / (100 / 8.67 + 4.416), 'opaque-trade-off:', low, TRADE)).toEqual(MINIMUM);
  });

  it('holds each condition', () => {
    expect(limits(16, (areaM2) => ({ windows: [glass(areaM2)] }))).toEqual(MAXIMUM);
    expect(limits(2.34, (toCeilingM) => ({ storeyHeights: { ...LOW, toCeilingM } }))).toEqual(MAXIMUM);
    expect(limits(2.39, (toRoofFramingM) => ({ storeyHeights: { ...LOW, toRoofFramingM } }))).toEqual(MAXIMUM);
    expect(
      finding('opaque-trade-off:', low(7, { building: { ...BUILDING, logHome: true, storeys: 2 } }), TRADE)?.outcome,
    ).toBe('fail');
  });

  it('spends none of it on walls', () => {
    expect(
      finding('opaque-trade-off:', low(8.6, { walls: [{ id: 'walls', areaM2: 100, rsi: 3 }] }), TRADE)?.outcome,
    ).toBe('fail');
  });

  it('asks for the heights when they would decide', () => {
    expect(finding('opaque-trade-off:', low(7, { storeyHeights: undefined }), TRADE)).toMatchObject({
      outcome: 'undetermined',
      missing: 'storeyHeights',
    });
  });
});

it('never fails a house that the prescriptive path does not, and names each requirement once', () => {
  const value = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const efficient = { heating: { system: { id: 'heat', kind: 'baseboard', fuel: 'electricity', efficiency: 1 } } };
  const property = fc.property(value(2, 6), value(6, 14), value(1, 2.2), (wall, attic, uValue) => {
    const house = shell(wall, attic, { windows: [glass(10, { uValue })], ...efficient });
    const [plain, traded] = [check(house), check(house, TRADE)];
    expect(plain.outcome === 'does-not-comply').toBe(wall < 3.08 || attic < 8.67 || uValue > 1.84);
    expect(traded.outcome !== 'does-not-comply' || plain.outcome === 'does-not-comply').toBe(true);
    expect(new Set(traded.findings.map(({ requirement }) => requirement)).size).toBe(traded.findings.length);
  });
  fc.assert(property, { seed: 936, numRuns: 60 });
});

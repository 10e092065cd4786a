import { BASEMENT, check, CONCRETE, DOOR, pane, ROOF, tablesWith, WALL } from './testing/cases';

const near = (figure: number) => expect.closeTo(figure, 6);
const slab = (floor: object) => ({
  foundations: [{ id: 'slab', kind: 'slab', exposedPerimeterM: 40, floor: { areaM2: 100, ...floor } }],
});
const embeddedHeating = {};

describe('1.1.6.: the least resistance', () => {
  it.each<[string, string, number, (rsi: number) => object]>([
    ['roof', '1.1.6.1.(1)', 4.2, (rsi) => ({ ceilings: [{ ...ROOF, rsi }] })],
    ['roof', '1.1.6.1.(2)', 3, (rsi) => ({ ceilings: [{ ...ROOF, kind: 'flat', rsi }] })],
    ['wall', '1.1.6.1.(3)', 2.25, (rsi) => ({ walls: [{ ...WALL, rsi }] })],
    ['floor', '1.1.6.1.(4)', 3, (rsi) => ({ exposedFloors: [{ id: 'floor', areaM2: 9, rsi }] })],
    ['concrete', '1.1.6.1.(7)', 1.2, (rsi) => ({ foundations: [{ ...BASEMENT, walls: [{ ...CONCRETE, rsi }] }] })],
    ['slab', '1.1.6.1.(8)', 0.6, (rsi) => slab({ rsi })],
    ['slab', '1.1.6.3.(9)', 2, (rsi) => slab({ rsi, embeddedHeating })],
    ['wall', '1.1.6.3.(9)', 3, (rsi) => ({ walls: [{ ...WALL, rsi, embeddedHeating }] })],
    ['slab', '1.1.6.1.(8)', 0.6, (rsi) => slab({ rsi, embeddedHeating: { share: 0 } })],
    ['wall', '1.1.6.1.(3)', 2.09, (rsi) => ({ walls: [{ ...WALL, rsi, adjacentTo: 'enclosed-space' }] })],
  ])('of a %s under %s is %d', (element, clause, least, changes) => {
    const findings = [-0.001, 0, 0.001].map((step) => check(changes(least + step)).limit(element));
    expect(findings.map((finding) => finding?.outcome)).toEqual(['fail', 'pass', 'pass']);
    expect(findings[0]?.citation.clause).toBe(clause);
  });

  it('fails the house however much energy it saves, and whatever its other walls are', () => {
    const result = check({
      walls: [
        { ...WALL, rsi: 9 },
        { id: 'thin', areaM2: 1, rsi: 2 },
      ],
    });
    expect(result.differenceMJ).toBeLessThan(0);
    expect(result.outcome).toBe('does-not-comply');
    expect([result.grade('wall'), result.grade('thin'), result.grade('roof')]).toEqual(['better', 'worse', 'equal']);
  });
});

describe('4.6.1.: a log wall', () => {
  it.each([
    [1.99, 2],
    [2, 2],
    [2.01, 2.01],
    [2.99, 2.99],
    [3, 3],
    [3.01, 3],
  ])('of RSI %d meets one of %d', (rsi, expected) => {
    expect(check({ walls: [{ ...WALL, rsi, mnech: { type: 'log' } }] }).prescribed('wall', 'rsi')).toBe(expected);
  });

  it('counts its films before its profile, and is like any other wall if it could be insulated', () => {
    const mnech = { type: 'log-insulable', logs: { rsi: 2.35, profileFactor: 0.8, otherLayersRsi: 0.3 } };
    const result = check({ walls: [{ ...WALL, mnech }] });
    expect([result.given('wall', 'rsi'), result.prescribed('wall', 'rsi')]).toEqual([near(2.3), 3]);
  });
});

describe('4.6.4. and 4.6.5.: glazing', () => {
  const skylight = (areaM2: number, more = {}) => pane('sky', areaM2, { in: 'roof', ...more });

  it('follows the worked example', () => {
    const walls = Object.entries({ S: 16, N: 10, E: 5, W: 5 }).map(([facing, m2]) => pane(facing, m2, { facing }));
    const { prescribed } = check({ windows: [...walls, skylight(4)] });
    expect(['S', 'N', 'E', 'W', 'sky'].map((id) => prescribed(id, 'widthM'))).toEqual([12.8, 8, 4, 4, 3.2].map(near));
  });

  it.each([
    [31.9, 31.9],
    [32, 32],
    [32.1, 32],
  ])('of %d m² meets %d m²', (areaM2, expected) => {
    const result = check({ windows: [pane('glass', areaM2, { facing: 'N' })] });
    expect(result.prescribed('glass', 'widthM')).toEqual(near(expected));
    expect(result.outcome).toBe(areaM2 > 32 ? 'does-not-comply' : 'complies');
  });

  it('turns each energy rating into a U-value and an SHGC', () => {
    const { prescribed } = check({
      windows: [pane('sash', 5), pane('fixed', 5, { mnech: { fixedWithoutSash: true } })],
    });
    const figures = ['sash', 'fixed'].flatMap((id) => [prescribed(id, 'uValue'), prescribed(id, 'shgc')]);
    expect(figures).toEqual([1.95, 0.45, 1.55, 0.62].map(near));
  });

  it.each([
    [1.99, 59.9, 3.4],
    [2, 59.9, 3.4],
    [2.01, 59.9, 1.95],
    [2, 60, 1.95],
    [2, 60.1, 1.95],
  ])('of %d m² in the roof at %d° meets U %d', (areaM2, tiltDeg, uValue) => {
    expect(check({ windows: [skylight(areaM2, { tiltDeg })] }).prescribed('sky', 'uValue')).toEqual(near(uValue));
  });

  it('is shaded by 0.8 unless it is a skylight', () => {
    const sun = (tiltDeg: number) => check({ windows: [skylight(2, { tiltDeg })] }).proposed!.solarGainGJ;
    expect(sun(60) / sun(59.99)).toBeCloseTo(0.8, 3);
  });

  it('gains 0.16 and loses the sun behind an enclosed space', () => {
    const result = check({ windows: [pane('glass', 4, { uValue: 2, adjacentTo: 'enclosed-space' })] });
    expect(result.given('glass', 'uValue')).toEqual(near(1 / 0.66));
    expect([result.proposed?.solarGainGJ, result.reference?.solarGainGJ]).toEqual([0, 0]);
  });
});

describe('4.6.8.: doors', () => {
  it.each([
    [1.19, 1.2, 'pass'],
    [1.2, 1.2, 'pass'],
    [1.21, 1.21, 'pass'],
    [2.59, 2.59, 'pass'],
    [2.6, 2.6, 'pass'],
    [2.61, 2.6, 'pass'],
    [3.64, 2.6, 'pass'],
    [3.65, 2.6, 'fail'],
  ])('one of U %d meets U %d: %s', (uValue, expected, outcome) => {
    const result = check({ doors: [{ ...DOOR, uValue }] });
    expect([result.prescribed('door', 'uValue'), result.limit('door')?.outcome]).toEqual([near(expected), outcome]);
  });

  it.each([
    [1.67, 'pass'],
    [1.68, 'pass'],
    [1.69, 'fail'],
  ])('a second of U %d: %s', (uValue, outcome) => {
    const result = check({
      doors: [
        { ...DOOR, uValue },
        { ...DOOR, id: 'front', uValue: 2.5 },
      ],
    });
    expect([result.prescribed('door', 'uValue'), result.limit('door')?.outcome]).toEqual([1.2, outcome]);
  });

  it('spares only one of a pair', () => {
    const result = check({ doors: [{ ...DOOR, uValue: 2, count: 2 }] });
    expect([result.prescribed('door', 'uValue'), result.limit('door')?.outcome]).toEqual([near(1.6), 'fail']);
  });

  it('rates a door with its glass, and gives the reference none', () => {
    const result = check({ windows: [pane('lite', 0.5, { in: 'door', uValue: 2.8 })] });
    expect([result.given('door', 'uValue'), result.reference?.solarGainGJ]).toEqual([near(1.6), 0]);
  });
});

describe('foundations', () => {
  it('insulates the reference to the depth of the table, inside where the design has both faces', () => {
    const foundations = [{ ...BASEMENT, walls: [{ ...CONCRETE, insulation: 'both', insulatedHeightM: 1 }] }];
    const { prescribed, codes } = check({ foundations }, tablesWith('below-ground', { wallDepthM: 0.6 }));
    expect([prescribed('concrete', 'insulatedHeightM'), prescribed('concrete', 'insulation')]).toEqual([
      1.1,
      'interior',
    ]);
    expect(codes).toContain('mnech-coverage-short');
  });

  it.each([
    [0.49, 1],
    [0.5, 0.2],
    [0.51, 0.2],
  ])('gives a floor %d m down an RSI of %d', (depthM, rsi) => {
    const foundations = [{ ...BASEMENT, walls: [{ ...CONCRETE, depthM }] }];
    expect(check({ foundations }).prescribed('basement', 'floor.rsi')).toBe(rsi);
  });

  it.each([
    ['closed', 4.84],
    ['vented', 5],
  ])('keeps only the floor over an unheated %s crawl space', (venting, floorAboveRsi) => {
    const crawl = { ...BASEMENT, kind: 'crawlspace', conditioned: false, venting, floorAboveRsi };
    const result = check({ foundations: [crawl], windows: [pane('vent', 1, { in: 'concrete' })] });
    expect([result.grade('basement'), result.grade('vent'), result.differenceMJ]).toEqual(['equal', undefined, 0]);
  });
});

describe('3.5.9. and 4.6.9.: leakage', () => {
  const tested = (nla: number, basis = 'tested') =>
    check({ airtightness: { ach50: 0.5, basis, leakageAreaCm2: 250 * nla } });

  it.each([
    [0.59, 0.6, 'pass'],
    [0.6, 0.6, 'pass'],
    [0.61, 0.61, 'pass'],
    [0.99, 0.99, 'pass'],
    [1, 2, 'pass'],
    [1.01, 2, 'pass'],
    [1.99, 2, 'pass'],
    [2, 2, 'pass'],
    [2.01, 2, 'fail'],
  ])('of %d counts as %d: %s', (nla, counted, outcome) => {
    const result = tested(nla);
    expect(result.given('airtightness', 'leakageAreaCm2')).toEqual(near(250 * counted));
    expect(result.prescribed('airtightness', 'leakageAreaCm2')).toBe(500);
    expect([result.limit('airtightness')?.outcome, result.differenceMJ < 0]).toEqual([outcome, counted < 2]);
  });

  it('earns nothing without a test', () => {
    expect(tested(0.7, 'design')).toMatchObject({
      differenceMJ: 0,
      codes: expect.arrayContaining(['mnech-leakage-untested']),
    });
  });

  it('follows from ACH50', () => {
    // 0.2778 m³/s × 0.2^0.67 = 0.0945 m³/s at 10 Pa; over 0.611 × 4.076 m/s, 379.4 cm².
    expect(check({ airtightness: { ach50: 2 } }).limit('airtightness')?.actual).toBeCloseTo(379.4 / 250, 2);
  });
});

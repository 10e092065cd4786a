import fc from 'fast-check';
import { sketch } from '../testing/sketches';
import { exteriorLightingKw, proposedLighting, referenceLighting, survey } from '.';
import { plainBlockReader } from './plain-block';

const wall = (areaM2, windowM2 = 0, facing = 'S') => ({
  id: `wall-${facing}`,
  kind: 'wall',
  areaM2,
  facing,
  openings: windowM2 ? [{ id: `glass-${facing}`, areaM2: windowM2 }] : [],
});
function lit(type, lighting = {}, { areaM2 = 400, surfaces = [], space = {}, ...more }: any = {}) {
  const basis = sketch({ space: { type, areaM2, lighting, ...space }, block: { surfaces }, ...more });
  const [proposed, reference] = [proposedLighting, referenceLighting].map((of) =>
    of(basis)({ id: 'block' }, { id: 'space' }),
  );
  const found = survey(basis);
  return { ...found, basis, proposed, reference, warned: found.notices.map(({ code }) => code) };
}

it('worked example 3: allows an office of 2000 m² 13.8 kW', () => {
  const { prescriptive, reference, grades } = lit(undefined, { densityWPerM2: 6 }, { areaM2: 2000 });
  expect(prescriptive[0]).toMatchObject({ limit: 13.8, actual: 12, citation: { edition: 'NECB 2020' } });
  expect(reference.lightingW).toBeCloseTo(13_800);
  expect(grades).toMatchObject([{ value: 6, prescriptive: 6.9, grade: 'better' }]);
});

it('worked example 8: gives a facade of 20 m by 3.6 m one window 16 m wide', () => {
  const { building } = sketch({ block: { surfaces: [wall(72), { id: 'roof', kind: 'roof', areaM2: 200 }] } });
  // 16 + 2.7 m of floor is lit, 2 m deep and 2 m more. The skylight is 2 m square, and spreads 1.8 m each way.
  expect(plainBlockReader(building, 0.4)(building.blocks[0])).toMatchObject({
    facades: [{ windowWidthM: expect.closeTo(16) }],
    primaryM2: expect.closeTo(37.4),
    sidelitM2: expect.closeTo(74.8),
    toplitM2: expect.closeTo(31.36),
  });
});

it('counts once the corner that two windows light', () => {
  const { building } = sketch({ block: { surfaces: [wall(72), wall(72, 0, 'W')] } });
  expect(plainBlockReader(building, 0.4)(building.blocks[0]).primaryM2).toBeCloseTo(2 * 37.4 - 1.35 * 1.35);
});

it.each([
  ['office-enclosed', { roomAreaM2: 25 }, {}, 8, 0.775],
  ['office-enclosed', { roomAreaM2: 25, controls: { personal: true } }, {}, 8, 0.775 * 0.9],
  ['office-enclosed', { roomAreaM2: 25.1 }, {}, 7.1, 1],
  ['storage', { roomAreaM2: 4.9 }, {}, 5.5, 1],
  ['storage', { roomAreaM2: 5 }, {}, 4.1, 0.55],
  ['washroom', {}, {}, 6.8, 0.665],
  ['warehouse-fine', {}, {}, 7.4, 0.83],
  ['classroom', { roomUse: 'shop-classroom' }, {}, 7.6, 1],
  ['office-open', { roomUse: 'copy-room' }, {}, 3.3, 0.85],
  ['atrium', {}, { heightM: 5.9 }, 4.2, 1],
  ['atrium', {}, { heightM: 6 }, 5.2, 1],
  ['atrium', {}, { heightM: 12 }, 5.2, 1],
  ['atrium', {}, { heightM: 12.1 }, 6.5, 1],
  ['dwelling-unit', { densityWPerM2: 2 }, {}, 5, 1],
])('gives %s %j %j the same prescriptive lighting in both buildings', (type, lighting, space, wPerM2, factor) => {
  const { proposed, reference } = lit(type, lighting, { space });
  const expected = { lightingW: expect.closeTo(400 * wPerM2), lightingFactor: expect.closeTo(factor, 9) };
  expect([proposed, reference]).toMatchObject([expected, expected]);
});

it.each([
  [{ occupantSensor: 'automatic-on', sensorDelayMinutes: 20 }, 0.866],
  [{ occupantSensor: 'automatic-on', sensorDelayMinutes: 21 }, 1],
  [{ occupantSensor: 'manual-on', sensorShare: 0.5, personal: true }, 0.925 * 0.9],
  [{ occupantSensor: 'none', personal: true }, 1],
])('credits an open office with %j', (controls, factor) => {
  const { proposed, reference } = lit('office-open', { controls });
  expect([proposed.lightingFactor, reference.lightingFactor]).toEqual([expect.closeTo(factor, 9), 1]);
});

it('leaves a type without a figure undetermined, unless the building area method is chosen', () => {
  expect(lit('arena-ring').limits).toMatchObject([
    { outcome: 'undetermined', missing: 'space-type-with-row', element: 'space' },
  ]);
  expect(survey(sketch({ space: { type: 'arena-ring' }, lighting: { method: 'building-area' } })).limits).toEqual([]);
});

it('counts lighting for special needs, which this edition does not excuse', () => {
  const luminaires = [{ id: 'lamps', inputW: 500, excluded: 'special-needs' }];
  expect(lit('office-open', { luminaires }).prescriptive[0].actual).toBe(0.5);
});

describe('daylight', () => {
  // Facing south at 400 lx the raw supply is 0.70; dirt and slant leave 0.68; manual shades and steps, 0.495.
  const SAVED = 0.7 * 0.68 * 0.495;

  it("dims the reference beside its windows, whatever the design's glazing and controls", () => {
    const { proposed, reference } = lit(
      'office-open',
      { controls: { photocontrol: 'none' } },
      { surfaces: [wall(72)] },
    );
    expect(reference.lightingFactor).toBeCloseTo(1 - (74.8 / 400) * 0.5 * 0.75 * SAVED, 9);
    expect(proposed.lightingFactor).toBe(1);
  });

  // A primary area of 2 × (0.4 × wall / 1.8 + 2.7) m² holds 150 W at 4.2 W/m² when the wall has 68.207 m².
  it.each([
    [68.2, false],
    [68.21, true],
  ])('asks for photocontrols from 150 W: %d m² of wall, %s', (areaM2, dims) => {
    expect(lit('atrium', {}, { surfaces: [wall(areaM2)] }).reference.lightingFactor < 1).toBe(dims);
  });

  it.each(['retail-sales', 'hotel-guest-room', 'parking-garage'])('asks for none in %s', (type) => {
    expect(lit(type, {}, { surfaces: [wall(720)] }).reference.clauses.lightingFactor).toBe('8.4.4.5.(3)');
  });

  it('takes unstated photocontrols as required for the real glazing, and warns', () => {
    const { proposed, reference, warned } = lit('office-open', {}, { surfaces: [wall(72, 28.8)] });
    expect(proposed.lightingFactor).toBeCloseTo(reference.lightingFactor, 9);
    expect(warned).toContain('necb-2020-photocontrols-assumed');
    expect(lit('office-open', {}, { surfaces: [wall(72)] }).proposed.lightingFactor).toBe(1);
  });

  it('credits described windows, and gives the reference their transmittance and set point', () => {
    const windows = [{ id: 'row', widthM: 10, heightM: 1.5, headHeightM: 2.4, visibleTransmittance: 0.6, facing: 'S' }];
    const lighting = { controls: { photocontrol: 'continuous' }, daylight: { windows, illuminanceLx: 500 } };
    const { proposed, reference } = lit('office-open', lighting, { surfaces: [wall(72, 15)] });
    const supply = 0.6 * 0.68 * 0.66 * 0.75;
    expect(proposed.lightingFactor).toBeCloseTo(1 - ((12.4 * 4.8) / 400) * supply * 0.5, 9);
    expect(reference.lightingFactor).toBeCloseTo(1 - (74.8 / 400) * supply * 0.495, 9);
    const overstated = lit('office-open', lighting, { surfaces: [wall(72, 5)] });
    expect(overstated.proposed.lightingFactor).toBe(1);
    expect(overstated.warned).toContain('necb-2020-daylight-not-credited');
  });

  it('never lights more floor than a block has', () => {
    const size = fc.integer({ min: 1, max: 3000 });
    const holds = fc.property(size, fc.array(size, { maxLength: 4 }), (areaM2, walls) => {
      const surfaces = walls.map((wallM2, i) => wall(wallM2, 0, 'NESW'[i]));
      const { lightingFactor } = lit('office-open', {}, { areaM2, surfaces }).reference;
      return lightingFactor <= 1 && lightingFactor > 1 - 0.5 * SAVED - 1e-9;
    });
    expect(() => fc.assert(holds, { seed: 2020, numRuns: 25 })).not.toThrow();
  });
});

it.each([
  [1150, { proposed: 0, reference: 0 }],
  [1151, { proposed: 1.151, reference: 1.15 }],
])('simulates %d W on 1000 m² of parking in zone 3 as %j', (powerW, kw) => {
  const uses = [{ id: 'lot', use: 'parking', areaM2: 1000, powerW, control: 'photosensor' }];
  expect(exteriorLightingKw(sketch({ lighting: { exterior: { zone: 3, uses } } }).building)).toEqual(kw);
});

it('does not let one small described window speak for all the glass of its block', () => {
  const windows = [{ id: 'dark', widthM: 1, heightM: 1, headHeightM: 2, visibleTransmittance: 0.1, facing: 'S' }];
  const { building } = lit('office-open', { daylight: { windows } }, { surfaces: [wall(72, 20)] }).basis;
  // 1 m² at 0.1, and 19 m² of no stated product at 0.5.
  expect(plainBlockReader(building, 0.4)(building.blocks[0]).transmittance).toBeCloseTo(0.48, 9);
});

it('warns where exterior lighting that fails brings an unused allowance into the target', () => {
  const noticesAt = (powerW: number) => {
    const uses = [
      { id: 'front', use: 'facade', areaM2: 9000, powerW: 10, control: 'photosensor-and-timer' },
      { id: 'lot', use: 'parking', areaM2: 100, powerW, control: 'photosensor' },
    ];
    const { notices } = survey(sketch({ lighting: { exterior: { zone: 4, backupHours: 24, uses } } }));
    return notices.filter(({ code }) => code === 'necb-exterior-lighting-credited');
  };
  expect(noticesAt(100)).toEqual([]);
  // 900 + 2.2 × 9000 + 0.86 × 100 W.
  expect(noticesAt(5000)).toMatchObject([{ figures: { proposedKw: 5.01, referenceKw: expect.closeTo(20.786) } }]);
});

import { block, garage, loadsOf, modelled, MURB, near, reasonsOf, rowsOf, suite } from '../testing/designs';
import { lightingSaving, withLightingControls } from './lighting-controls';
import { withLightingPower } from './lighting-power';

it.each([
  [0, 1, 'continuous', 0.3],
  [0, 1, 'stepped', 0.2],
  [0, 1, 'on-off', 0.1],
  [1, 0, 'none', 0.3],
  [1, 1, 'continuous', 0.4],
  [1, 1, 'on-off', 0.4],
  [0.75, 0, 'none', 0.225],
  [1, 0.5, 'stepped', 0.35],
] as const)('K5: %d on sensors and %d daylit, %s', (sensed, daylit, control, expected) =>
  expect(lightingSaving(sensed, daylit, control)).toBeCloseTo(expected, 9),
);

/** The saving of a space of 1000 m², whose wall of 500 m² has this much glass. */
function saving(lighting: object, glassM2 = 100, skylightM2 = 0) {
  const lit = block('a', 1000, { type: 'office-open', lighting: { densityWPerM2: 10, ...lighting } });
  lit.surfaces[0].openings[0].areaM2 = glassM2;
  if (skylightM2) lit.surfaces[1].openings = [{ id: 'sky', type: 'glass', areaM2: skylightM2 }];
  const found = withLightingControls(modelled({ blocks: [lit] }), new Set());
  return reasonsOf(found)[0] ?? 1 - loadsOf(found.building).lightingFactor;
}
const controls = { photocontrol: 'continuous' };
const ROW = { id: 'row', widthM: 50, heightM: 1.9, headHeightM: 2, facing: 'S', visibleTransmittance: 0.6 };
const side = (more = {}) => ({
  controls,
  daylight: { windows: [{ ...ROW, clearLeftM: 0, clearRightM: 0, ...more }] },
});
const top = (lengthM: number) => ({
  controls,
  daylight: { skylights: [{ id: 'grid', widthM: 10, lengthM, visibleTransmittance: 0.6, wellDepthM: 0 }] },
});

it('K6: daylight reaches 1.5 head heights, or 2.5 with a shelf', () => {
  expect(saving(side())).toBeCloseTo(0.3 * 0.15, 9);
  expect(saving(side({ lightShelf: true }))).toBeCloseTo(0.3 * 0.25, 9);
  expect(saving(side({ clearDepthM: 1 }))).toBeCloseTo(0.3 * 0.05, 9);
});

it('K6: needs windows in 20 % of the wall, or skylights over 5 % of the floor', () => {
  expect([99, 101].map((m2) => saving(side(), m2))).toEqual(['glazing-too-small', near(0.045, 9)]);
  expect(saving(top(4.9), 100, 49)).toBe('glazing-too-small');
  expect(saving(top(5), 100, 50)).toBeCloseTo((0.3 * 14.2 * 9.2) / 1000, 9);
});

it.each([
  [{ controls }, 'daylight-not-described'],
  [side({ widthM: 80 }), 'daylight-overstated'],
  [{ controls: { occupantSensor: 'partial-off' } }, 'partial-off'],
  [{ controls: { occupantSensor: 'manual-on' }, densityWPerM2: undefined }, 'lighting-not-designed'],
  [{ controls: { personal: true } }, 'manual-dimming'],
])('gives nothing for %j', (lighting, reason) => expect(saving(lighting)).toBe(reason));

it('K1: leaves out stage lights, and counts those of a shop window', () => {
  const luminaires = [undefined, 'theatrical', 'display-window'].map((excluded, i) => ({
    id: `l${i}`,
    inputW: 10 ** (i + 1),
    excluded,
  }));
  const found = withLightingPower(
    modelled({ blocks: [block('a', 100, { lighting: { luminaires } })] }),
    false,
    () => 1,
  );
  expect(loadsOf(found.building).lightingW).toBe(1010);
});

describe('Appendix D', () => {
  const lighting = {
    luminaires: [15, 80, 106, 26, 26].map((inputW, i) => ({ id: `lamp-${i}`, inputW })),
    controls: { occupantSensor: 'automatic-on', sensorShare: 52 / 253 },
  };
  function powers(blocks: object[], credited = true) {
    const found = withLightingPower(modelled({ building: MURB, blocks }), credited, () => 1);
    const [first] = found.building.blocks;
    const [space] = first.spaces;
    return { found, densities: [space.loads.lightingW, found.referenceW(space, first)].map((w) => w / space.areaM2) };
  }

  it('suite lighting: 10.44 W/m², of which 5.8 % is on sensors', () => {
    const { found, densities } = powers([suite('a', 85.41, { lighting, tenantLitAreaM2: 54.11 })]);
    expect(densities).toEqual([near(10.44, 2), near(11.8, 9)]);
    expect(rowsOf(withLightingControls(found.building, found.suites))[0][2]).toBeCloseTo(0.058, 3);
  });

  it('keeps 9 W/m² in both without the credit, and leaves no suite dark', () => {
    expect(powers([suite('a', 100, { lighting })]).densities).toEqual([9, 9]);
    expect(powers([suite('a', 100, { lighting, tenantLitAreaM2: 0 })], false).densities).toEqual([9, 9]);
    const dark = { lighting: { densityWPerM2: 0 }, tenantLitAreaM2: 0 };
    expect(powers([suite('a', 100, dark)]).densities).toEqual([11.8, 11.8]);
  });

  it('sets the lights of a garage against 3.2 W/m²', () =>
    expect(powers([garage('cars', 500, { lighting: { densityWPerM2: 2 } })]).densities).toEqual([2, 3.2]));
});

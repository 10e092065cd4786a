import { groundCoupling } from './ground-coupling';
import type { Section } from './section';

const soil = { conductivityWMK: 2, capacityJM3K: 2e6, waterTableDepthM: 60 };
const wave = { meanC: 8, cosineK: -12, sineK: 0 };
const bare: Section = {
  halfWidthM: 2.5,
  depthM: 0,
  heightM: 0,
  wall: { insideRsi: 0, outsideRsi: 0, insulatedHeightM: Infinity },
  floor: { rsi: 0, insulatedWidthM: Infinity, edgeRsi: 0 },
};
const couple = (section: Section, changes = {}) =>
  groundCoupling([{ lengthM: 40, section }], { ...soil, ...changes }, { air: wave, soilSurface: wave });
const slab = (floor: Partial<Section['floor']>): Section => ({ ...bare, floor: { ...bare.floor, ...floor } });
const basement = (wall: Partial<Section['wall']>): Section => ({
  ...bare,
  depthM: 2,
  heightM: 2,
  wall: { ...bare.wall, ...wall },
});

/** ISO 13370 for a floor of 10 m by 10 m, whose resistance includes its films and slab. */
function isoFloorWK(resistance: number, depthM = 0): number {
  const thickness = 0.2 + 2 * resistance + depthM / 2;
  return (
    100 *
    (thickness < 5
      ? (4 / (5 * Math.PI + thickness)) * Math.log((5 * Math.PI) / thickness + 1)
      : 2 / (0.457 * 5 + thickness))
  );
}

describe('against the formulas of ISO 13370, which leave out the edge of the slab', () => {
  it.each([0, 2, 5])('a slab over RSI %d is within 12 %%', (rsi) => {
    expect(Math.abs(couple(slab({ rsi, edgeRsi: 40 })).conductanceWK / isoFloorWK(0.24 + rsi) - 1)).toBeLessThan(0.12);
  });

  it('a bare basement 2 m deep is within 12 %', () => {
    const [floorM, wallM] = [0.2 + 2 * 0.24, 2 * (0.12 + 0.116 + 0.04)];
    const wallsWK = 80 * (4 / (2 * Math.PI)) * (1 + (0.5 * wallM) / (wallM + 2)) * Math.log(2 / wallM + 1);
    expect(floorM).toBeGreaterThan(wallM);
    expect(Math.abs(couple(basement({})).conductanceWK / (isoFloorWK(0.24, 2) + wallsWK) - 1)).toBeLessThan(0.12);
  });
});

it('tends to one-dimensional loss to the water table under a wide floor', () => {
  const { conductanceWK } = couple({ ...slab({ edgeRsi: 40 }), halfWidthM: 400 }, { waterTableDepthM: 4 });
  expect(conductanceWK / (40 * 400) / (1 / (0.14 + 0.1 / 1.73 + 3.9 / 2))).toBeCloseTo(1, 1);
});

it('loses less the further the insulation reaches', () => {
  const descending = (sections: Section[]) => {
    const losses = sections.map((section) => couple(section).conductanceWK);
    losses.slice(1).forEach((loss, i) => expect(loss).toBeLessThan(losses[i]!));
  };
  descending([0, 0.6, 1.2, Infinity].map((insulatedWidthM) => slab({ rsi: 2, insulatedWidthM })));
  descending([0, 0.6, 1.8, 2].map((insulatedHeightM) => basement({ insideRsi: 2, insulatedHeightM })));
  descending([0, 0.6, 1.8, 2].map((insulatedHeightM) => basement({ outsideRsi: 2, insulatedHeightM })));
  for (const position of ['horizontal', 'vertical'] as const) {
    descending([0.01, 0.6, 1.2].map((extentM) => ({ ...bare, skirt: { rsi: 2, position, extentM } })));
  }
});

it('sees the yearly wave damped and late, and more so from a basement', () => {
  const [shallow, deep] = [couple(bare).temperature, couple(basement({ insideRsi: 3 })).temperature];
  const swing = ({ cosineK, sineK }: typeof wave) => Math.hypot(cosineK, sineK);
  expect(shallow.meanC).toBeCloseTo(8, 9);
  expect([swing(deep) < swing(shallow), swing(shallow) < 12]).toEqual([true, true]);
  // The air is coldest on 1 January, so a late wave has a negative sine part.
  expect([shallow.sineK < 0, deep.sineK / deep.cosineK > shallow.sineK / shallow.cosineK]).toEqual([true, true]);
});

import { azimuthDeg, openingAreaM2, parseDesign, type Door, type Window } from '@lintel/design';
import fc from 'fast-check';
import { referenceFdwr } from './reference-openings';
import { BUILDING, glass, models, near } from './testing/houses';

const total = (openings: (Window | Door)[]) => openings.reduce((sum, opening) => sum + openingAreaM2(opening), 0);
const areas = (changes: object) => {
  const { windows, doors } = models(changes).reference;
  return [total(windows), total(doors)];
};

it('holds the ratio between 17 and 22 %', () => {
  const ratios = [0, 0.169, 0.17, 0.171, 0.219, 0.22, 0.221, 0.6];
  expect(ratios.map((ratio) => referenceFdwr(ratio, 2))).toEqual([0.17, 0.17, 0.17, 0.171, 0.219, 0.22, 0.22, 0.22]);
});

it('allows 40 % to more than two units that exceed it', () => {
  expect([0.1, 0.399, 0.4, 0.401].map((ratio) => referenceFdwr(ratio, 3))).toEqual([0.17, 0.22, 0.22, 0.4]);
});

// The gross wall is 120 m², and the door 2 m².
it.each([
  [22, 22, 2],
  [8, 16.32, 4.08],
  [46, 25.3, 1.1],
])('turns %d m² of glass into %d m², beside %d m² of door', (proposedM2, glassM2, doorM2) => {
  expect(areas({ windows: [glass(proposedM2)] })).toEqual([near(glassM2), near(doorM2)]);
});

it('counts the glass in a door once, as glass', () => {
  expect(areas({ windows: [glass(22), glass(0.5, { id: 'lite', in: 'door' })] })).toEqual([near(22.5), near(1.5)]);
});

it('counts a window well as wall', () => {
  // 30 m² of glass in the foundation lift the gross wall to 130 m², of which 22 % is 28.6 m².
  expect(areas({ windows: [glass(30, { in: 'concrete' })], doors: [] })).toEqual([near(28.6), 0]);
});

it('glazes a house without openings', () => {
  expect(areas({ windows: [], doors: [] })).toEqual([near(20.4), 0]);
});

it('puts each quarter, unshaded, in the wall of its side', () => {
  const walls = ['N', 'E', 'S', 'W'].map((facing) => ({ id: facing, facing, areaM2: 25, rsi: 4 }));
  const { windows } = models({
    walls,
    doors: [],
    windows: [glass(24, { in: 'S', overhang: { depthM: 1 } })],
  }).reference;
  expect(windows.map((window) => [window.in, window.facing, openingAreaM2(window), window.overhang])).toEqual(
    ['S', 'W', 'N', 'E'].map((side) => [side, side, near(6), undefined]),
  );
});

it('always makes a valid house with equal sides', () => {
  const wall = fc.record({
    areaM2: fc.integer({ min: 1, max: 60 }),
    facing: fc.option(fc.integer({ min: 0, max: 360 }), { nil: undefined }),
    adjacentTo: fc.constantFrom('outdoors', 'enclosed-space'),
    glazed: fc.integer({ min: 1, max: 80 }),
  });
  const property = fc.property(
    fc.array(wall, { minLength: 1, maxLength: 6 }),
    fc.integer({ min: 0, max: 360 }),
    (parts, front) => {
      const { reference } = models({
        building: { ...BUILDING, front },
        // The ids are those that the reference house would choose for itself.
        walls: parts.map(({ glazed: _, ...part }, i) => ({ ...part, id: `reference-window-${i}`, rsi: 3 })),
        windows: parts.map(({ areaM2, glazed }, i) =>
          glass((areaM2 * glazed) / 100, { id: `w${i}`, in: `reference-window-${i}` }),
        ),
        doors: [],
      });
      expect(parseDesign(JSON.parse(JSON.stringify(reference)))).toMatchObject({ ok: true });
      const grossM2 = 20 + parts.reduce((sum, { areaM2 }) => sum + areaM2, 0);
      const glassM2 = parts.reduce((sum, { areaM2, glazed }) => sum + (areaM2 * glazed) / 100, 0);
      const quarterM2 = Math.min(0.22 * grossM2, Math.max(0.17 * grossM2, glassM2)) / 4;
      for (const turn of [0, 90, 180, 270]) {
        const side = reference.windows.filter(({ facing }) => azimuthDeg(facing!) === (front + turn) % 360);
        expect(total(side)).toBeCloseTo(quarterM2, 4);
      }
    },
  );
  fc.assert(property, { seed: 936, numRuns: 100 });
});

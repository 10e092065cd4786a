import { startingBuilding } from '@lintel/design';
import fc from 'fast-check';
import type { Json } from '../editor/json';
import { project, sceneOf } from './scene';

const started = startingBuilding({
  location: 'Ottawa, ON',
  type: 'office',
  lengthM: 40,
  widthM: 20,
  storeys: 6,
  storeyHeightM: 4,
});
const outlined = (started.ok ? started.value.blocks : []) as Json;
const bare = JSON.parse(JSON.stringify(outlined, (key, value) => (key === 'outline' ? undefined : value)));

it.each([
  [false, outlined],
  [true, bare],
])('stacks six storeys of 40 by 20 m, with schematic: %s', (schematic, blocks) => {
  const scene = sceneOf(blocks);
  const corners = scene.solids.flatMap(({ faces, liftM }) =>
    faces.flatMap(({ outline }) => outline.map(([x, y, z]) => [x, y, z + liftM])),
  );
  const size = [0, 1, 2].map(
    (axis) => Math.max(...corners.map((at) => at[axis]!)) - Math.min(...corners.map((at) => at[axis]!)),
  );
  expect([scene.schematic, ...size.map(Math.round)]).toEqual([schematic, 40, 20, 24]);
  expect(new Set(scene.solids.map(({ bottomM, liftM }) => Math.round(bottomM + liftM)))).toEqual(
    new Set([0, 4, 8, 12, 16, 20]),
  );
});

it('shows from the south only the south walls, with the east on the right', () => {
  const { shapes } = project(sceneOf(outlined).solids, 180);
  const walls = shapes.filter(({ shade }) => shade > 0);
  expect(walls.map(({ block }) => /front/.test(block.id))).toEqual(Array(6).fill(true));
  const x = (side: string) => parseFloat(shapes.find(({ block }) => block.id.includes(side))!.path.slice(1));
  expect(x('right')).toBeGreaterThan(x('left'));
});

it('draws whatever a half-typed draft holds', () => {
  const value = fc.oneof(fc.constantFrom('', 'N', 0, -1, 2.5, 1e9), fc.jsonValue({ maxDepth: 1 }));
  const surface = fc.record({
    kind: fc.constant('wall'),
    facing: value,
    areaM2: value,
    outline: value,
    openings: value,
  });
  const block = fc.record({
    storey: value,
    multiplier: value,
    volumeM3: value,
    spaces: fc.array(fc.record({ areaM2: value })),
    surfaces: fc.array(surface),
  });
  const property = fc.property(fc.array(block, { maxLength: 4 }), (blocks) => {
    expect(project(sceneOf(blocks as Json).solids, 135).viewBox.split(' ')).toHaveLength(4);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

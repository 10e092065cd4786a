import { sum } from './draft';
import type { Part } from './part';
import { SMALLEST } from './surface';

/** A stretch of foundation wall of one mean depth. */
export interface Stretch {
  readonly name: string;
  readonly lengthM: number;
  readonly heightM: number;
  readonly depthM: number;
}

export interface Shape {
  readonly floorM2: number;
  readonly exposedM: number;
  readonly stretches: readonly Stretch[];
  readonly ponyWallM2: number;
}

/** The floor of a foundation, and the walls on the part of its edge that faces outdoors. */
export function shapeOf(foundation: Part): Shape {
  const whole = foundation.name === 'Walkout' ? walkout(foundation) : level(foundation);
  const exposedM = exposedLengthM(foundation, whole.exposedM);
  const share = whole.exposedM > 0 ? exposedM / whole.exposedM : 0;
  return {
    floorM2: whole.floorM2,
    exposedM,
    stretches: whole.stretches
      .map((stretch) => ({ ...stretch, lengthM: stretch.lengthM * share }))
      .filter(({ lengthM, heightM }) => lengthM >= SMALLEST && heightM >= SMALLEST),
    ponyWallM2: whole.ponyWallM2 * share,
  };
}

function exposedLengthM(foundation: Part, perimeterM: number): number {
  const givenM = foundation.size('@exposedSurfacePerimeter', perimeterM);
  if (foundation.flag('@isExposedSurface') !== false) return givenM;
  // The length may then be either the exposed or the shared one. The larger loses more heat.
  const lengthM = Math.max(givenM, perimeterM - givenM);
  foundation.note('h2k-exposure-assumed', { lengthM });
  return lengthM;
}

function level(foundation: Part): Shape {
  const floor = foundation.at('Floor/Measurements');
  const sides = floor.flag('@isRectangular') ? ([floor.size('@width'), floor.size('@length')] as const) : undefined;
  const floorM2 = sides ? sides[0] * sides[1] : floor.size('@area');
  const perimeterM = sides ? 2 * (sides[0] + sides[1]) : floor.size('@perimeter');
  if (foundation.name === 'Slab') return { floorM2, exposedM: perimeterM, stretches: [], ponyWallM2: 0 };

  const wall = foundation.at('Wall/Measurements');
  const heightM = wall.size('@height', foundation.name === 'Crawlspace' ? 0 : undefined);
  const ponyM = foundation.flag('Wall@hasPonyWall') ? Math.min(heightM, wall.size('@ponyWallHeight', 0)) : 0;
  const stretch = { name: 'wall', lengthM: perimeterM, heightM: heightM - ponyM, depthM: wall.size('@depth', 0) };
  return { floorM2, exposedM: perimeterM, stretches: [stretch], ponyWallM2: perimeterM * ponyM };
}

function walkout(foundation: Part): Shape {
  const size = (name: string): number => foundation.size(`Measurements@${name}`);
  const [heightM, sideM, backM] = [size('height'), size('l1'), size('l2')];
  const hasPonyWall = foundation.flag('Wall@hasPonyWall');
  if (!hasPonyWall) foundation.note('h2k-walkout-by-corners');
  const stretches = (hasPonyWall ? steppedSides(foundation, size) : slopingSides(size)).map(
    ([name, lengthM, depthM]) => ({
      name,
      lengthM,
      depthM,
      // Under a pony wall the concrete stops d5 above the ground.
      heightM: hasPonyWall ? Math.min(heightM, depthM + size('d5')) : heightM,
    }),
  );
  const exposedM = 2 * (sideM + backM);
  const concreteM2 = sum(stretches.map((stretch) => stretch.lengthM * stretch.heightM));
  return { floorM2: sideM * backM, exposedM, stretches, ponyWallM2: hasPonyWall ? exposedM * heightM - concreteM2 : 0 };
}

type Side = [name: string, lengthM: number, depthM: number];

/** The ground lies at d1 along the back and for l3 along the sides. It falls to d2, or to a slab l4 wide. */
function steppedSides(foundation: Part, size: (name: string) => number): Side[] {
  const withSlab = foundation.flag('Measurements@withSlab');
  const sideM = Math.max(0, size('l1') - (withSlab ? size('l4') : 0));
  const levelM = Math.min(sideM, size('l3'));
  const frontDepthM = withSlab ? 0 : size('d2');
  return [
    ['back', size('l2') + 2 * levelM, size('d1')],
    ['sides', 2 * (sideM - levelM), (size('d1') + frontDepthM) / 2],
    ['front', withSlab ? 0 : size('l2'), frontDepthM],
  ];
}

/** The ground runs straight between the depths at the four corners. */
function slopingSides(size: (name: string) => number): Side[] {
  return [
    ['side-1', size('l1'), (size('d1') + size('d2')) / 2],
    ['front', size('l2'), (size('d2') + size('d3')) / 2],
    ['side-2', size('l1'), (size('d3') + size('d4')) / 2],
    ['back', size('l2'), (size('d4') + size('d1')) / 2],
  ];
}

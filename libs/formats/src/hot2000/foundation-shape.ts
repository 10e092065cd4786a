import { sum } from './draft';
import type { Part } from './part';
import { SMALLEST } from './surface';
import { walkoutShape } from './walkout';

/** A stretch of foundation wall of one mean depth. */
export interface Stretch {
  readonly name: string;
  readonly lengthM: number;
  readonly heightM: number;
  readonly depthM: number;
}

export interface Shape {
  readonly floorM2: number;
  readonly perimeterM: number;
  readonly stretches: readonly Stretch[];
  readonly ponyWallM2: number;
}

/** The floor of a foundation, and the part of its edge and walls that faces outdoors. */
export function shapeOf(foundation: Part, house: Part): Shape {
  const whole = foundation.name === 'Walkout' ? walkoutShape(foundation) : levelShape(foundation);
  const shape = exposedPart(foundation, whole, house);
  const stretches = shape.stretches.filter(({ lengthM, heightM }) => lengthM >= SMALLEST && heightM >= SMALLEST);
  return { ...shape, stretches };
}

/** A file gives either what is exposed, or what is attached to other foundations. */
function exposedPart(foundation: Part, whole: Shape, house: Part): Shape {
  const wallsM2 = sum(whole.stretches.map(({ lengthM, heightM }) => lengthM * heightM));
  if (foundation.flag('@isExposedSurface') === false) {
    const shared = (field: string): number => sum(attachments(foundation, house).map((side) => side.size(field, 0)));
    const byArea = ratio(shared('@aboveGradeArea') + shared('@belowGradeArea'), wallsM2 + whole.ponyWallM2);
    return portion(whole, Math.max(0, 1 - (byArea || ratio(shared('@slabLength'), whole.perimeterM))));
  }
  if (foundation.name !== 'Walkout') {
    const exposedM = foundation.size('@exposedSurfacePerimeter', whole.perimeterM);
    const stretches = whole.stretches.map((stretch) => ({ ...stretch, lengthM: exposedM }));
    return { ...portion(whole, ratio(exposedM, whole.perimeterM)), perimeterM: exposedM, stretches };
  }
  const exterior = foundation.at('ExteriorSurfaces');
  if (!exterior.exists || foundation.at('Locations').exists) return whole;
  const share = ratio(exterior.size('@aboveGradeArea') + exterior.size('@belowGradeArea'), wallsM2);
  const walls = portion(whole, share);
  const slabEdgeM = exterior.size('@slabPerimeter', 0);
  return {
    ...walls,
    perimeterM: sum(walls.stretches.map(({ lengthM }) => lengthM)) + slabEdgeM,
    ponyWallM2:
      whole.ponyWallM2 && exterior.size('@ponyWallArea', 0) + slabEdgeM * foundation.size('Measurements@height'),
  };
}

function attachments(foundation: Part, house: Part): Part[] {
  return house
    .at('FoundationAttachments')
    .children.filter((attachment) => attachment.at('Foundation2').exists)
    .flatMap((attachment) => attachment.children)
    .filter((side) => side.text('@id') === foundation.text('@id'));
}

function ratio(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}

function portion({ floorM2, perimeterM, stretches, ponyWallM2 }: Shape, share: number): Shape {
  return {
    floorM2,
    perimeterM: perimeterM * share,
    stretches: stretches.map((stretch) => ({ ...stretch, lengthM: stretch.lengthM * share })),
    ponyWallM2: ponyWallM2 * share,
  };
}

function levelShape(foundation: Part): Shape {
  const floor = foundation.at('Floor/Measurements');
  const sides = floor.flag('@isRectangular') ? ([floor.size('@width'), floor.size('@length')] as const) : undefined;
  const floorM2 = sides ? sides[0] * sides[1] : floor.size('@area');
  const perimeterM = sides ? 2 * (sides[0] + sides[1]) : floor.size('@perimeter');
  if (foundation.name === 'Slab') return { floorM2, perimeterM, stretches: [], ponyWallM2: 0 };

  const wall = foundation.at('Wall/Measurements');
  const heightM = wall.size('@height', foundation.name === 'Crawlspace' ? 0 : undefined);
  const ponyM = foundation.flag('Wall@hasPonyWall') ? Math.min(heightM, wall.size('@ponyWallHeight', 0)) : 0;
  const stretch = { name: 'wall', lengthM: perimeterM, heightM: heightM - ponyM, depthM: wall.size('@depth', 0) };
  return { floorM2, perimeterM, stretches: [stretch], ponyWallM2: perimeterM * ponyM };
}

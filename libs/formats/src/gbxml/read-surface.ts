import { Refusal } from '../refuse';
import type { XmlElement } from '../xml/read-xml';
import { anglesOf, areaVector, cornersOf, directionOf, dot, scaled, type Vector } from './polygon';
import { attribute, child, children, numberOf, textOf, type Quantity } from './values';

interface Shape {
  readonly id: string | undefined;
  readonly label: string | undefined;
  readonly type: string;
  readonly construction: string | undefined;
  readonly areaM2: number;
  /** Anticlockwise, seen from outside. Dropped from a model too large to draw. */
  corners: readonly Vector[] | undefined;
}

export interface FileOpening extends Shape {
  readonly windowType: string | undefined;
}

export interface FileSurface extends Shape {
  readonly spaces: readonly string[];
  readonly tiltDeg: number;
  /** From the model's Y axis. */
  readonly azimuthDeg: number;
  readonly lowM: number;
  readonly highM: number;
  readonly openings: readonly FileOpening[];
}

/** What lies beyond each type of surface that has a space on one side only. */
export const EXPOSURES: ReadonlyMap<string, 'outdoors' | 'ground'> = new Map([
  ...['ExteriorWall', 'Roof', 'ExposedFloor', 'RaisedFloor'].map((type) => [type, 'outdoors'] as const),
  ...['UndergroundWall', 'UndergroundSlab', 'UndergroundCeiling', 'SlabOnGrade'].map(
    (type) => [type, 'ground'] as const,
  ),
]);
export const COLUMNS: readonly string[] = ['FreestandingColumn', 'EmbeddedColumn'];
const OTHER_TYPES = ['InteriorWall', 'InteriorFloor', 'Ceiling', 'Air', 'Shade', ...COLUMNS];

const FACES_UP = /^Roof|^UndergroundCeiling/;
const FACES_DOWN = /Slab|^ExposedFloor|^RaisedFloor/;

export function readSurface(element: XmlElement, quantity: Quantity): FileSurface {
  const { shape, rectangle, vector } = readShape(element, 'surfaceType', quantity);
  const { type, corners = [] } = shape;
  if (!EXPOSURES.has(type) && !OTHER_TYPES.includes(type))
    throw new Refusal('gbxml-surface-type-unknown', { found: type }, element.line);

  const tiltDeg = numberOf(child(rectangle, 'Tilt'));
  const azimuthDeg = numberOf(child(rectangle, 'Azimuth'));
  const stated = directionOf(tiltDeg ?? (/Wall/.test(type) ? 90 : 0), azimuthDeg ?? 0);
  const hasDirection = tiltDeg !== undefined && (azimuthDeg !== undefined || tiltDeg % 180 === 0);
  if (EXPOSURES.has(type) && shape.areaM2 > 0 && !vector && !hasDirection) throw withoutGeometry(element);

  // Some exporters list the corners the wrong way round. The stated angles, and then the type, show it.
  let outward = vector ? scaled(vector, 1 / shape.areaM2) : stated;
  if (hasDirection && dot(outward, stated) < -0.99) outward = scaled(outward, -1);
  if (outward[2] < -0.5 ? FACES_UP.test(type) : outward[2] > 0.5 && FACES_DOWN.test(type))
    outward = scaled(outward, -1);

  const footM = quantity(child(rectangle, 'CartesianPoint')?.children[2], 'length') ?? 0;
  const riseM = (quantity(child(rectangle, 'Height'), 'length') ?? 0) * Math.hypot(outward[0], outward[1]);
  const heights = corners.length > 0 ? corners.map(([, , z]) => z) : [footM, footM + riseM];
  return {
    ...shape,
    ...anglesOf(outward),
    corners: wound(shape.corners, outward),
    spaces: children(element, 'AdjacentSpaceId').flatMap((each) => attribute(each, 'spaceIdRef') ?? []),
    lowM: heights.reduce((a, b) => Math.min(a, b)),
    highM: heights.reduce((a, b) => Math.max(a, b)),
    openings: children(element, 'Opening').map((each) => {
      const opening = readShape(each, 'openingType', quantity).shape;
      // In the plane of their host, the corners of an opening have no third coordinate and cannot be drawn.
      const flat = child(child(child(each, 'PlanarGeometry'), 'PolyLoop'), 'CartesianPoint')?.children.length === 2;
      const drawn = flat ? undefined : wound(opening.corners, outward);
      return { ...opening, corners: drawn, windowType: attribute(each, 'windowTypeIdRef') };
    }),
  };
}

function readShape(element: XmlElement, typeAttribute: string, quantity: Quantity) {
  const corners = cornersOf(element, quantity);
  const rectangle = child(element, 'RectangularGeometry');
  const vector = areaVector(corners);
  const drawnM2 = Math.hypot(...vector);
  const side = (name: string): number => Math.abs(quantity(child(rectangle, name), 'length') ?? 0);
  const isSized = corners.length > 0 || (child(rectangle, 'Width') && child(rectangle, 'Height'));
  if (!isSized && element.attributes.surfaceType !== 'Shade') throw withoutGeometry(element);
  const shape: Shape = {
    id: attribute(element, 'id'),
    label: textOf(element, 'Name'),
    type: attribute(element, typeAttribute) ?? '',
    construction: attribute(element, 'constructionIdRef'),
    areaM2: corners.length >= 3 ? drawnM2 : side('Width') * side('Height'),
    corners: corners.length >= 3 ? corners : undefined,
  };
  return { shape, rectangle, vector: drawnM2 > 0 ? vector : undefined };
}

function withoutGeometry(element: XmlElement): Refusal {
  return new Refusal('gbxml-surface-no-geometry', { id: attribute(element, 'id') ?? element.name }, element.line);
}

function wound(corners: readonly Vector[] | undefined, outward: Vector): readonly Vector[] | undefined {
  return corners && dot(areaVector(corners), outward) < 0 ? [...corners].reverse() : corners;
}

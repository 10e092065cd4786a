type Point = readonly number[];
type Attributes = Readonly<Record<string, string>>;

export function tag(name: string, attributes: Attributes = {}, ...content: (string | number)[]): string {
  const listed = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${listed.join('')}>${content.join('')}</${name}>\n`;
}

export function value(name: string, content: string | number, unit?: string): string {
  return tag(name, unit ? { unit } : {}, content);
}

export function polygon(corners: readonly Point[]): string {
  const points = corners.map((corner) => tag('CartesianPoint', {}, ...corner.map((at) => value('Coordinate', at))));
  return tag('PlanarGeometry', {}, tag('PolyLoop', {}, ...points));
}

/** Its outside is on the right, going from the first point to the second. */
export function upright([x1 = 0, y1 = 0]: Point, [x2 = 0, y2 = 0]: Point, foot = 0, head = 3): string {
  return polygon([
    [x1, y1, foot],
    [x2, y2, foot],
    [x2, y2, head],
    [x1, y1, head],
  ]);
}

/** A square of 10 by 10 that faces up. */
export function flat(z: number): string {
  return polygon([
    [0, 0, z],
    [10, 0, z],
    [10, 10, z],
    [0, 10, z],
  ]);
}

export function space(id: string, attributes: Attributes = {}, ...content: string[]): string {
  return tag('Space', { id, ...attributes }, ...content, value('Area', 100), value('Volume', 300));
}

export function surface(id: string, surfaceType: string, spaces: readonly string[], ...content: string[]): string {
  const adjacent = spaces.map((spaceIdRef) => tag('AdjacentSpaceId', { spaceIdRef }));
  return tag('Surface', { id, surfaceType, constructionIdRef: 'wall' }, ...adjacent, ...content);
}

export function opening(id: string, openingType: string, geometry: string): string {
  return tag('Opening', { id, openingType, windowTypeIdRef: 'glass' }, geometry);
}

export const SOUTH_WALL: string = upright([0, 0], [10, 0]);

const PRODUCTS =
  tag('Construction', { id: 'wall' }, value('U-value', 0.25, 'WPerSquareMeterK')) +
  tag('WindowType', { id: 'glass' }, value('U-value', 2, 'WPerSquareMeterK'), value('SolarHeatGainCoeff', 0.4));

/** One office of 100 m², with a south wall and 6 m² of window, unless told otherwise. */
export function sampleGbxml({
  root = {},
  location = value('Name', 'Ottawa, ON'),
  buildingType = 'Office',
  spaces = space('a'),
  surfaces = surface(
    'south',
    'ExteriorWall',
    ['a'],
    SOUTH_WALL,
    opening('w', 'FixedWindow', upright([1, 0], [7, 0], 1, 2)),
  ),
  products = PRODUCTS,
  zones = '',
} = {}): string {
  const units = { lengthUnit: 'Meters', areaUnit: 'SquareMeters', volumeUnit: 'CubicMeters', version: '6.01', ...root };
  const campus = tag('Campus', {}, tag('Location', {}, location), tag('Building', { buildingType }, spaces), surfaces);
  return `<?xml version="1.0"?>\n${tag('gbXML', units, campus, products, zones)}`;
}

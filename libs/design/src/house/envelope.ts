import * as z from 'zod';
import { USES } from '../assemblies/library';
import { resistanceFields, rsi, withRsi } from '../assemblies/resistance';
import { between, elementId, facing, listOf, named, positive } from '../fields';
import { mnechFields } from './mnech-fields';
import { prescriptiveFields } from './prescriptive-fields';

/** Inside air film and 100 mm of concrete, m²·K/W. */
export const BARE_SLAB_RSI = 0.2;
/** Inside air film and 200 mm of concrete, m²·K/W. */
export const BARE_FOUNDATION_WALL_RSI = 0.236;

const uValue = between(0.05, 12, 'Overall thermal transmittance, frame included, W/(m²·K).');
const grossAreaM2 = positive(5000, 'Inside area, openings included, m².');
const absorptance = between(0, 1, 'Solar absorptance of the outside face.').default(0.4);
const adjacentTo = z
  .enum(['outdoors', 'enclosed-space'])
  .default('outdoors')
  .describe('What lies beyond: outdoor air, or an enclosed unheated space such as a garage.');
const heatedTo = between(15, 60, 'Temperature of heating pipes or cables inside the assembly at design load, °C.');
const embeddedHeating = z.strictObject({
  share: between(0, 1, 'Share of the area that holds the pipes or cables.').default(1),
  temperatureC: heatedTo.default(30),
});

const wallFields = z.strictObject({
  ...named,
  kind: z.enum(['wall', 'rim-joist']).default('wall'),
  areaM2: grossAreaM2,
  ...resistanceFields(USES.wall),
  facing: facing.optional().describe('Left out, the area is spread evenly over the four sides.'),
  encloses: elementId.optional().describe('The basement or crawl space behind a pony wall or rim joist.'),
  adjacentTo,
  absorptance,
  embeddedHeating: embeddedHeating.optional(),
  ...prescriptiveFields.wall,
  ...mnechFields.wall,
});
const wall = wallFields.transform((given, context) => withRsi(USES.wall, given, context));

const ceilingFields = z.strictObject({
  ...named,
  kind: z.enum(['attic', 'cathedral', 'flat']),
  areaM2: grossAreaM2,
  ...resistanceFields(USES.ceiling),
  slopeDeg: between(0, 75, 'Slope of the roof.').default(0),
  vented: z
    .boolean()
    .default(true)
    .describe(
      'Whether a vented space lies between the insulation and the roof deck. If so, `rsi` stops at that space.',
    ),
  absorptance,
  embeddedHeating: embeddedHeating.optional(),
  ...prescriptiveFields.ceiling,
  ...mnechFields.ceiling,
});
const ceiling = ceilingFields.transform((given, context) => withRsi(USES.ceiling, given, context));

const exposedFloorFields = z.strictObject({
  ...named,
  areaM2: grossAreaM2,
  ...resistanceFields(USES.exposedFloor),
  adjacentTo,
  embeddedHeating: embeddedHeating.optional(),
});
const exposedFloor = exposedFloorFields.transform((given, context) => withRsi(USES.exposedFloor, given, context));

const foundationWallFields = z.strictObject({
  ...named,
  lengthM: positive(1000, 'Inside length. Leave out walls shared with heated space.'),
  heightM: positive(10, 'From the floor to the top of the wall.'),
  depthM: between(0, 10, 'Mean depth of the floor below the ground outside this wall.'),
  ...resistanceFields(USES.foundationWall),
  insulation: z.enum(['interior', 'exterior', 'both']).default('interior').describe('The face that is insulated.'),
  insulatedHeightM: positive(10, 'How far the insulation reaches down from the top. Left out, all the way.').optional(),
});
const foundationWall = foundationWallFields.transform((given, context) =>
  withRsi(USES.foundationWall, given, context, BARE_FOUNDATION_WALL_RSI),
);

const foundationFloorFields = z.strictObject({
  areaM2: positive(5000, 'Inside area, m².'),
  ...resistanceFields(USES.foundationFloor),
  insulatedWidthM: positive(50, 'Width of the insulated strip along the edge. Left out, the whole floor.').optional(),
  edgeRsi: between(0, 40, 'Insulation between the edge of the slab and the wall or the outdoors, m²·K/W.').default(0),
  skirt: z
    .strictObject({
      rsi: positive(40, 'Resistance of the insulation, m²·K/W.'),
      position: z.enum(['horizontal', 'vertical']),
      extentM: positive(10, 'How far it reaches out, or down below the floor.'),
    })
    .optional()
    .describe('Insulation in the soil around the edge.'),
  belowFrostLine: z.boolean().optional().describe('Left out, it follows from the depth and `site.frostDepthM`.'),
  integralFooting: z.boolean().default(false),
  embeddedHeating: embeddedHeating.optional(),
});
const foundationFloor = foundationFloorFields.transform((given, context) =>
  withRsi(USES.foundationFloor, given, context, BARE_SLAB_RSI),
);

const foundation = z.strictObject({
  ...named,
  kind: z.enum(['basement', 'crawlspace', 'slab']),
  conditioned: z.boolean().default(true).describe('Whether the basement or crawl space is heated.'),
  venting: z.enum(['closed', 'vented', 'open']).default('closed').describe('Of an unheated crawl space.'),
  exposedPerimeterM: between(
    0,
    1000,
    'Length of the edge that faces outdoors. Left out, the length of the walls. Any excess over them lies at grade.',
  ).optional(),
  floor: foundationFloor,
  walls: listOf(foundationWall).default([]),
  floorAboveRsi: rsi.default(0.5).describe('Of the floor between a basement or crawl space and the rooms above.'),
});

const size = {
  widthM: positive(50, 'Outside of the frame.'),
  heightM: positive(20, 'Outside of the frame.'),
  count: z.int().min(1).max(500).default(1),
};

const window = z.strictObject({
  ...named,
  in: elementId.describe('The wall, foundation wall or door that holds it, or the ceiling for a skylight.'),
  ...size,
  uValue,
  shgc: between(0, 0.95, 'Solar heat gain coefficient, frame included.'),
  facing: facing.optional().describe('Left out, that of the wall or door.'),
  tiltDeg: between(0, 90, 'From horizontal. Left out, 90 in a wall and the slope of the roof in a ceiling.').optional(),
  adjacentTo: adjacentTo.unwrap().optional().describe('Left out, that of the wall or door.'),
  overhang: z
    .strictObject({
      depthM: positive(20, 'Projection from the wall.'),
      gapM: between(0, 30, 'From the top of the window up to the overhang.').default(0),
    })
    .optional(),
  fins: z
    .strictObject({
      leftDepthM: between(0, 20, 'Projection on the left, seen from outside.').default(0),
      rightDepthM: between(0, 20, 'Projection on the right, seen from outside.').default(0),
      gapM: between(0, 30, 'From the side of the window to the fin.').default(0),
    })
    .optional(),
  ...prescriptiveFields.window,
  ...mnechFields.window,
});

const door = z.strictObject({
  ...named,
  in: elementId.describe('The wall or foundation wall that holds it.'),
  ...size,
  uValue: uValue.describe('Of the opaque part, W/(m²·K). Enter its glass as a window in the door.'),
  facing: facing.optional().describe('Left out, that of the wall.'),
  adjacentTo: adjacentTo.unwrap().optional().describe('Left out, that of the wall.'),
  ...prescriptiveFields.door,
  ...mnechFields.door,
});

export const envelope = {
  walls: listOf(wall).min(1),
  ceilings: listOf(ceiling).default([]),
  exposedFloors: listOf(exposedFloor).default([]),
  foundations: listOf(foundation).default([]),
  windows: listOf(window).default([]),
  doors: listOf(door).default([]),
};

export type Wall = z.output<typeof wall>;
export type Ceiling = z.output<typeof ceiling>;
export type ExposedFloor = z.output<typeof exposedFloor>;
export type Foundation = z.output<typeof foundation>;
export type FoundationWall = z.output<typeof foundationWall>;
export type Window = z.output<typeof window>;
export type Door = z.output<typeof door>;

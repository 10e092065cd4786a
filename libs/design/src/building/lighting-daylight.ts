import * as z from 'zod';
import { between, facing, listOf, named, positive } from '../fields';
import { share } from './common';
import { measureFields } from './measure-fields';

const count = (what: string) => z.int().min(1).max(10_000).default(1).describe(what);
const clear = (what: string) => between(0, 1000, `${what} Left out, nothing is in the way.`).optional();
const gap = (what: string) => between(0, 1000, `${what} Left out, their daylit areas do not meet.`).optional();
const visibleTransmittance = share("Of the whole opening: the glass's, times the share that is glass.");
const overshadowed = (what: string) => z.boolean().default(false).describe(what);

const windowRow = z.strictObject({
  ...named,
  count: count('Like windows, side by side.'),
  widthM: positive(1000, 'Of one.'),
  heightM: positive(100, 'Of one.'),
  headHeightM: positive(100, 'From the floor to the top of the glass.'),
  visibleTransmittance,
  facing,
  gapM: gap('From one window to the next.'),
  clearLeftM: clear('From the end of the row to a wall or anything else 1.5 m high.'),
  clearRightM: clear('From the other end.'),
  clearDepthM: clear('From the glass to a wall or anything else 1.5 m high.'),
  obstructionDeg: between(0, 90, 'From the middle of the window up to the top of what faces it.').default(0),
  overshadowed: overshadowed('An existing neighbour rises above the windows by twice its distance, or more.'),
  ...measureFields.windowRow,
});

const skylightGrid = z.strictObject({
  ...named,
  columns: count('Like skylights, across their width.'),
  rows: count('Like skylights, along their length.'),
  widthM: positive(1000, 'Of one.'),
  lengthM: positive(1000, 'Of one.'),
  visibleTransmittance,
  wellDepthM: between(0, 50, 'From the lowest glass down to the ceiling.'),
  columnGapM: gap('From one column to the next.'),
  rowGapM: gap('From one row to the next.'),
  clearLeftM: clear('From the first column to a wall, a tall obstruction or another daylit area.'),
  clearRightM: clear('From the last column.'),
  clearFrontM: clear('From the first row.'),
  clearBackM: clear('From the last row.'),
  overshadowed: overshadowed('What stands nearby hides the sun for over 1500 hours a year, from 8:00 to 16:00.'),
});

const monitor = z.strictObject({
  ...named,
  count: count('Like monitors.'),
  widthM: positive(1000, 'Of the glass of one.'),
  heightM: positive(100, 'Of the glass of one.'),
  sillHeightM: positive(100, 'From the floor to the foot of the glass.'),
  visibleTransmittance,
  clearDepthM: clear('From the glass to a tall obstruction or a sidelit area.'),
});

export const daylight = z
  .strictObject({
    windows: listOf(windowRow).default([]),
    skylights: listOf(skylightGrid).default([]),
    monitors: listOf(monitor).default([]),
    sidelitOverlapM2: between(0, 500_000, 'Floor that two rows of windows both light, as in a corner.').default(0),
    toplitOverlapM2: between(0, 500_000, 'Floor that two entries of skylights or monitors both light.').default(0),
    illuminanceLx: between(10, 10_000, 'That the electric lighting is designed to give.').optional(),
    roomWidthM: positive(2000, 'Of a toplit room. Its length follows from its area.').optional(),
    shades: z.enum(['none', 'manual', 'automatic']).default('manual').describe('What works the blinds or louvres.'),
    dirtFactor: share("Of the light, that dirt lets through. Left out, the code's.").optional(),
    incidenceFactor: share("For light that comes at a slant. Left out, the code's.").optional(),
  })
  .describe('What lights the floor of the whole space. Give `{}` for a space without daylight in a glazed block.');

export type Daylight = z.output<typeof daylight>;

import { BARE_FOUNDATION_WALL_RSI, BARE_SLAB_RSI } from '@lintel/design';
import type { ReportKey } from '@lintel/messages';
import type { Entry, Model } from '../entries';

type Values = Entry['values'];
type Shown = string | number | boolean | undefined;

export interface ScheduleColumn {
  readonly title: ReportKey;
  /** The inputs that it shows, or is worked out from. */
  readonly fields: readonly string[];
  readonly read: (values: Values, model: Model) => Shown;
  readonly places?: number;
  /** Whether the reference's value stands beside it. */
  readonly paired?: boolean;
  /** The area by which a last row weighs the other paired columns. */
  readonly weighs?: boolean;
}

export interface Schedule {
  readonly title: ReportKey;
  /** By its fields, since an element of the reference alone is in no list of the design. */
  readonly holds: (values: Values, model: Model) => boolean;
  readonly columns: readonly ScheduleColumn[];
}

const valueOf = (values: Values | undefined, field: string): Shown => {
  const value = values?.get(field)?.value;
  return value === 'left-out' ? undefined : value;
};
const numberOf = (values: Values, field: string, otherwise = 0): number => Number(valueOf(values, field) ?? otherwise);
const hostOf = (values: Values | undefined, model: Model): Values | undefined =>
  model.get(String(valueOf(values, 'in')));
const isRoof = (values: Values | undefined): boolean => values?.has('slopeDeg') ?? false;

function plain(title: ReportKey, field: string, places?: number, paired = false): ScheduleColumn {
  return { title, fields: [field], read: (values) => valueOf(values, field), places, paired };
}

function derived(title: ReportKey, read: ScheduleColumn['read'], fields: readonly string[] = []): ScheduleColumn {
  return { title, fields, read, places: 2 };
}

const KIND = plain('column.kind', 'kind');
const AREA = plain('column.area', 'areaM2', 2, true);
const RSI = plain('column.rsi', 'rsi', 2, true);
const FACING: ScheduleColumn = {
  title: 'column.facing',
  fields: ['facing', 'in', 'adjacentTo'],
  read(values, model) {
    const host = hostOf(values, model);
    return valueOf(values, 'facing') ?? valueOf(host, 'facing') ?? valueOf(hostOf(host, model), 'facing');
  },
};
const TILT: ScheduleColumn = {
  title: 'column.tilt',
  fields: ['tiltDeg'],
  read: (values, model) => valueOf(values, 'tiltDeg') ?? valueOf(hostOf(values, model), 'slopeDeg') ?? 90,
};
const OPENING_AREA: ScheduleColumn = {
  ...derived(
    'column.area',
    (values) => numberOf(values, 'widthM') * numberOf(values, 'heightM') * numberOf(values, 'count', 1),
    ['widthM', 'heightM', 'count'],
  ),
  paired: true,
  weighs: true,
};
const U_VALUE = plain('column.u', 'uValue', 2, true);
const GLAZING = [FACING, TILT, OPENING_AREA, U_VALUE, plain('column.shgc', 'shgc', 2, true)];

const exposedHeight = (wall: Values): number => Math.max(0, numberOf(wall, 'heightM') - numberOf(wall, 'depthM'));
const insulatedDepth = (wall: Values): number =>
  Math.max(0, numberOf(wall, 'insulatedHeightM', numberOf(wall, 'heightM')) - exposedHeight(wall));

/** The envelope as MNECH Appendix A lists it. An element belongs to the first that holds it. */
export const SCHEDULES: readonly Schedule[] = [
  {
    title: 'schedule.walls',
    holds: (values) => values.has('areaM2') && ['wall', 'rim-joist'].includes(String(valueOf(values, 'kind'))),
    columns: [KIND, plain('column.facing', 'facing'), AREA, RSI],
  },
  { title: 'schedule.ceilings', holds: isRoof, columns: [KIND, AREA, RSI] },
  {
    title: 'schedule.exposedFloors',
    holds: (values) => values.has('areaM2') && values.has('rsi'),
    columns: [AREA, RSI],
  },
  {
    title: 'schedule.foundationWalls',
    holds: (values) => values.has('lengthM') && values.has('depthM'),
    columns: [
      derived('column.area', (wall) => numberOf(wall, 'lengthM') * numberOf(wall, 'heightM'), ['lengthM', 'heightM']),
      derived('column.aboveGround', (wall) => numberOf(wall, 'lengthM') * exposedHeight(wall)),
      plain('column.depth', 'depthM', 2),
      derived('column.insulatedDepth', (wall) =>
        numberOf(wall, 'rsi') > BARE_FOUNDATION_WALL_RSI ? insulatedDepth(wall) : 0,
      ),
      plain('column.insulation', 'insulation'),
      RSI,
    ],
  },
  {
    title: 'schedule.foundations',
    holds: (values) => values.has('floor.areaM2'),
    columns: [
      KIND,
      plain('column.area', 'floor.areaM2', 2),
      plain('column.depth', 'meanDepthM', 2),
      plain('column.perimeter', 'perimeterM', 2),
      {
        ...plain('column.strip', 'floor.insulatedWidthM', 2, true),
        read: (floor) =>
          numberOf(floor, 'floor.rsi') > BARE_SLAB_RSI ? (valueOf(floor, 'floor.insulatedWidthM') ?? 'whole') : 0,
      },
      plain('column.rsi', 'floor.rsi', 2, true),
    ],
  },
  {
    title: 'schedule.windows',
    holds: (values, model) => values.has('shgc') && !isRoof(hostOf(values, model)),
    columns: GLAZING,
  },
  { title: 'schedule.skylights', holds: (values) => values.has('shgc'), columns: GLAZING },
  { title: 'schedule.doors', holds: (values) => values.has('uValue'), columns: [FACING, OPENING_AREA, U_VALUE] },
];

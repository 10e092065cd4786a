import { BARE_FOUNDATION_WALL_RSI, BARE_SLAB_RSI, exposedPerimeterM } from '@lintel/design';
import type { Foundation, FoundationWall } from '@lintel/design';
import { byClause } from '../explain';
import type { Regional } from './context';
import { cite, gradeOf, settled } from './judging';
import { isHeated, prescribed } from './opaque';

const TABLE = 'below-ground';

export function referenceFoundation(foundation: Foundation, context: Regional): Foundation {
  return {
    ...foundation,
    walls: foundation.walls.map((wall) => referenceWall(wall, context)),
    floor: referenceFloor(foundation, context),
  };
}

/** 4.6.6. */
function referenceWall(given: FoundationWall, context: Regional): FoundationWall {
  const { tables, row } = context;
  const rsi = tables.numberOrWord(TABLE, row, 'wallRsi');
  let wall = prescribed('basementWall', given.id, given, rsi ?? BARE_FOUNDATION_WALL_RSI, context);
  if (wall.insulation === 'both') wall = byClause('4.6.6.(8)', wall, { insulation: 'interior' });
  if (rsi === undefined) return wall;

  const { heightM, depthM } = wall;
  const reachM = Math.max(0, heightM - depthM) + (tables.numberOrWord(TABLE, row, 'wallDepthM') ?? Infinity);
  const covered = (metres = Infinity): number => Math.min(heightM, metres);
  gradeCoverage(
    'mnech-insulated-height',
    wall.id,
    covered(given.insulatedHeightM),
    covered(reachM),
    '4.6.6.(7)',
    context,
  );
  return byClause('4.6.6.(7)', wall, { insulatedHeightM: reachM < heightM ? reachM : undefined });
}

/** 4.6.7. The reference has the table's insulation and no other. */
function referenceFloor(foundation: Foundation, context: Regional): Foundation['floor'] {
  const { tables, row } = context;
  const { id, floor: given, walls } = foundation;
  const perimeterM = exposedPerimeterM(foundation);
  const meanDepthM = walls.reduce((sum, { lengthM, depthM }) => sum + (lengthM * depthM) / perimeterM, 0);
  const type = isHeated(given) ? 'heatedFloor' : 'floor';
  const listed = tables.numberOrWord(TABLE, row, `${type}Rsi`);
  const exempt =
    listed === undefined ||
    (type === 'floor' && settled(meanDepthM) >= (tables.numberOrWord(TABLE, row, 'floorDepthM') ?? Infinity));

  const insulated = prescribed('groundFloor', id, given, exempt ? BARE_SLAB_RSI : listed, context);
  const floor = byClause('4.6.7.(4)', insulated, { edgeRsi: 0, skirt: undefined });
  if (exempt) return floor;

  const insulatedWidthM = tables.numberOrWord(TABLE, row, `${type}WidthM`);
  // A strip as wide as the floor's area over its edge covers it all.
  const covered = (metres = Infinity): number => Math.min(metres, given.areaM2 / Math.max(1, perimeterM));
  gradeCoverage(
    'mnech-insulated-width',
    id,
    covered(given.insulatedWidthM),
    covered(insulatedWidthM),
    '4.6.7.(6)',
    context,
  );
  return byClause('4.6.7.(6)', floor, { insulatedWidthM });
}

/** Chapter 4 takes any coverage as input, while 1.1.6.1. lists no cut in it, so the official decides. */
function gradeCoverage(
  rule: string,
  element: string,
  value: number,
  wanted: number,
  clause: string,
  context: Regional,
): void {
  const grade = gradeOf({ rule, element, value, unit: 'm', bound: 'min' }, wanted, cite(clause, '3.3.2.1.'));
  context.grades.push(grade);
  if (grade.grade === 'worse' && !Number.isNaN(wanted)) {
    context.warn('mnech-coverage-short', { element, metres: grade.value, prescriptive: grade.prescriptive });
  }
}

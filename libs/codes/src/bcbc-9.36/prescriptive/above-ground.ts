import { aboveGradeAreaM2, openingAreasByHost, type Ceiling } from '@lintel/design';
import type { CoverageRow } from '../../edition';
import { enclosesHeatedSpace, isSteep } from '../../gross-wall';
import { ABOVE_GROUND_TABLES, type AboveGroundRow, type TableSet } from '../tables/prescriptive-envelope';
import { atLeast, ENCLOSED_CREDIT_RSI, exact, RSI, type Basis, type Measured } from './check';

/** 9.36.2.8.(3). */
const EXPOSED_FOUNDATION_M = 0.6;

export const ABOVE_GROUND_COVERAGE: readonly CoverageRow[] = [
  ['9.36.2.1.', 'calculated', 'Extent of the envelope; steep roofs as walls'],
  ['9.36.2.3.(1), (2), (4)', 'calculated', 'Gross wall, window and door areas'],
  ['9.36.2.3.(3)', 'not-covered', 'Walls between suites as gross wall area'],
  ['9.36.2.4.(4)', 'calculated', 'Credit beside an enclosed unheated space'],
  ['9.36.2.6.(1), (2)', 'calculated', 'Ceilings, walls, rim joists and floors above ground'],
];

export interface Assembly {
  readonly finding: Measured;
  readonly row: AboveGroundRow;
  /** Without its openings. */
  readonly areaM2: number;
  readonly heated: boolean;
}

interface Part {
  readonly id: string;
  readonly areaM2: number;
  readonly rsi: number;
  readonly adjacentTo?: string;
  readonly embeddedHeating?: { readonly share: number };
}

export function ceilingRow(ceiling: Ceiling): AboveGroundRow {
  if (ceiling.kind === 'attic') return 'attic';
  if (isSteep(ceiling)) return 'wall';
  return ceiling.kind === 'flat' && !ceiling.roofDeck ? 'flatRoof' : 'roof';
}

export function standsTall({ heightM, depthM }: { heightM: number; depthM: number }): boolean {
  return exact(heightM - depthM) >= EXPOSED_FOUNDATION_M;
}

/** 9.36.2.6. */
export function aboveGroundAssemblies({ house, zone, tables, generalTables }: Basis): Assembly[] {
  const openingsM2 = openingAreasByHost(house);
  const check = (
    rule: string,
    part: Part,
    row: AboveGroundRow,
    clause = '9.36.2.6.(1)',
    set: TableSet = tables,
  ): Assembly => {
    const { table, [row]: minimum } = ABOVE_GROUND_TABLES[set];
    const credit = part.adjacentTo === 'enclosed-space' ? ENCLOSED_CREDIT_RSI : 0;
    const finding = atLeast({ rule, element: part.id, clause, table, unit: RSI }, part.rsi, minimum[zone] - credit);
    return {
      finding: credit > 0 ? { ...finding, figures: { enclosedSpaceCredit: credit } } : finding,
      row,
      areaM2: Math.max(0, part.areaM2 - (openingsM2.get(part.id) ?? 0)),
      heated: (part.embeddedHeating?.share ?? 0) > 0,
    };
  };
  const walls = house.walls
    .filter((wall) => enclosesHeatedSpace(house, wall))
    .map((wall) => {
      if (wall.kind === 'rim-joist') return check('rim-joist-rsi', wall, 'wall', '9.36.2.6.(2)', generalTables);
      if (wall.skylightShaft) return check('wall-rsi', wall, 'wall', '9.36.2.6.(4)', generalTables);
      return check('wall-rsi', wall, 'wall');
    });
  const foundations = house.foundations.flatMap(({ id, conditioned, venting, floor, floorAboveRsi, walls }) => {
    if (conditioned) {
      const exposed = walls.filter(standsTall).map((wall) => ({ ...wall, areaM2: aboveGradeAreaM2(wall) }));
      return exposed.map((wall) => check('exposed-foundation-rsi', wall, 'wall', '9.36.2.8.(3)'));
    }
    const adjacentTo = venting === 'closed' ? 'enclosed-space' : 'outdoors';
    return [check('floor-rsi', { id, areaM2: floor.areaM2, rsi: floorAboveRsi, adjacentTo }, 'floor')];
  });
  return [
    ...house.ceilings.map((ceiling) => check('ceiling-rsi', ceiling, ceilingRow(ceiling))),
    ...walls,
    ...house.exposedFloors.map((floor) => check('floor-rsi', floor, 'floor')),
    ...foundations,
  ];
}

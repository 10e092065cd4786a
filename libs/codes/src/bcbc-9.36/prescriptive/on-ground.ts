import { BARE_SLAB_RSI, exposedPerimeterM, type Foundation } from '@lintel/design';
import type { Finding } from '../../assessment';
import type { CoverageRow } from '../../edition';
import { isBelowFrostLine, isWalledAround } from '../frost-line';
import { ON_GROUND_TABLES, type OnGroundRow } from '../tables/prescriptive-envelope';
import { standsTall } from './above-ground';
import { atLeast, holds, RSI, type Basis, type Subject } from './check';

/** 9.36.2.8.(4)(b). */
const STRIP_M = 1.2;

export const ON_GROUND_COVERAGE: readonly CoverageRow[] = [
  ['9.36.2.8.(1) to (5), (7) to (9)', 'calculated', 'Foundation walls, and slabs with their edges and skirts'],
];

const CLAUSES: Record<Exclude<OnGroundRow, 'wall'>, string> = {
  belowFrostLine: '9.36.2.8.(1)',
  aboveFrostLine: '9.36.2.8.(4)',
  heated: '9.36.2.8.(5)',
  permafrost: '9.36.2.8.(8)',
  integralFooting: '9.36.2.8.(9)',
};

/** 9.36.2.8. The floor over an unheated foundation is an above-ground assembly. */
export function onGroundFindings(basis: Basis): Finding[] {
  const heated = basis.house.foundations.filter(({ conditioned }) => conditioned);
  return heated.flatMap((foundation) => [...wallFindings(foundation, basis), ...floorFindings(foundation, basis)]);
}

function* wallFindings({ walls }: Foundation, { tables, zone }: Basis): Generator<Finding, void, void> {
  const { table, wall: minimum } = ON_GROUND_TABLES[tables];
  for (const wall of walls) {
    const { id: element, rsi, heightM, depthM, insulatedHeightM } = wall;
    const subject = { element, clause: '9.36.2.8.(1)', table };
    if (depthM > 0 || !standsTall(wall)) {
      yield atLeast({ ...subject, rule: 'foundation-wall-rsi', unit: RSI }, rsi, minimum[zone] ?? 0);
    }
    if (insulatedHeightM !== undefined) {
      yield atLeast({ ...subject, rule: 'insulated-height', unit: 'm' }, insulatedHeightM, heightM);
    }
  }
}

function* floorFindings(foundation: Foundation, { house, tables, zone }: Basis): Generator<Finding, void, void> {
  const { id: element, floor } = foundation;
  const values = ON_GROUND_TABLES[tables];
  const heatedShare = floor.embeddedHeating?.share ?? 0;
  const rows: (keyof typeof CLAUSES)[] = [];
  if (floor.integralFooting) rows.push('integralFooting');
  if (house.site.soil === 'permafrost' && values.permafrost[zone] !== undefined) rows.push('permafrost');
  if (heatedShare > 0) rows.push('heated');
  if (heatedShare < 1)
    rows.push(isBelowFrostLine(foundation, house.site.frostDepthM) ? 'belowFrostLine' : 'aboveFrostLine');
  // 9.36.2.8.(2): of two categories, the stricter.
  const row = rows.reduce((strictest, next) =>
    (values[next][zone] ?? 0) > (values[strictest][zone] ?? 0) ? next : strictest,
  );
  const minimum = values[row][zone];
  if (minimum === undefined) return;

  const about = (rule: string, unit?: string): Subject => ({
    rule,
    element,
    clause: CLAUSES[row],
    table: values.table,
    unit,
  });
  const outsideRsi = exteriorRsi(foundation);
  if (row === 'aboveFrostLine' && tables !== 'C') {
    if (outsideRsi >= minimum) return yield atLeast(about('slab-perimeter-rsi', RSI), outsideRsi, minimum);
    const { skirt } = floor;
    if (skirt?.position === 'vertical' && skirt.extentM >= STRIP_M && skirt.rsi >= minimum) {
      yield atLeast(about('slab-perimeter-rsi', RSI), skirt.rsi, minimum);
    } else {
      yield atLeast(about('slab-rsi', RSI), floor.rsi, minimum);
      if (floor.insulatedWidthM !== undefined) yield atLeast(about('slab-strip', 'm'), floor.insulatedWidthM, STRIP_M);
    }
    if (!house.slabsInsulatedOnTop?.includes(element))
      yield atLeast(about('slab-edge-rsi', RSI), floor.edgeRsi, minimum / 2);
    return;
  }
  yield atLeast(about('slab-rsi', RSI), floor.rsi, minimum);
  const partlyHeated = row === 'heated' && heatedShare < 1 && tables !== 'C' && !floor.integralFooting;
  if (floor.insulatedWidthM !== undefined) {
    // 9.36.2.8.(6): how far it reaches around the heated part is declared.
    yield partlyHeated
      ? atLeast(about('slab-strip', 'm'), floor.insulatedWidthM, STRIP_M)
      : holds(about('slab-wholly-insulated'), false);
  }
  if (exposedPerimeterM(foundation) === 0) return;
  yield atLeast(about('slab-edge-rsi', RSI), Math.max(floor.edgeRsi, outsideRsi), minimum);
  if (floor.integralFooting) {
    const skirt = { ...about('slab-skirt-rsi', RSI), clause: CLAUSES.integralFooting };
    yield atLeast(skirt, floor.skirt?.rsi ?? 0, Math.max(floor.rsi, minimum) - BARE_SLAB_RSI);
  }
}

/** Of walls that are insulated outside, all the way round and down. */
function exteriorRsi(foundation: Foundation): number {
  const covered = foundation.walls.every(
    ({ insulation, heightM, insulatedHeightM = heightM }) => insulation === 'exterior' && insulatedHeightM >= heightM,
  );
  return covered && isWalledAround(foundation) ? Math.min(...foundation.walls.map(({ rsi }) => rsi)) : 0;
}

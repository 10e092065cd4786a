import { aboveGradeAreaM2, BARE_SLAB_RSI, type Foundation, type House } from '@lintel/design';
import { byClause } from '../explain';
import type { Context } from './context';
import { isBelowFrostLine, shallowestEdgeM } from './frost-line';
import { ABOVE_GROUND, ON_GROUND } from './tables/envelope';
import { zoneOf } from './tables/zones';

type Floor = Foundation['floor'];

/** 9.36.2.8.(4)(b)(i). */
const STRIP_M = 1.2;
/** Twice the 600 mm of 9.36.2.8.(3): more than an ordinary basement or crawl space shows. */
const EXPOSED_M = 1.2;
const USUAL_FROST_DEPTH_M = 1.2;

/** 9.36.5.14.(3), (8) and (9). */
export function referenceFoundation(foundation: Foundation, site: House['site'], context: Context): Foundation {
  const zone = zoneOf(context.hdd);
  if (!foundation.conditioned) {
    return byClause(ABOVE_GROUND.table, foundation, { floorAboveRsi: ABOVE_GROUND.floor[zone] });
  }
  const walls = foundation.walls.map((wall) => {
    const mostlyExposed = aboveGradeAreaM2(wall) > wall.lengthM * Math.max(wall.depthM, EXPOSED_M);
    if (mostlyExposed && ON_GROUND.wall[zone] < ABOVE_GROUND.wall[zone]) {
      context.warn('foundation-wall-exposed', { element: wall.id });
    }
    const lined = byClause('9.36.5.14.(8)', wall, { insulation: 'interior', insulatedHeightM: undefined });
    return byClause(ON_GROUND.table, lined, { rsi: ON_GROUND.wall[zone] });
  });
  return { ...foundation, walls, floor: referenceFloor(foundation, site, context) };
}

function referenceFloor(foundation: Foundation, site: House['site'], { hdd, warn }: Context): Floor {
  const zone = zoneOf(hdd);
  const { id: element, floor } = foundation;
  const insulate = (clause: string, rsi: number, layout: Partial<Floor>): Floor => {
    const laid = byClause(clause, floor, { insulatedWidthM: undefined, skirt: undefined, ...layout });
    return byClause(ON_GROUND.table, laid, { rsi });
  };

  const heatedShare = floor.embeddedHeating?.share ?? 0;
  const heated = heatedShare > 0 ? ON_GROUND.heated[zone] : 0;
  const permafrost = site.soil === 'permafrost' ? (ON_GROUND.permafrost[zone] ?? 0) : 0;
  const footing = floor.integralFooting ? ON_GROUND.integralFooting[zone] : 0;
  // 9.36.2.8.(2): of two categories, the stricter.
  const rsi = Math.max(heated, permafrost, footing);

  if (footing > 0) {
    if (!floor.skirt) warn('reference-skirt-assumed', { element, extentM: STRIP_M });
    const skirt = { rsi, position: floor.skirt?.position ?? 'horizontal', extentM: floor.skirt?.extentM ?? STRIP_M };
    return insulate('9.36.2.8.(9)', rsi, { edgeRsi: rsi, skirt });
  }
  if (permafrost > 0) return insulate('9.36.2.8.(8)', rsi, { edgeRsi: rsi });
  if (heated > 0) {
    if (heatedShare < 1) warn('floor-partly-heated', { element });
    return insulate('9.36.2.8.(5)', rsi, { edgeRsi: rsi });
  }
  if (isBelowFrostLine(foundation, site.frostDepthM)) {
    const depthM = shallowestEdgeM(foundation);
    if (depthM < Math.max(USUAL_FROST_DEPTH_M, site.frostDepthM)) warn('floor-shallow', { element, depthM });
    return insulate(ON_GROUND.table, BARE_SLAB_RSI, { edgeRsi: 0 });
  }
  const strip = ON_GROUND.aboveFrostLine[zone];
  return insulate('9.36.2.8.(4)', strip, { insulatedWidthM: STRIP_M, edgeRsi: strip / 2 });
}

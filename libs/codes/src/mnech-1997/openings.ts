import { heatedFloorAreaM2, openingAreaM2, type Door, type House, type Window } from '@lintel/design';
import { byClause } from '../explain';
import type { Regional } from './context';
import { cite, gradeOf, limitOn, settled, type Measure } from './judging';

const U_UNIT = 'W/(m²·K)';
const SKYLIGHT_BELOW_DEG = 60;
const MOST_GLAZING_PERCENT = 20;
const SMALL_SKYLIGHTS = { shareOfRoof: 0.02, uValue: 3.4, shgc: 0.45 };
const DOOR = { uValue: 1.2, oneDoorUValue: 2.6, mostRise: 0.4 };

const areaOf = (windows: readonly Window[]): number => windows.reduce((sum, each) => sum + openingAreaM2(each), 0);

export function isSkylight({ tiltDeg, in: host }: Window, { ceilings }: House): boolean {
  return (tiltDeg ?? ceilings.find(({ id }) => id === host)?.slopeDeg ?? 90) < SKYLIGHT_BELOW_DEG;
}

/** 4.6.4. and 4.6.5. The glass in a door belongs to the door, which has none in the reference. */
export function referenceWindows(house: House, context: Regional): Window[] {
  const doors = new Set(house.doors.map(({ id }) => id));
  const glazing = house.windows.filter((window) => !doors.has(window.in));
  const percent = settled((100 * areaOf(glazing)) / heatedFloorAreaM2(house));
  const area: Measure = { rule: 'mnech-glazing', element: 'building', value: percent, unit: '%', bound: 'max' };
  // 1.1.6.4.(4): less glazing than the limit is no deviation.
  context.grades.push(gradeOf(area, Math.min(percent, MOST_GLAZING_PERCENT), cite('4.6.4.(2)')));

  const skylights = new Set(glazing.filter((window) => isSkylight(window, house)));
  const roofM2 = house.ceilings.reduce((sum, { areaM2 }) => sum + areaM2, 0);
  const fewSkylights = settled(areaOf([...skylights])) <= settled(SMALL_SKYLIGHTS.shareOfRoof * roofM2);

  return glazing.map((given) => {
    const skylight = skylights.has(given);
    const clause = skylight ? '4.6.5.(3)' : '4.6.4.(3)';
    const rated = skylight && fewSkylights ? SMALL_SKYLIGHTS : ratedWindow(given, context);
    const sheltered = given.adjacentTo === 'enclosed-space';
    const shgc = sheltered ? 0 : skylight ? SMALL_SKYLIGHTS.shgc : rated.shgc;
    const citation = cite(clause, '3.3.1.3.');
    context.grades.push(
      gradeOf(uValueOf(given), rated.uValue, citation),
      gradeOf({ rule: 'mnech-shgc', element: given.id, value: given.shgc, unit: '', bound: 'min' }, shgc, citation),
    );
    const window = byClause(sheltered ? '4.6.4.(5)' : clause, byClause(clause, given, { uValue: rated.uValue }), {
      shgc,
    });
    if (percent <= MOST_GLAZING_PERCENT) return window;
    return byClause('4.6.4.(2)', window, { widthM: (given.widthM * MOST_GLAZING_PERCENT) / percent });
  });
}

function ratedWindow({ mnech }: Window, { tables, row }: Regional): Pick<Window, 'uValue' | 'shgc'> {
  return mnech?.fixedWithoutSash
    ? { uValue: 2.05 - (tables.number('windows', row, 'fixedEr') + 10) / 22, shgc: 0.62 }
    : { uValue: 1.45 - tables.number('windows', row, 'sashEr') / 22, shgc: 0.45 };
}

/** 4.6.8. The one door that may keep its own U-value is the poorest. */
export function referenceDoors({ doors }: House, { findings, grades }: Regional): Door[] {
  const poorest = doors.toSorted(
    (a, b) => b.uValue - a.uValue || a.count - b.count || openingAreaM2(b) - openingAreaM2(a),
  )[0];
  return doors.map((door) => {
    const own = door === poorest ? Math.max(DOOR.uValue, Math.min(door.uValue, DOOR.oneDoorUValue)) : DOOR.uValue;
    const uValue = DOOR.uValue + (own - DOOR.uValue) / door.count;
    const allowed = (1 + DOOR.mostRise) * (door.count === 1 ? own : DOOR.uValue);
    findings.push(limitOn(uValueOf(door), allowed, cite('1.1.6.1.(10)')));
    grades.push(gradeOf(uValueOf(door), uValue, cite('4.6.8.(3)')));
    return byClause('4.6.8.(3)', door, { uValue });
  });
}

function uValueOf({ id, uValue }: Window | Door): Measure {
  return { rule: 'mnech-u-value', element: id, value: uValue, unit: U_UNIT, bound: 'max' };
}

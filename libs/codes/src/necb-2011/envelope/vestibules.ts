import type { Block, Building } from '@lintel/design';
import type { Finding } from '../../assessment';
import { declared, holds, judged, lacking } from '../../judging';
import type { Hole, Piece } from '../../necb/envelope/take-off';
import { EDITION } from './tables';

/** 3.2.2.1.(3). */
const EXEMPT = {
  products: new Set<string | undefined>(['revolving-door', 'overhead-door', 'hatch', 'fire-shutter']),
  uses: new Set<string | undefined>(['vehicles', 'service', 'seasonal']),
  underM2: { retail: 200, other: 150 },
  underStoreys: 5,
  underHdd: 3500,
};

/** One finding for all the outside doors. Those that the design does not settle fall to a declaration. */
export function vestibuleFinding(building: Building, added: readonly Piece[], hdd: number): Finding {
  const subject = { edition: EDITION, clause: '3.2.2.1.', rule: 'necb-vestibules' };
  if (building.building.storeys < EXEMPT.underStoreys && hdd < EXEMPT.underHdd) {
    return judged({ ...subject, clause: '3.2.2.1.(3)(g)' }, 'not-applicable');
  }
  const doors = added
    .filter(({ exposure, role }) => exposure === 'outdoors' && role === 'wall')
    .flatMap(({ holes, encloses }) => holes.filter(({ kind }) => kind === 'door').map((hole) => ({ hole, encloses })));
  const due = doors
    .map(({ hole, encloses }) => ({ ...hole.opening, exempt: isExempt(hole, encloses, building) }))
    .filter(({ exempt }) => !exempt);
  const without = due.filter(({ vestibule }) => vestibule === false);
  const bare = without.filter(({ exempt }) => exempt === false);
  if (bare[0]) return { ...holds({ ...subject, element: bare[0].id }, false), figures: { doors: bare.length } };
  const answer = building.envelope?.declarations?.vestibules;
  if (without[0] && answer !== false) return lacking({ ...subject, element: without[0].id }, 'roomAreaM2');
  // A model that draws no door has not shown that the building has none.
  if (doors.length > 0 && due.every(({ vestibule }) => vestibule)) return holds(subject, true);
  const shownDue = due.some(({ doorUse, roomAreaM2 }) => doorUse === 'main-entry' && roomAreaM2 !== undefined);
  return declared(subject, answer, 'envelope.declarations.vestibules', shownDue);
}

/** Undefined while the door may open from a space that is small enough. */
function isExempt({ opening, type }: Hole, { spaces }: Block, building: Building): boolean | undefined {
  if (EXEMPT.products.has(type?.product) || EXEMPT.uses.has(opening.doorUse)) return true;
  const all = (test: (space: Block['spaces'][number]) => boolean): boolean => spaces.length > 0 && spaces.every(test);
  if (opening.doorUse !== 'main-entry' && all((space) => space.type === 'dwelling-unit')) return true;
  const retail = all(({ type: use, buildingType = building.building.type }) =>
    use ? use.endsWith('sales') : buildingType === 'retail',
  );
  const underM2 = EXEMPT.underM2[retail ? 'retail' : 'other'];
  if (opening.roomAreaM2 !== undefined) return opening.roomAreaM2 < underM2;
  return spaces.some(({ areaM2 }) => areaM2 < underM2) ? undefined : false;
}

import type { Building } from '@lintel/design';
import type { Finding, Grade } from '../../assessment';
import { atMost, gradesOf, worstOfEach } from '../../judging';
import { U_VALUE } from '../../necb/envelope/summary';
import { takeOff } from '../../necb/envelope/take-off';
import { cite } from '../context';
import { fenestrationRatio, hasManySkylights, MOST_FWR, type Prescribed } from './prescribed';

const MOST_OVER_PRESCRIBED = 1.67;
const CLAUSES = { wall: '4.3.5.1.(7)', roof: '4.3.5.2.(5)', floor: '4.3.5.3.(5)' };

/** The limit on each assembly above ground, and each part beside its prescriptive value (6.2.1.2.(2)). */
export function judgeEnvelope(building: Building, prescribed: Prescribed): { findings: Finding[]; grades: Grade[] } {
  const pieces = takeOff(building).filter(({ exposure }) => exposure !== 'ground');
  const manySkylights = hasManySkylights(pieces);
  const limits: Finding[] = [];
  const levels = [atMost({ rule: 'mnecb-fwr', ...cite('5.3.5.(1)') }, fenestrationRatio(pieces), MOST_FWR)];
  const grade = (element: string | undefined, value: number | undefined, most: number): void =>
    void levels.push(atMost({ rule: 'mnecb-u-value', element, unit: U_VALUE, ...cite('6.2.1.2.(2)') }, value, most));
  for (const piece of pieces) {
    const most = prescribed.opaque(piece) ?? NaN;
    const element = piece.assembly?.id;
    if (!Number.isNaN(most)) {
      const subject = { rule: 'mnecb-u-value-limit', element, unit: U_VALUE, ...cite(CLAUSES[piece.role]) };
      limits.push(atMost(subject, piece.uValue, MOST_OVER_PRESCRIBED * most));
      grade(element, piece.uValue, most);
    }
    for (const hole of piece.holes) {
      const level = prescribed.glazing(hole, piece, manySkylights) ?? NaN;
      if (!Number.isNaN(level)) grade(hole.type?.id, hole.type?.uValue, level);
    }
  }
  return { findings: worstOfEach(limits), grades: gradesOf(worstOfEach(levels), 'building') };
}

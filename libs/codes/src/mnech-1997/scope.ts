import type { House, Notice } from '@lintel/design';
import type { Finding } from '../assessment';
import { cite } from './judging';

const SMALL_ADDITION_M2 = 10;

export function lacking(missing: string, clause: string): Finding {
  return {
    rule: 'mnech-scope',
    requirement: `mnech-scope:${missing}`,
    citation: cite(clause),
    outcome: 'undetermined',
    missing,
  };
}

/** Why the method cannot judge this design as it is described. */
export function* outOfScope(houses: readonly House[]): Iterable<{ finding: Finding; notice: Notice }> {
  const dwellingUnits = houses.reduce((sum, { building }) => sum + building.dwellingUnits, 0);
  const commonAreaM2 = houses.reduce((sum, { building }) => sum + building.commonAreaM2, 0);
  if (dwellingUnits > 1) {
    const notice = { code: 'mnech-several-units', figures: { dwellingUnits } };
    yield { finding: lacking('design-of-one-dwelling-unit', '1.1.1.'), notice };
  }
  if (commonAreaM2 > 0) {
    const notice = { code: 'mnech-common-area', figures: { commonAreaM2 } };
    yield { finding: lacking('design-without-common-area', '3.3.(4)'), notice };
  }
}

export function* scopeNotices({ building, walls, mnech }: House): Iterable<Notice> {
  const areaM2 = mnech?.addition?.areaM2;
  if (areaM2 !== undefined && areaM2 <= SMALL_ADDITION_M2) yield { code: 'mnech-small-addition', figures: { areaM2 } };
  if (building.logHome && walls.every((wall) => wall.mnech?.type === undefined)) {
    yield { code: 'mnech-logs-unmarked', figures: {} };
  }
  if (building.type === 'apartment' && (mnech?.centralHeating === undefined || mnech.sharedHrv === undefined)) {
    yield { code: 'mnech-sharing-unstated', figures: {} };
  }
  if (mnech?.activeSolar) yield { code: 'mnech-active-solar', figures: { areaM2: mnech.activeSolar.areaM2 } };
}

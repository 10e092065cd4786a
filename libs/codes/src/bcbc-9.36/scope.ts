import { heatedFloorAreaM2, type House, type Notice } from '@lintel/design';

/** Where the Section does not apply as it stands, or applies in a way that is not calculated. */
export function* scopeNotices(house: House, province: string): Iterable<Notice> {
  const { dwellingUnits, commonAreaM2, logHome, indoorPool } = house.building;
  if (province !== 'BC') yield { code: 'outside-bc', figures: { province } };
  if (logHome) yield { code: 'log-home-as-step', figures: {} };
  if (indoorPool) yield { code: 'pool-not-modelled', figures: {} };
  if (dwellingUnits > 1) yield { code: 'units-taken-as-equal', figures: { dwellingUnits } };
  if (commonAreaM2 > 0) yield { code: 'common-space-merged', figures: { commonAreaM2 } };
  // 9.36.1.3.(3)(b). A house with a secondary suite may have any amount.
  if (dwellingUnits > 2 && 5 * commonAreaM2 > heatedFloorAreaM2(house)) {
    yield { code: 'common-space-over-limit', figures: { commonAreaM2 } };
  }
}

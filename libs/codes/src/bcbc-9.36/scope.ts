import { heatedFloorAreaM2, type House, type Notice } from '@lintel/design';

export function sumOver(houses: readonly House[], of: (house: House) => number): number {
  return houses.reduce((sum, house) => sum + of(house), 0);
}

/** Where the Section does not apply to the building as it stands. */
export function* buildingNotices(houses: readonly House[], province: string): Iterable<Notice> {
  const dwellingUnits = sumOver(houses, ({ building }) => building.dwellingUnits);
  const commonAreaM2 = sumOver(houses, ({ building }) => building.commonAreaM2);
  if (province !== 'BC') yield { code: 'outside-bc', figures: { province } };
  if (houses.length > 1) yield { code: 'building-in-parts', figures: { parts: houses.length, dwellingUnits } };
  // 9.36.1.3.(3)(b). A house with a secondary suite may have any amount.
  if (dwellingUnits > 2 && 5 * commonAreaM2 > sumOver(houses, heatedFloorAreaM2)) {
    yield { code: 'common-space-over-limit', figures: { commonAreaM2 } };
  }
}

/** What the model of one part leaves out or averages. */
export function* partNotices({ building }: House): Iterable<Notice> {
  const { dwellingUnits, units, commonAreaM2, indoorPool } = building;
  if (indoorPool) yield { code: 'pool-not-modelled', figures: {} };
  if (dwellingUnits > 1 && !units) yield { code: 'units-taken-as-equal', figures: { dwellingUnits } };
  if (dwellingUnits > 0 && commonAreaM2 > 0) yield { code: 'common-space-merged', figures: { commonAreaM2 } };
}

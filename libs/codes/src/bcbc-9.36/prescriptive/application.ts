import { heatedFloorAreaM2, type House } from '@lintel/design';
import type { Finding } from '../../assessment';
import type { CoverageRow } from '../../edition';
import { atMost, exact, holds } from './check';

const MAX_NON_RESIDENTIAL_M2 = 300;
const MAX_COMMON_SHARE = 0.2;

export const APPLICATION_COVERAGE: readonly CoverageRow[] = [
  ['9.36.1.3.(1)(a), (b), (d), (2) to (4)', 'calculated', 'Paths open to the building'],
  ['9.36.1.3.(1)(c)', 'not-covered', 'The NECB in place of this Section'],
  ['9.36.1.3.(5)', 'declared', 'Exemption of seasonal homes'],
  ['9.36.1.3.(6) to (8)', 'calculated', 'Tables for dwellings and for log homes'],
];

/** 9.36.1.3.(3) and (6). A house with a secondary suite may have any amount of common space. */
export function isDwellingsOnly(house: House): boolean {
  const { dwellingUnits, commonAreaM2 } = house.building;
  const littleCommon = dwellingUnits <= 2 || exact(commonAreaM2 / heatedFloorAreaM2(house)) <= MAX_COMMON_SHARE;
  return littleCommon && !hasOtherOccupancy(house);
}

/** Nothing, for a wholly residential building. */
export function* occupancyFindings(house: House, path: string): Iterable<Finding> {
  const { nonResidentialAreaM2 = 0, mediumHazardIndustrial } = house.application ?? {};
  const clause = '9.36.1.3.(4)';
  if (nonResidentialAreaM2 > 0) {
    yield atMost({ rule: 'non-residential-area', clause, unit: 'm²' }, nonResidentialAreaM2, MAX_NON_RESIDENTIAL_M2);
  }
  if (mediumHazardIndustrial) yield holds({ rule: 'no-medium-hazard', clause }, false);
  if (path === 'performance' && !isDwellingsOnly(house)) {
    yield holds({ rule: 'dwellings-only', clause: '9.36.1.3.(3)' }, false);
  }
}

/** 9.36.1.3.(5) lifts the Section from a seasonal building only if it is residential. */
export function isExempt(house: House): boolean {
  return house.application?.seasonal === true && !hasOtherOccupancy(house);
}

function hasOtherOccupancy({ application }: House): boolean {
  return (application?.nonResidentialAreaM2 ?? 0) > 0 || application?.mediumHazardIndustrial === true;
}

import type { Building } from '@lintel/design';
import { interiorBy, type AllowanceRules, type Interior } from '../../necb/lighting/allowance';
import type { SupplyTables } from '../../necb/lighting/daylight-supply';
import { SUPPLY } from '../../necb/lighting/supply-tables';
import { BUILDING_DENSITY } from './building-types';
import { OWN_ROWS, spaceRow } from './space-types';

export const EDITION = 'NECB 2020';

export const DAYLIGHT: SupplyTables = {
  ...SUPPLY,
  // 4.2.2.3.(3) and (4), and 4.2.2.5.(2).
  besideWindowM: (headHeightM) => headHeightM / 2,
  windowReach: 1,
  skylightSpread: 0.7,
  // No rule of this edition turns on an effective aperture.
  skylightDirt: 1,
  wellFactor: () => 1,
};

const RULES: AllowanceRules = {
  ...DAYLIGHT,
  edition: EDITION,
  // 4.2.1.4.(3)(c) and (4).
  trackWPerM: 98,
  counted: ['special-needs'],
  byBuilding: BUILDING_DENSITY,
  bySpace: (lit) => spaceRow(lit)?.wPerM2,
  ownRows: OWN_ROWS,
};

export function interiorOf(building: Building): Interior {
  return interiorBy(building, RULES);
}

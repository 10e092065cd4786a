import type { Building } from '@lintel/design';
import { interiorBy, type AllowanceRules, type Interior } from '../../necb/lighting/allowance';
import type { LitSpace } from '../../necb/lighting/lit-spaces';
import { EDITION } from './findings';
import { DAYLIGHT } from './tables/daylight';
import { atriumWPerM2, BUILDING_DENSITY, OWN_ROWS, SPACE_ROWS } from './tables/interior';

/** Table 4.2.1.6. */
export function spaceDensity({ space: { type }, heightM }: LitSpace): number | undefined {
  if (type === undefined || type === 'dwelling-unit') return undefined;
  return type === 'atrium' ? atriumWPerM2(heightM) : SPACE_ROWS[type][0];
}

const RULES: AllowanceRules = {
  ...DAYLIGHT,
  edition: EDITION,
  // 4.2.1.4.(3)(c).
  trackWPerM: 98,
  counted: [],
  byBuilding: BUILDING_DENSITY,
  bySpace: spaceDensity,
  ownRows: OWN_ROWS,
};

export function interiorOf(building: Building): Interior {
  return interiorBy(building, RULES);
}

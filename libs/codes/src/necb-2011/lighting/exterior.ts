import type { Building } from '@lintel/design';
import { exteriorBy, simulatedKw, type Exterior, type ExteriorRules } from '../../necb/lighting/exterior';
import { EDITION } from './findings';
import { EXTERIOR_ROWS, SITE_ALLOWANCE_W } from './tables/exterior';

const RULES: ExteriorRules = {
  edition: EDITION,
  siteW: SITE_ALLOWANCE_W,
  rows: EXTERIOR_ROWS,
  backupClause: '4.2.4.1.(4)',
};

export function exteriorOf(building: Building): Exterior {
  return exteriorBy(building, RULES);
}

export function exteriorLightingKw(building: Building): { proposed: number; reference: number } {
  return simulatedKw(building, exteriorOf(building));
}

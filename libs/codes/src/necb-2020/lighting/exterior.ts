import type { Building } from '@lintel/design';
import { developed, exteriorBy, simulatedKw, type Exterior, type ExteriorRules } from '../../necb/lighting/exterior';
import { EDITION } from './allowance';

/** Tables 4.2.3.1.-B, -C (the specific uses) and -D, W. */
const RULES: ExteriorRules = {
  edition: EDITION,
  siteW: [0, 350, 400, 500, 900],
  rows: {
    facade: { specific: true, perM2: [0, 0, 1.1, 1.6, 2.2], perM: [0, 0, 8.2, 12.3, 16.4] },
    'teller-machines': { specific: true, first: developed(135), further: developed(45) },
    'guarded-entrance': { specific: true, perM2: developed(5.4) },
    'emergency-loading': { specific: true, perM2: developed(3.8) },
    'drive-up': { specific: true, first: developed(200) },
    'all-night-retail-parking': { specific: true, first: developed(400) },
    'remote-point': { specific: true, first: [25, 0, 0, 0, 0] },
    parking: { perM2: [0, 0.32, 0.43, 0.65, 0.86] },
    'walkway-narrow': { perM: [0, 1.6, 1.6, 2, 2.3] },
    'walkway-wide': { perM2: [0, 1.1, 1.1, 1.2, 1.5] },
    stairway: { perM2: [0, 6.5, 7.5, 7.5, 7.5] },
    tunnel: { perM2: [0, 1.3, 1.3, 1.5, 2.3] },
    landscape: { perM2: [0, 0.32, 0.43, 0.43, 0.43] },
    'main-entry': { perM: [0, 46, 46, 69, 69] },
    'other-door': { perM: [0, 46, 46, 69, 69] },
    'entry-canopy': { perM2: [0, 2.1, 2.7, 4.3, 4.3] },
    'sales-canopy': { perM2: [0, 4.3, 4.3, 6.5, 7.5] },
    'sales-area': { perM2: [0, 2.1, 2.1, 3.8, 5.4] },
    'sales-frontage': { perM: [0, 0, 23, 23, 69] },
    other: {},
  },
  backupClause: '4.2.4.1.(6)',
};

export function exteriorOf(building: Building): Exterior {
  return exteriorBy(building, RULES);
}

export function exteriorLightingKw(building: Building): { proposed: number; reference: number } {
  return simulatedKw(building, exteriorOf(building));
}

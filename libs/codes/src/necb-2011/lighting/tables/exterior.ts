import { developed, type ByZone, type ExteriorRow } from '../../../necb/lighting/exterior';
import type { ExteriorUseKind } from '@lintel/design';

/** Table 4.2.3.1.B, W. */
export const SITE_ALLOWANCE_W: ByZone = [0, 500, 600, 750, 1300];

/** Tables 4.2.3.1.C (the specific uses) and 4.2.3.1.D, W. */
export const EXTERIOR_ROWS: Readonly<Record<ExteriorUseKind, ExteriorRow>> = {
  facade: { specific: true, perM2: [0, 0, 1.1, 1.6, 2.2], perM: [0, 0, 8.2, 12.3, 16.4] },
  'teller-machines': { specific: true, first: developed(270), further: developed(90) },
  'guarded-entrance': { specific: true, perM2: developed(8.1) },
  'emergency-loading': { specific: true, perM2: developed(5.4) },
  'drive-up': { specific: true, first: developed(400) },
  'all-night-retail-parking': { specific: true, first: developed(800) },
  'remote-point': { specific: true, first: [60, 0, 0, 0, 0] },
  parking: { perM2: [0, 0.4, 0.7, 1.1, 1.4] },
  'walkway-narrow': { perM: [0, 2.3, 2.3, 2.6, 3.3] },
  'walkway-wide': { perM2: [0, 1.5, 1.5, 1.7, 2.2] },
  stairway: { perM2: [0, 8.1, 11, 11, 11] },
  tunnel: { perM2: [0, 1.6, 1.6, 2.2, 3.2] },
  landscape: { perM2: [0, 0.4, 0.5, 0.5, 0.5] },
  'main-entry': { perM: [0, 66, 66, 98, 98] },
  'other-door': { perM: developed(66) },
  'entry-canopy': { perM2: [0, 2.7, 2.7, 4.3, 4.3] },
  'sales-canopy': { perM2: [0, 6.5, 6.5, 8.6, 11] },
  'sales-area': { perM2: [0, 2.7, 2.7, 5.4, 7.5] },
  'sales-frontage': { perM: [0, 0, 33, 33, 98] },
  other: {},
};

import type { Catalogue } from './catalogue';

export const NECB_HVAC_LABELS: Catalogue = {};

import type { Catalogue } from './catalogue';

export const NECB_SERVICE_WATER_LABELS: Catalogue = {};

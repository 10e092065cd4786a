import type { Catalogue } from './catalogue';

export const NECB_LIGHTING_LABELS: Catalogue = {};

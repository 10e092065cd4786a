import type { Catalogue } from './catalogue';

export const NECB_PERFORMANCE_LABELS: Catalogue = {};

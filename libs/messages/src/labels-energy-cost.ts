import type { Catalogue } from './catalogue';

export const ENERGY_COST_LABELS: Catalogue = {};

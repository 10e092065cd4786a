import type { Catalogue } from './catalogue';

export const PRESCRIPTIVE_LABELS: Catalogue = {};

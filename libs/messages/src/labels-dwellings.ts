import type { Catalogue } from './catalogue';

export const DWELLINGS_LABELS: Catalogue = {};

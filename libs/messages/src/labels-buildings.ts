import type { Catalogue } from './catalogue';

export const BUILDINGS_LABELS: Catalogue = {};

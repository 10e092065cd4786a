import type { Catalogue } from './catalogue';

export const MNECH_LABELS: Catalogue = {};

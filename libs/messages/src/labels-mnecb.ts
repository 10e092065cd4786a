import type { Catalogue } from './catalogue';

export const MNECB_LABELS: Catalogue = {};

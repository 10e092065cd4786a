import type { Catalogue } from './catalogue';

export const NECB_ENVELOPE_LABELS: Catalogue = {};

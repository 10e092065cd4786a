import type { Catalogue } from './catalogue';

export const NECB_ENVELOPE: Catalogue = {};

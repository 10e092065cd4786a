import type { Catalogue } from './catalogue';

export const NECB_LIGHTING: Catalogue = {};

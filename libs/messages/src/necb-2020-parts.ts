import type { Catalogue } from './catalogue';

export const NECB_2020_PARTS: Catalogue = {};

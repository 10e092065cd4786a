import type { Catalogue } from './catalogue';

export const NECB_2020: Catalogue = {};

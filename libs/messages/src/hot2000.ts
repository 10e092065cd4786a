import type { Catalogue } from './catalogue';

export const HOT2000: Catalogue = {};

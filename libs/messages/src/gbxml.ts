import type { Catalogue } from './catalogue';

export const GBXML: Catalogue = {};

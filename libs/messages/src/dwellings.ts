import type { Catalogue } from './catalogue';

export const DWELLINGS: Catalogue = {};

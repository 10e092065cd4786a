import type { Catalogue } from './catalogue';

export const INTEGRITY: Catalogue = {};

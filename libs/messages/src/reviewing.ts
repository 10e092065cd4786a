import type { Catalogue } from './catalogue';

export const REVIEWING: Catalogue = {};

import type { Catalogue } from './catalogue';

export const PLAUSIBILITY: Catalogue = {};

import type { Catalogue } from './catalogue';

export const REFUSALS: Catalogue = {};

import type { Catalogue } from './catalogue';

export const ASSESSMENT: Catalogue = {};

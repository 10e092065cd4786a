import type { Catalogue } from './catalogue';

export const PRESCRIPTIVE: Catalogue = {};

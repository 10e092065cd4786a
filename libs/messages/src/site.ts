import type { Catalogue } from './catalogue';

export const SITE: Catalogue = {};

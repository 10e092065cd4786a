import type { Catalogue } from './catalogue';

export const BUNDLES: Catalogue = {};

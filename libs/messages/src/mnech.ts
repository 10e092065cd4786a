import type { Catalogue } from './catalogue';

export const MNECH: Catalogue = {};

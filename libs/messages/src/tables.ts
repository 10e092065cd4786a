import type { Catalogue } from './catalogue';

export const TABLES: Catalogue = {};

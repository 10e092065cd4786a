import type { Catalogue } from './catalogue';

export const SPREADSHEETS: Catalogue = {};

import type { Catalogue } from './catalogue';

export const MNECB: Catalogue = {};

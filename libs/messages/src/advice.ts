import type { Catalogue } from './catalogue';

export const ADVICE: Catalogue = {};

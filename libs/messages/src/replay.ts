import type { Catalogue } from './catalogue';

export const REPLAY: Catalogue = {};

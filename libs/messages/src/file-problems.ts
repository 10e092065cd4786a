import type { Catalogue } from './catalogue';

export const FILE_PROBLEMS: Catalogue = {};

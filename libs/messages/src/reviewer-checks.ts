import type { Catalogue } from './catalogue';

export const REVIEWER_CHECKS: Catalogue = {};

import type { Catalogue } from './catalogue';

export const REVIEWER_CHECKS_LABELS: Catalogue = {};

import type { Catalogue } from './catalogue';

export const VALIDATION_PROGRAMME_LABELS: Catalogue = {};

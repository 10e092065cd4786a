import type { Catalogue } from './catalogue';

export const NOTIFICATIONS: Catalogue = {};

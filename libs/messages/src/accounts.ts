import type { Catalogue } from './catalogue';

export const ACCOUNTS: Catalogue = {};

import type { Catalogue } from './catalogue';

export const LEDGER: Catalogue = {};

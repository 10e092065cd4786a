import type { Catalogue } from './catalogue';

export const MNECH: Catalogue = {
  'table-row-repeated': {
    en: 'The row for {key} is given twice. Keep one.',
    fr: 'La ligne de {key} figure deux fois. N’en gardez qu’une.',
  },
};

import type { Catalogue } from './catalogue';

export const TABLES: Catalogue = {
  'tables-all-blank': {
    en: 'The tables hold no figure. Fill in the template, and send it again.',
    fr: 'Les tableaux ne contiennent aucune valeur. Remplissez le modèle et envoyez-le de nouveau.',
  },
  'tables-given-twice': {
    en: 'Give tables or tablesFileBase64, not both.',
    fr: 'Donnez tables ou tablesFileBase64, mais pas les deux.',
  },
  'tables-repeated': {
    en: 'Tables for {code} are already given. Name one file for each edition.',
    fr: 'Des tableaux sont déjà donnés pour {code}. Nommez un seul fichier par édition.',
  },
  'tables-other-edition': {
    en: 'These tables are for {found}, not {code}. Change --code, or leave out --tables.',
    fr: 'Ces tableaux sont ceux de {found}, et non de {code}. Changez --code, ou omettez --tables.',
  },
};

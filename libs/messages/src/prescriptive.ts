import type { Catalogue } from './catalogue';

export const PRESCRIPTIVE: Catalogue = {
  'zero-carbon-level-unknown': {
    en: 'There is no Zero Carbon level "{found}". Choose one of: {choices}.',
    fr: 'Le niveau carboneutre « {found} » n’existe pas. Choisissez parmi : {choices}.',
  },
};

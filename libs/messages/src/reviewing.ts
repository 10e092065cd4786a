import type { Catalogue } from './catalogue';

export const REVIEWING: Catalogue = {
  'hot2000-results-differ': {
    en: 'Under the operating conditions of the uploaded file, Lintel finds {oursGJ:1} GJ of delivered heat and HOT2000 found {hot2000GJ:1} GJ. They differ by more than {limitPercent} %. Compare the heat losses, and check that the file was calculated after its last edit.',
    fr: 'Dans les conditions d’utilisation du fichier téléversé, Lintel obtient {oursGJ:1} GJ de chaleur fournie et HOT2000 a obtenu {hot2000GJ:1} GJ. L’écart dépasse {limitPercent}\u00a0%. Comparez les pertes de chaleur et vérifiez que le fichier a été calculé après sa dernière modification.',
  },
};

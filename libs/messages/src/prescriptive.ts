import type { Catalogue } from './catalogue';

export const PRESCRIPTIVE: Catalogue = {
  'zero-carbon-level-unknown': {
    en: 'There is no Zero Carbon level "{found}". Choose one of: {choices}.',
    fr: 'Le niveau zéro carbone « {found} » n’existe pas. Choisissez parmi : {choices}.',
  },
  'step-ignored': {
    en: 'Step {step} was not checked: steps belong to the performance path.',
    fr: 'L’étape {step} n’a pas été vérifiée : les étapes relèvent de la méthode de performance.',
  },
  'prescriptive-for-dwellings': {
    en: 'Dwellings normally take the Step Code (9.36.1.3.(3)). They were checked against the tables of 9.36.1.3.(6): confirm that the jurisdiction accepts this path.',
    fr: 'Les logements relèvent normalement des étapes (9.36.1.3.(3)). Ils ont été vérifiés selon les tableaux de 9.36.1.3.(6) : confirmez que l’autorité accepte cette méthode.',
  },
  'exempt-as-seasonal': {
    en: 'The design says that the home is not used through the winter, so no requirement of Section 9.36 was applied (9.36.1.3.(5)). Confirm that use.',
    fr: 'Selon la conception, l’habitation ne sert pas tout l’hiver : aucune exigence de la section 9.36 n’a été appliquée (9.36.1.3.(5)). Confirmez cet usage.',
  },
};

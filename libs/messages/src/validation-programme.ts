import type { Catalogue } from './catalogue';

export const VALIDATION_PROGRAMME: Catalogue = {
  'yield-given-twice': {
    en: 'The yield is given by year and by month. Keep annualKwh or monthlyKwh.',
    fr: 'La production est donnée par année et par mois. Gardez annualKwh ou monthlyKwh.',
  },
  'tenant-lit-over-area': {
    en: 'This is more than the {areaM2} m² of the space. Give the part of its floor that has no fixed lights.',
    fr: 'C’est plus que les {areaM2} m² de l’espace. Indiquez la partie du plancher sans luminaires fixes.',
  },
  'washrooms-too-few': {
    en: '{drained} washrooms drain through heat recovery, which is more than this. Correct either count.',
    fr: '{drained} salles de toilette s’écoulent par un récupérateur, soit plus que ce nombre. Corrigez l’un ou l’autre.',
  },
};

import type { Catalogue } from './catalogue';

export const NECB_2020_LABELS: Catalogue = {
  'verdict.tier': { en: '{outcome}: Tier {step}', fr: '{outcome} : palier {step}' },
  'fact.highest-tier': { en: 'Highest tier', fr: 'Palier atteint' },
  'fact.no-tier': { en: 'none', fr: 'aucun' },
  'rule.necb-tier': {
    en: 'Energy performance tier: share of the target',
    fr: 'Palier de performance énergétique : part de la cible',
  },
  'rule.necb-building-leakage': { en: 'Air leakage of the whole building', fr: 'Fuites d’air du bâtiment entier' },
  'document.air-leakage-test': {
    en: 'Report of the air leakage test of the whole building',
    fr: 'Rapport de l’essai d’étanchéité à l’air du bâtiment entier',
  },
  'cell.model-adapted-system-6-by-facade': {
    en: 'Blocks share a System 6 only if their fan hours, energy and service are alike. The flow of the whole group still decides its energy recovery and fan curves. A block faces the way of most of its outside wall. The supply air rises to 18 °C at most, and a terminal closes to 30% of its flow or to its outdoor air.',
    fr: 'Des blocs ne partagent une installation 6 que si leurs heures de ventilation, leur énergie et leur service sont semblables. Le débit du groupe entier décide néanmoins de la récupération d’énergie et des courbes des ventilateurs. Un bloc a l’orientation de la majeure partie de son mur extérieur. L’air soufflé monte à 18 °C au plus, et une boîte se ferme jusqu’à 30 % de son débit ou jusqu’à son air extérieur.',
  },
  'cell.model-adapted-purchased': {
    en: 'The boiler or chiller that stands for purchased energy has the stated capacity, but no more than the coils that it feeds.',
    fr: 'La chaudière ou le refroidisseur qui représente l’énergie achetée a la puissance indiquée, sans dépasser celle des serpentins alimentés.',
  },
};

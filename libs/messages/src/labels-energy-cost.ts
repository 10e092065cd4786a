import type { Catalogue } from './catalogue';

export const ENERGY_COST_LABELS: Catalogue = {
  'cost.title': { en: 'Energy cost', fr: 'Coût de l’énergie' },
  'cost.monthly': { en: 'Monthly bills', fr: 'Factures mensuelles' },
  'cost.month': { en: 'Month', fr: 'Mois' },
  'cost.fuel': { en: 'Energy source', fr: 'Source d’énergie' },
  'cost.model': { en: 'Model', fr: 'Modèle' },
  'cost.unit': { en: 'Unit', fr: 'Unité' },
  'cost.year': { en: 'A year', fr: 'Par année' },
  'cost.quantity': { en: 'Use', fr: 'Consommation' },
  'cost.peakKw': { en: 'Peak', fr: 'Pointe' },
  'cost.energyCharge': { en: 'Energy charge', fr: 'Frais d’énergie' },
  'cost.demandCharge': { en: 'Demand charge', fr: 'Frais de puissance' },
  'cost.fixedCharge': { en: 'Fixed charge', fr: 'Frais fixes' },
  'cost.minimumTopUp': { en: 'To reach the minimum', fr: 'Complément au minimum' },
  'cost.total': { en: 'Total', fr: 'Total' },
  'cost.averageRate': { en: 'Average rate', fr: 'Prix moyen' },
  'cost.saving': { en: 'Saving against the reference', fr: 'Économie par rapport à la référence' },
  'cost.missing': {
    en: 'No tariff is given for: {fuels}. A model that uses any of these has no total.',
    fr: 'Aucun tarif n’est donné pour : {fuels}. Un modèle qui en consomme n’a pas de total.',
  },
  'cost.caution': {
    en: 'The cost is no part of a verdict, and no forecast of bills: it prices a modelled year at the tariffs entered.',
    fr: 'Le coût n’entre dans aucun verdict et ne prédit pas les factures : il chiffre une année modélisée aux tarifs saisis.',
  },
};

import type { Figures } from '@lintel/design';
import { fill, type Catalogue, type Language } from './catalogue';
import { DWELLINGS_LABELS } from './labels-dwellings';
import { SIDE_BY_SIDE_LABELS } from './labels-side-by-side';
import { MNECH_LABELS } from './labels-mnech';
import { BUILDINGS_LABELS } from './labels-buildings';
import { NECB_ENVELOPE_LABELS } from './labels-necb-envelope';
import { NECB_LIGHTING_LABELS } from './labels-necb-lighting';
import { NECB_HVAC_LABELS } from './labels-necb-hvac';
import { NECB_SERVICE_WATER_LABELS } from './labels-necb-service-water';
import { NECB_PERFORMANCE_LABELS } from './labels-necb-performance';
import { NECB_2020_LABELS } from './labels-necb-2020';
import { NECB_2020_PARTS_LABELS } from './labels-necb-2020-parts';
import { MNECB_LABELS } from './labels-mnecb';
import { VALIDATION_PROGRAMME_LABELS } from './labels-validation-programme';
import { REVIEWER_CHECKS_LABELS } from './labels-reviewer-checks';
import { ENERGY_COST_LABELS } from './labels-energy-cost';
import { PRESCRIPTIVE_LABELS } from './labels-prescriptive';

const COMMON_LABELS: Catalogue = {
  'outcome.complies': { en: 'COMPLIES', fr: 'CONFORME' },
  'outcome.does-not-comply': { en: 'DOES NOT COMPLY', fr: 'NON CONFORME' },
  'outcome.undetermined': { en: 'UNDETERMINED', fr: 'INDÉTERMINÉ' },
  'verdict.step': { en: '{outcome}: Step {step}', fr: '{outcome} : étape {step}' },
  'verdict.estimated': {
    en: 'ESTIMATED WEATHER: a permit needs a measured year (--weather FILE.epw).',
    fr: 'MÉTÉO ESTIMÉE : un permis exige une année mesurée (--weather FICHIER.epw).',
  },
  'fact.design': { en: 'Design', fr: 'Conception' },
  'fact.code': { en: 'Code', fr: 'Code' },
  'fact.site': { en: 'Site', fr: 'Emplacement' },
  'fact.weather': { en: 'Weather', fr: 'Météo' },
  'fact.size': { en: 'Size', fr: 'Taille' },
  'fact.highest-step': { en: 'Highest step', fr: 'Étape atteinte' },
  'fact.no-step': { en: 'none', fr: 'aucune' },
  'fact.hash': { en: 'Result hash', fr: 'Empreinte du résultat' },
  'site.summary': {
    en: '{location}, {province}; zone {zone}, {hdd} degree-days',
    fr: '{location}, {province}; zone {zone}, {hdd} degrés-jours',
  },
  'size.summary': { en: '{floorAreaM2:1} m², {volumeM3:0} m³', fr: '{floorAreaM2:1} m², {volumeM3:0} m³' },
  'weather.measured': { en: '{station} ({source})', fr: '{station} ({source})' },
  'weather.estimated': {
    en: 'estimated from the monthly statistics of {station}',
    fr: 'estimée d’après les statistiques mensuelles de {station}',
  },
  'path.performance': { en: 'performance path', fr: 'méthode de performance' },
  'column.actual': { en: 'Design', fr: 'Projet' },
  'column.limit': { en: 'Limit', fr: 'Limite' },
  'column.proposed': { en: 'Proposed', fr: 'Proposée' },
  'column.reference': { en: 'Reference', fr: 'Référence' },
  'requirement.envelope': { en: 'Envelope', fr: 'Enveloppe' },
  'requirement.equipment': { en: 'Equipment and systems', fr: 'Équipement et installations' },
  'requirement.airtightness': { en: 'Airtightness', fr: 'Étanchéité à l’air' },
  'standing.complies': { en: '{name}: met', fr: '{name} : exigence satisfaite' },
  'standing.does-not-comply': { en: '{name}: NOT MET', fr: '{name} : exigence NON SATISFAITE' },
  'standing.undetermined': { en: '{name}: UNDETERMINED', fr: '{name} : INDÉTERMINÉ' },
  'standing.not-applicable': { en: '{name}: does not apply', fr: '{name} : sans objet' },
  'finding.alternatives': { en: '(one pass is enough)', fr: '(un seul critère suffit)' },
  'finding.or': { en: 'or', fr: 'ou' },
  'finding.missing': { en: 'missing: {missing}', fr: 'donnée manquante : {missing}' },
  'finding.pass': { en: 'pass', fr: 'réussi' },
  'finding.fail': { en: 'fail', fr: 'échec' },
  'finding.not-applicable': { en: 'n/a', fr: 's. o.' },
  'finding.undetermined': { en: 'unknown', fr: 'inconnu' },
  'rule.tedi': { en: 'Heating demand (TEDI)', fr: 'Demande de chauffage (TEDI)' },
  'rule.meui': { en: 'Mechanical energy (MEUI)', fr: 'Énergie mécanique (MEUI)' },
  'rule.improvement': { en: 'Energy saved on reference', fr: 'Économie d’énergie' },
  'rule.heat-loss-reduction': { en: 'Heat loss saved on reference', fr: 'Réduction des pertes' },
  'rule.airtightness': { en: 'Air leakage', fr: 'Fuites d’air' },
  'unit.kWh/(m²·year)': { en: 'kWh/(m²·year)', fr: 'kWh/(m²·an)' },
  'energy.title': { en: 'Energy, GJ a year', fr: 'Énergie, GJ par an' },
  'energy.heating': { en: 'Heating', fr: 'Chauffage' },
  'energy.cooling': { en: 'Cooling', fr: 'Refroidissement' },
  'energy.fans': { en: 'Fans', fr: 'Ventilateurs' },
  'energy.pumps': { en: 'Pumps', fr: 'Pompes' },
  'energy.hotWater': { en: 'Hot water', fr: 'Eau chaude' },
  'energy.lighting': { en: 'Lighting', fr: 'Éclairage' },
  'energy.equipment': { en: 'Appliances', fr: 'Appareils' },
  'energy.total': { en: 'Total', fr: 'Total' },
  'loss.title': { en: 'Heat loss, GJ a year', fr: 'Pertes de chaleur, GJ par an' },
  'loss.ceilings': { en: 'Ceilings', fr: 'Plafonds' },
  'loss.walls': { en: 'Walls', fr: 'Murs' },
  'loss.windows': { en: 'Windows', fr: 'Fenêtres' },
  'loss.doors': { en: 'Doors', fr: 'Portes' },
  'loss.exposedFloors': { en: 'Exposed floors', fr: 'Planchers exposés' },
  'loss.foundations': { en: 'Foundations', fr: 'Fondations' },
  'loss.air': { en: 'Leakage and ventilation', fr: 'Fuites et ventilation' },
  'loss.total': { en: 'Total', fr: 'Total' },
  'loss.delivered': { en: 'Heat delivered, GJ a year', fr: 'Chaleur fournie, GJ par an' },
  'warnings.title': { en: 'Warnings ({count})', fr: 'Avertissements ({count})' },
  'import.written': {
    en: 'Wrote {file}: {floorAreaM2:1} m² of heated floor area.',
    fr: '{file} a été écrit : {floorAreaM2:1} m² d’aire de plancher chauffée.',
  },
  'problems.more': { en: 'And {count} more. --json lists them all.', fr: 'Et {count} autres. --json les donne tous.' },
};

/** Headings and names, as `group.id`. */
export const LABELS: Catalogue = {
  ...BUILDINGS_LABELS,
  ...NECB_ENVELOPE_LABELS,
  ...NECB_LIGHTING_LABELS,
  ...NECB_HVAC_LABELS,
  ...NECB_SERVICE_WATER_LABELS,
  ...NECB_PERFORMANCE_LABELS,
  ...NECB_2020_LABELS,
  ...NECB_2020_PARTS_LABELS,
  ...MNECB_LABELS,
  ...VALIDATION_PROGRAMME_LABELS,
  ...REVIEWER_CHECKS_LABELS,
  ...ENERGY_COST_LABELS,
  ...MNECH_LABELS,
  ...SIDE_BY_SIDE_LABELS,
  ...DWELLINGS_LABELS,
  ...PRESCRIPTIVE_LABELS,
  ...COMMON_LABELS,
};

/** A heading or name in a person's language. An id that has none, as of a new rule, stands for itself. */
export function label(group: string, id: string, language: Language, figures: Figures = {}): string {
  const texts = LABELS[`${group}.${id}`];
  if (texts) return fill(texts[language], figures, language);
  // The requirement on one part of a design is `rule:element`.
  const [rule = '', element] = id.split(':');
  if (group !== 'requirement' || element === undefined) return id;
  return label('rule', rule, language) + (element && ` (${element})`);
}

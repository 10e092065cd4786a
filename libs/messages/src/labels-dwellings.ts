import type { Catalogue } from './catalogue';

export const DWELLINGS_LABELS: Catalogue = {
  'requirement.zero-carbon': { en: 'Zero Carbon level', fr: 'Niveau zéro carbone' },
  'rule.log-home-target': { en: 'Energy of a log home', fr: 'Énergie, maison en rondins' },
  'rule.passive-house': { en: 'Passive House', fr: 'Maison passive' },
  'rule.ghg-measured': { en: 'Emissions, reported only', fr: 'Émissions, à déclarer' },
  'rule.ghg-total': { en: 'Emissions in all', fr: 'Émissions totales' },
  'rule.ghg-intensity': { en: 'Emissions per m², capped', fr: 'Émissions par m², plafonnées' },
  'rule.ghg-sources': { en: 'Zero-carbon sources', fr: 'Sources zéro carbone' },
  'unit.kg CO₂e/year': { en: 'kg CO₂e/year', fr: 'kg éq. CO₂/an' },
  'unit.kg CO₂e/(m²·year)': { en: 'kg CO₂e/(m²·year)', fr: 'kg éq. CO₂/(m²·an)' },
  'figure.dwellingUnits': { en: 'Dwelling units', fr: 'Logements' },
  'figure.emissionsKg': { en: 'Emissions, kg CO₂e a year', fr: 'Émissions, kg éq. CO₂ par an' },
  'figure.emissionsKgPerM2': { en: 'Emissions, kg CO₂e/m² a year', fr: 'Émissions, kg éq. CO₂/m² par an' },
  'figure.zeroCarbonLevelReached': { en: 'Zero Carbon level reached', fr: 'Niveau zéro carbone atteint' },
  'figure.zeroCarbonHeating': { en: 'Zero-carbon heating', fr: 'Chauffage zéro carbone' },
};

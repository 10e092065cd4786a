import type { Catalogue } from './catalogue';

export const ADVICE: Catalogue = {
  'gap-ceilings': { en: 'Ceilings', fr: 'Plafonds' },
  'gap-walls': { en: 'Walls', fr: 'Murs' },
  'gap-windows': { en: 'Windows', fr: 'Fenêtres' },
  'gap-doors': { en: 'Doors', fr: 'Portes' },
  'gap-exposedFloors': { en: 'Exposed floors', fr: 'Planchers exposés' },
  'gap-foundations': { en: 'Foundations', fr: 'Fondations' },
  'gap-air': { en: 'Leakage and ventilation', fr: 'Fuites et ventilation' },
  'gap-gains': { en: 'Sun and internal heat put to use', fr: 'Apports solaires et internes utiles' },
  'gap-heatingEquipment': { en: 'Heating equipment', fr: 'Équipement de chauffage' },
  'gap-cooling': { en: 'Cooling', fr: 'Refroidissement' },
  'gap-fans': { en: 'Fans', fr: 'Ventilateurs' },
  'gap-pumps': { en: 'Pumps', fr: 'Pompes' },
  'gap-hotWater': { en: 'Hot water', fr: 'Eau chaude' },
  'gap-lighting': { en: 'Lighting', fr: 'Éclairage' },
  'gap-equipment': { en: 'Appliances', fr: 'Appareils' },
};

import type { Terms } from './catalogue';

/** The fields that the model of a large building adds to its design. */
export const MODEL_FIELDS: Terms = {
  loads: ['Peak loads', 'Charges de pointe'],
  conditions: ['Conditions of the simulation', 'Conditions de la simulation'],
  sensibleWPerPerson: ['Sensible heat, W a person', 'Chaleur sensible, W par personne'],
  latentWPerPerson: ['Latent heat, W a person', 'Chaleur latente, W par personne'],
  equipmentW: ['Receptacles, W', 'Prises, W'],
  lightingW: ['Lighting, W', 'Éclairage, W'],
  lightingFactor: ['Share of lighting left by controls', 'Part de l’éclairage laissée par les commandes'],
  hotWaterW: ['Service water, W', 'Eau sanitaire, W'],
  outdoorAirLps: ['Outdoor air, L/s', 'Air extérieur, L/s'],
  setPointShiftK: ['Shift of the set points, K', 'Décalage des consignes, K'],
  leakageThrough: ['Air leaks through', 'Fuites d’air par'],
  shgcFactor: ['Factor on solar heat gain', 'Facteur sur les gains solaires'],
  exteriorLightingKw: ['Exterior lighting, kW', 'Éclairage extérieur, kW'],
};

export const MODEL_VALUES: Terms = {
  walls: ['walls', 'murs'],
  'walls-and-roofs': ['walls and roofs', 'murs et toits'],
};

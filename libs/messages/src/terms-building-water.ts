import type { Terms } from './catalogue';

/** Newer ratings of water heaters, and pressure boosters. */
export const WATER_FIELDS: Terms = {
  uniformEnergyFactor: ['Uniform energy factor', 'Coefficient énergétique uniforme'],
  maxFlowLpm: ['Rated flow, L/min', 'Débit nominal, L/min'],
  measuredStorageL: ['Measured volume, L', 'Volume mesuré, L'],
  solarEnergyFactor: ['Solar energy factor', 'Coefficient énergétique solaire'],
  lavatoryUse: ['Use of the lavatory', 'Usage du lavabo'],
  pressureBoosters: ['Pressure booster', 'Surpresseur'],
  variableSpeed: ['Variable speed', 'Vitesse variable'],
  pressureSensor: ['Controlled by a pressure sensor', 'Commandé par un détecteur de pression'],
  reducingValves: ['Has pressure-reducing devices', 'Comporte des réducteurs de pression'],
  pipeProtection: ['Pipe insulation is whole and protected', 'Le calorifuge des tuyaux est intact et protégé'],
};

export const WATER_VALUES: Terms = {
  private: ['private', 'usage privé'],
  public: ['public', 'usage public'],
  'health-care': ['health care', 'soins de santé'],
};

import type { Catalogue } from './catalogue';

export const NECB_2020_PARTS_LABELS: Catalogue = {
  'rule.necb-lighting-after-sensors': {
    en: 'Lighting power left by occupant sensors',
    fr: 'Puissance d’éclairage laissée par les détecteurs d’occupation',
  },
  'rule.necb-energy-recovery': { en: 'Energy recovery', fr: 'Récupération de l’énergie' },
  'rule.necb-demand-control': { en: 'Demand-controlled ventilation', fr: 'Ventilation selon la demande' },
  'rule.necb-tower-fan': {
    en: 'Tower fan power over heat rejected',
    fr: 'Puissance des ventilateurs de la tour sur la chaleur rejetée',
  },
  'rule.necb-water-heater-uniform-energy-factor': {
    en: 'Water heater uniform energy factor',
    fr: 'Coefficient énergétique uniforme du chauffe-eau',
  },
  'rule.necb-solar-energy-factor': { en: 'Solar energy factor', fr: 'Coefficient énergétique solaire' },
  'rule.necb-water-pipe-protection': {
    en: 'Protection of pipe insulation',
    fr: 'Protection de l’isolant de la tuyauterie',
  },
  'rule.necb-pressure-tank': { en: 'Tank of a pressure booster', fr: 'Réservoir d’un surpresseur' },
  'rule.necb-pressure-sensor': { en: 'Pressure sensor of a booster', fr: 'Détecteur de pression d’un surpresseur' },
  'rule.necb-pressure-valves': {
    en: 'No pressure reducers on a booster',
    fr: 'Aucun réducteur de pression sur un surpresseur',
  },
  'missing.space-type-with-row': {
    en: 'a space type for which this edition has a lighting density: choose the nearest (type)',
    fr: 'un type d’espace dont cette édition donne la densité d’éclairage : choisissez le plus proche (type)',
  },
  'missing.enthalpy-effectiveness': {
    en: 'the effectiveness for enthalpy, since only one of the sensible and latent figures reaches 50 %',
    fr: 'l’efficacité enthalpique, car une seule des efficacités sensible et latente atteint 50 %',
  },
  'missing.kind-of-tower': { en: 'the kind of tower and of its fans', fr: 'le type de tour et de ventilateurs' },
  'sheet.necb-lighting-factors': {
    en: 'Lighting control factors of both buildings',
    fr: 'Facteurs de commande de l’éclairage des deux bâtiments',
  },
  'sheet.necb-lighting-reference-daylight': {
    en: 'Daylit floor of the reference building',
    fr: 'Aire éclairée naturellement du bâtiment de référence',
  },
  'column.lighting-reference-occupancy': { en: 'Reference: occupancy factor', fr: 'Référence : facteur d’occupation' },
  'column.lighting-reference-daylit': { en: 'Reference: daylit', fr: 'Référence : éclairée naturellement' },
  'column.lighting-reference-harvesting': {
    en: 'Reference: daylight factor',
    fr: 'Référence : facteur d’éclairage naturel',
  },
  'column.lighting-block': { en: 'Block', fr: 'Bloc' },
  'column.lighting-glass': { en: 'Windows', fr: 'Fenêtres' },
  'column.lighting-transmittance': { en: 'Visible transmittance', fr: 'Transmission visible' },
  'column.lighting-primary': { en: 'Primary sidelit', fr: 'Aire latérale principale' },
  'column.lighting-secondary': { en: 'Secondary sidelit', fr: 'Aire latérale secondaire' },
};

import type { Terms } from './catalogue';

export const TARIFF_FIELDS: Terms = {
  tariffs: ['Tariff', 'Tarif'],
  billedIn: ['Billed in', 'Unité facturée'],
  heatingValueMj: ['Heating value (MJ a billed unit)', 'Pouvoir calorifique (MJ par unité facturée)'],
  offGrid: ['Off the grid', 'Hors réseau'],
  monthlyCharge: ['Fixed charge ($ a month)', 'Frais fixes ($ par mois)'],
  dailyCharge: ['Fixed charge ($ a day)', 'Frais fixes ($ par jour)'],
  minimumBill: ['Minimum bill ($ a month)', 'Facture minimale ($ par mois)'],
  minimumDemandCharge: ['Minimum demand charge ($ a month)', 'Frais de puissance minimaux ($ par mois)'],
  energyRates: ['Energy rate (by the billed unit)', 'Prix de l’énergie (par unité facturée)'],
  demandRates: ['Demand rate (by the kW)', 'Prix de la puissance (par kW)'],
  fromMonth: ['First month', 'Premier mois'],
  fromDay: ['First day of that month', 'Premier jour de ce mois'],
  toMonth: ['Last month', 'Dernier mois'],
  toDay: ['Last day of that month', 'Dernier jour de ce mois'],
  onDays: ['Days of the week', 'Jours de la semaine'],
  fromHour: ['From the hour', 'Heure de début'],
  toHour: ['Until the hour', 'Heure de fin'],
  firstBlocks: ['Block billed before this price', 'Tranche facturée avant ce prix'],
  blockWidth: ['Width of this block alone', 'Largeur de cette seule tranche'],
  blockWidthKwhPerKw: ['Or its width by the peak, kWh/kW', 'Ou sa largeur selon la pointe, kWh/kW'],
  price: ['Price ($)', 'Prix ($)'],
};

export const TARIFF_VALUES: Terms = {
  'every-day': ['every day', 'tous les jours'],
  weekdays: ['Monday to Friday', 'du lundi au vendredi'],
  weekends: ['Saturday and Sunday', 'samedi et dimanche'],
  kWh: ['kilowatt-hours', 'kilowattheures'],
  GJ: ['gigajoules', 'gigajoules'],
  m3: ['cubic metres', 'mètres cubes'],
  L: ['litres', 'litres'],
  kg: ['kilograms', 'kilogrammes'],
};

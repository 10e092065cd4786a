import type { Catalogue } from './catalogue';

const DAYS = {
  weekdays: { en: 'weekdays', fr: 'en semaine' },
  weekends: { en: 'weekends', fr: 'la fin de semaine' },
};

const COVER: Catalogue = Object.fromEntries(
  Object.entries(DAYS).flatMap(([id, days]) => {
    const en = `{start} to {end} on ${days.en}, from {from} to {to} (month-day)`;
    const fr = `de {start} à {end} ${days.fr}, du {from} au {to} (mois-jour)`;
    return Object.entries({
      [`tariff-gap-${id}`]: {
        en: `No rate prices ${en}. Add a rate, or widen the hours or days of one.`,
        fr: `Aucun prix ne s’applique ${fr}. Ajoutez un prix, ou étendez les heures ou les jours de l’un d’eux.`,
      },
      [`tariff-overlap-${id}`]: {
        en: `This rate and energyRates[{other}] both price ${en}. Narrow the dates, days or hours of one.`,
        fr: `Ce prix et energyRates[{other}] s’appliquent tous deux ${fr}. Réduisez les dates, les jours ou les heures de l’un d’eux.`,
      },
    });
  }),
);

export const ENERGY_COST: Catalogue = {
  ...COVER,
  'tariff-season-gap': {
    en: 'No rate prices the days from {from} to {to} (month-day). Add a rate, or lengthen a season.',
    fr: 'Aucun prix ne s’applique du {from} au {to} (mois-jour). Ajoutez un prix, ou allongez une saison.',
  },
  'tariff-demand-overlap': {
    en: 'This rate and demandRates[{other}] charge the same hours on {from} (month-day). Shorten a season, or add their prices into one rate.',
    fr: 'Ce prix et demandRates[{other}] visent les mêmes heures le {from} (mois-jour). Raccourcissez une saison, ou additionnez-les en un seul prix.',
  },
  'tariff-fuel-repeated': {
    en: 'tariffs[{first}] already prices this fuel. Add supply and delivery into one tariff.',
    fr: 'tariffs[{first}] vise déjà cette source d’énergie. Réunissez la fourniture et la livraison en un seul tarif.',
  },
  'tariff-unit-not-electric': {
    en: 'Electricity is billed in kWh or GJ. To price it by a generator’s fuel, set offGrid.',
    fr: 'L’électricité se facture en kWh ou en GJ. Pour la chiffrer d’après le carburant d’une génératrice, indiquez offGrid.',
  },
  'tariff-heating-value-needed': {
    en: 'Give the MJ in one {unit} of this fuel, as its supplier states it.',
    fr: 'Indiquez les MJ que contient un {unit} de ce combustible, selon son fournisseur.',
  },
  'tariff-heating-value-unused': {
    en: 'A fuel billed in {unit} needs no heating value. Remove it, or change billedIn.',
    fr: 'Une énergie facturée en {unit} n’a pas besoin de pouvoir calorifique. Retirez-le, ou changez billedIn.',
  },
  'tariff-off-grid-demand': {
    en: 'Off-grid power has no demand charge. Remove demandRates and minimumDemandCharge, or offGrid.',
    fr: 'Hors réseau, la puissance n’est pas facturée. Retirez demandRates et minimumDemandCharge, ou offGrid.',
  },
  'tariff-no-such-day': {
    en: 'Give a day from 1 to {days} for month {month}.',
    fr: 'Indiquez un jour de 1 à {days} pour le mois {month}.',
  },
  'tariff-hour-uneven': {
    en: 'Give the time in hours, to the quarter: 20.5 for 20:30.',
    fr: 'Indiquez l’heure au quart près : 20.5 pour 20 h 30.',
  },
  'tariff-period-empty': {
    en: 'This period ends when it starts. For the whole day, leave out fromHour and toHour.',
    fr: 'Cette période finit quand elle commence. Pour toute la journée, omettez fromHour et toHour.',
  },
  'tariff-block-width': {
    en: 'Give one of blockWidth and blockWidthKwhPerKw. What lies beyond the blocks takes the rate’s own price.',
    fr: 'Indiquez soit blockWidth, soit blockWidthKwhPerKw. Ce qui dépasse les tranches prend le prix indiqué à côté de firstBlocks.',
  },
  'parts-tariffs-differ': {
    en: 'Design {position} has tariffs that the first does not. A building has one set: give it in the first design.',
    fr: 'La conception {position} a des tarifs que la première n’a pas. Un bâtiment n’en a qu’un jeu : donnez-le dans la première.',
  },
  'cost-no-saving': {
    en: 'The design complies, but costs no less to run than its reference.',
    fr: 'La conception est conforme, mais son énergie ne coûte pas moins que celle de la référence.',
  },
  'cost-some-uses': {
    en: 'Only the end uses that are modelled are priced. Lights and appliances are not among them.',
    fr: 'Seuls les usages modélisés sont chiffrés. L’éclairage et les appareils n’en font pas partie.',
  },
  'cost-adjusted': {
    en: 'The bills count appliances and energy made on site, which the simulated totals leave out, and no heat from exhaust air. Energy made on site lowers no peak.',
    fr: 'Les factures comptent les électroménagers et l’énergie produite sur place, absents des totaux simulés, mais pas la chaleur de l’air extrait. L’énergie produite sur place ne réduit aucune pointe.',
  },
  'cost-purchased-as-electricity': {
    en: 'Purchased heat and cooling are metered with the electricity, and priced at its tariff, not at their own.',
    fr: 'La chaleur et le froid achetés sont comptés avec l’électricité, et chiffrés à son tarif plutôt qu’au leur.',
  },
  'cost-no-demand-charge': {
    en: 'The electricity tariff has no demand charge. Check that the supplier bills none.',
    fr: 'Le tarif d’électricité ne facture pas la puissance. Vérifiez qu’il en est ainsi chez le fournisseur.',
  },
  'cost-price-doubtful': {
    en: 'A price comes to over $2 a kWh. Prices are in dollars, not cents.',
    fr: 'Un prix dépasse 2 $ le kWh. Les prix sont en dollars, non en cents.',
  },
};

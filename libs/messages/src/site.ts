import type { Catalogue } from './catalogue';

const SETTLE = {
  en: 'To settle it, name a row as the location, or give the degree-days.',
  fr: 'Pour trancher, indiquez une ligne comme localité ou donnez les degrés-jours.',
};

export const SITE: Catalogue = {
  'location-default-row': {
    en: `{place} has several rows in the climate table. {row} was used, with {hdd} degree-days. Others: {others}. ${SETTLE.en}`,
    fr: `Le tableau climatique compte plusieurs lignes pour {place}. La ligne {row} a été retenue, soit {hdd} degrés-jours. Autres lignes : {others}. ${SETTLE.fr}`,
  },
  'location-only-row': {
    en: `The climate table covers one site in {place}. That row, {row}, was used, with {hdd} degree-days. ${SETTLE.en}`,
    fr: `Le tableau climatique ne couvre qu’un site à {place}. Cette ligne, {row}, a été retenue, soit {hdd} degrés-jours. ${SETTLE.fr}`,
  },
  'location-nearest-row': {
    en: `{place} has no row in the climate table. The nearest, {row}, {distanceKm} km away, was used, with {hdd} degree-days. ${SETTLE.en}`,
    fr: `{place} ne figure pas au tableau climatique. La ligne la plus proche, {row}, à {distanceKm} km, a été retenue, soit {hdd} degrés-jours. ${SETTLE.fr}`,
  },
  'location-by-station': {
    en: `“{place}” is not a known place. {row}, the row nearest to the weather station {station} ({distanceKm} km), was used, with {hdd} degree-days. ${SETTLE.en}`,
    fr: `« {place} » n’est pas une localité connue. La ligne {row}, la plus proche de la station météorologique {station} ({distanceKm} km), a été retenue, soit {hdd} degrés-jours. ${SETTLE.fr}`,
  },
  'location-ambiguous': {
    en: 'There is a place called “{place}” in each of {choices}. Add the province after a comma.',
    fr: 'Une localité s’appelle « {place} » dans plusieurs provinces ({choices}). Ajoutez la province après une virgule.',
  },
  'location-misspelt': {
    en: '“{place}” is not a known place. Did you mean: {suggestions}? If not, name the nearest town and its province.',
    fr: '« {place} » n’est pas une localité connue. Vouliez-vous dire : {suggestions}? Sinon, indiquez la ville la plus proche et sa province.',
  },
  'location-unknown': {
    en: '“{place}” is not a known place. Name the nearest town and its province, such as “Kamloops, BC”.',
    fr: '« {place} » n’est pas une localité connue. Indiquez la ville la plus proche et sa province, par exemple « Kamloops, BC ».',
  },
};

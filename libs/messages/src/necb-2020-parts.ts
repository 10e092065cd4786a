import type { Catalogue } from './catalogue';

export const NECB_2020_PARTS: Catalogue = {
  'necb-2020-office-size': {
    en: 'Enclosed offices are each taken as one room of over 25 m², with no occupant sensor in the reference ({spaces}; {count} in all, {areaM2} m²). Give lighting.roomAreaM2 to settle it (Table 4.2.1.6.).',
    fr: 'Des bureaux fermés comptent chacun pour une seule pièce de plus de 25 m², sans détecteur d’occupation dans la référence ({spaces}; {count} en tout, {areaM2} m²). Indiquez lighting.roomAreaM2 pour trancher (tableau 4.2.1.6.).',
  },
  'necb-2020-lighting-untyped': {
    en: 'Spaces without a type get no factor for occupant sensors in either building ({spaces}; {count} in all, {areaM2} m²). Check that the rooms which need sensors have them (4.2.2.1.).',
    fr: 'Les espaces sans type n’ont de facteur de détection d’occupation dans aucun des deux bâtiments ({spaces}; {count} en tout, {areaM2} m²). Vérifiez que les pièces qui exigent des détecteurs en ont (4.2.2.1.).',
  },
  'necb-2020-photocontrols-assumed': {
    en: 'Photocontrols are not stated, so they are modelled where 4.2.2.1.(10) asks for them ({spaces}; {count} in all, {areaM2} m²). They must be built, or lighting.controls.photocontrol set to none (8.4.3.1.(5)).',
    fr: 'Les photocommandes ne sont pas indiquées : elles sont modélisées là où 4.2.2.1. 10) les exige ({spaces}; {count} en tout, {areaM2} m²). Il faut les installer, ou donner la valeur none à lighting.controls.photocontrol (8.4.3.1. 5)).',
  },
  'necb-2020-daylight-not-credited': {
    en: 'Photocontrols earn no credit ({spaces}; {count} in all, {areaM2} m²). In lighting.daylight, give an illuminance up to 1000 lx, the width of a toplit room, and no more glass than the block has.',
    fr: 'Des photocommandes ne donnent aucun crédit ({spaces}; {count} en tout, {areaM2} m²). Dans lighting.daylight, indiquez un éclairement d’au plus 1000 lx, la largeur d’une pièce à éclairage zénithal et pas plus de vitrage que n’en a le bloc.',
  },
  'necb-2020-unshaded': {
    en: 'Glazing is said to have no shades, which doubles its daylight credit ({spaces}; {count} in all, {areaM2} m²). Confirm that none will be fitted (Table 4.3.2.7.-A).',
    fr: 'Le vitrage est déclaré sans stores, ce qui double son crédit d’éclairage naturel ({spaces}; {count} en tout, {areaM2} m²). Confirmez qu’il n’en recevra pas (tableau 4.3.2.7.-A).',
  },
};

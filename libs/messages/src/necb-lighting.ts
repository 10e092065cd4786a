import type { Catalogue } from './catalogue';

export const NECB_LIGHTING: Catalogue = {
  'lighting-given-twice': {
    en: 'This field and {other} say the same thing in two ways. Keep one.',
    fr: 'Ce champ et {other} disent la même chose de deux façons. N’en gardez qu’un.',
  },
  'necb-lighting-method-refused': {
    en: '{percent:1} % of the floor is of another building type, so the lighting allowance is worked out space by space (4.2.1.5.(3)).',
    fr: '{percent:1} % de l’aire relève d’un autre type de bâtiment : la puissance d’éclairage admissible est donc calculée espace par espace (4.2.1.5. 3)).',
  },
  'necb-lighting-exempt': {
    en: 'Spaces are claimed exempt from Part 4 ({spaces}; {count} in all, {areaM2} m²). Check the reasons in the lighting worksheet (4.1.1.2.(2)(c)).',
    fr: 'Des espaces sont déclarés exemptés de la partie 4 ({spaces}; {count} en tout, {areaM2} m²). Vérifiez les motifs dans la feuille d’éclairage (4.1.1.2. 2)c)).',
  },
  'necb-lighting-excluded': {
    en: '{powerKw:2} kW of special lighting is not counted ({spaces}; {count} in all, {areaM2} m²). Check its purpose against the drawings (4.2.1.4.(4) and (5)).',
    fr: '{powerKw:2} kW d’éclairage spécial ne sont pas comptés ({spaces}; {count} en tout, {areaM2} m²). Vérifiez leur usage sur les plans (4.2.1.4. 4) et 5)).',
  },
  'necb-lighting-room-size': {
    en: 'Offices or stores are each taken as one room, too large to need an occupant sensor ({spaces}; {count} in all, {areaM2} m²). Give lighting.roomAreaM2 to settle it (4.2.2.2.(2)).',
    fr: 'Des bureaux ou des réserves comptent chacun pour une seule pièce, trop grande pour exiger un détecteur d’occupation ({spaces}; {count} en tout, {areaM2} m²). Indiquez lighting.roomAreaM2 pour trancher (4.2.2.2. 2)).',
  },
  'necb-lighting-atrium': {
    en: 'The allowance of an atrium is taken as Table 4.2.1.6. prints it, although it is about a tenth of that in later editions ({spaces}; {count} in all, {areaM2} m²).',
    fr: 'La puissance admissible d’un atrium est celle qu’imprime le tableau 4.2.1.6., bien qu’elle vaille environ le dixième de celle des éditions suivantes ({spaces}; {count} en tout, {areaM2} m²).',
  },
  'necb-lighting-assumed': {
    en: 'Where the lighting power or a required sensor is not stated, it is modelled at the prescriptive level ({spaces}; {count} in all, {areaM2} m²). What is built must meet that level (8.4.3.1.(5)).',
    fr: 'Là où la puissance d’éclairage ou un détecteur exigé n’est pas indiqué, le modèle prend le niveau prescriptif ({spaces}; {count} en tout, {areaM2} m²). L’ouvrage devra respecter ce niveau (8.4.3.1. 5)).',
  },
  'necb-daylight-not-credited': {
    en: 'Photocontrols earn no credit ({spaces}; {count} in all, {areaM2} m²). To earn it, give lighting.hours and lighting.daylight, with an illuminance up to 1000 lx, the width of a toplit room, and no more glass than the block has.',
    fr: 'Des photocommandes ne donnent aucun crédit ({spaces}; {count} en tout, {areaM2} m²). Il faut lighting.hours et lighting.daylight, avec un éclairement d’au plus 1000 lx, la largeur d’une pièce à éclairage zénithal et pas plus de vitrage que n’en a le bloc.',
  },
  'necb-daylight-required-credited': {
    en: 'Photocontrols that 4.2.2. requires anyway earn a credit ({spaces}; {count} in all, {areaM2} m²), because 8.4.4.6. gives the reference building none.',
    fr: 'Des photocommandes que 4.2.2. exige de toute façon donnent un crédit ({spaces}; {count} en tout, {areaM2} m²), car 8.4.4.6. n’en attribue aucune au bâtiment de référence.',
  },
  'necb-exterior-lighting-assumed': {
    en: 'Exterior lighting is not fully described, and is left out of both buildings. What is built must meet 4.2.3. and 4.2.4. (8.4.1.1.(3)).',
    fr: 'L’éclairage extérieur n’est pas entièrement décrit et est exclu des deux bâtiments. L’ouvrage devra respecter 4.2.3. et 4.2.4. (8.4.1.1. 3)).',
  },
  'necb-exterior-lighting-credited': {
    en: 'Exterior lighting is simulated and earns a credit: {proposedKw:2} kW in the design, against an allowance of {referenceKw:2} kW in the reference. Check that the areas and lengths entered are really lit (4.2.3.1.).',
    fr: 'L’éclairage extérieur est simulé et donne un crédit : {proposedKw:2} kW dans le projet, contre {referenceKw:2} kW admissibles dans la référence. Vérifiez que les aires et les longueurs saisies sont bien éclairées (4.2.3.1.).',
  },
  'necb-exterior-lighting-uncontrolled': {
    en: 'Exterior lighting lacks a control that 4.2.4. accepts (entries: {count}). It is modelled from dusk to dawn, which leaves out any hours that it burns by day.',
    fr: 'De l’éclairage extérieur n’a pas de commande admise par 4.2.4. (éléments : {count}). Il est modélisé du crépuscule à l’aube, sans les heures où il resterait allumé le jour.',
  },
};

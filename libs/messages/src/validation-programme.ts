import type { Catalogue } from './catalogue';

export const VALIDATION_PROGRAMME: Catalogue = {
  'day-invalid': {
    en: 'This is not a date. Write the year, month and day, as 2026-05-31.',
    fr: 'Ce n’est pas une date. Écrivez l’année, le mois et le jour, comme 2026-05-31.',
  },
  'yield-given-twice': {
    en: 'The yield is given by year and by month. Keep annualKwh or monthlyKwh.',
    fr: 'La production est donnée par année et par mois. Gardez annualKwh ou monthlyKwh.',
  },
  'tenant-lit-over-area': {
    en: 'This is more than the {areaM2} m² of the space. Give the part of its floor that has no fixed lights.',
    fr: 'C’est plus que les {areaM2} m² de l’espace. Indiquez la partie du plancher sans luminaires fixes.',
  },
  'washrooms-too-few': {
    en: '{drained} washrooms drain through heat recovery, which is more than this. Correct either count.',
    fr: '{drained} salles de toilette s’écoulent par un récupérateur, soit plus que ce nombre. Corrigez l’un ou l’autre.',
  },
  'nrcan-mixed-use': {
    en: 'The building holds uses other than dwellings ({count}): {elements}. The guide both bars and allows the residential credits in such a building. They are counted here, subject to your ruling.',
    fr: 'Le bâtiment abrite d’autres usages que des logements ({count}) : {elements}. Le guide interdit et permet à la fois les crédits résidentiels dans un tel bâtiment. Ils sont comptés ici, sous réserve de votre décision.',
  },
  'nrcan-existing-parts': {
    en: 'Marked as existing: {elements}. The addition takes its share of existing equipment, at that equipment’s efficiency, against the usual reference. Check the drawings.',
    fr: 'Indiqués comme existants : {elements}. L’agrandissement prend sa part de l’équipement existant, au rendement de celui-ci, face à la référence habituelle. Vérifiez les plans.',
  },
  'nrcan-occupants-stated': {
    en: 'The occupants are as stated, and not from the table, in both buildings ({count}): {elements}. Check them against the drawings.',
    fr: 'Les occupants sont ceux indiqués, et non ceux du tableau, dans les deux bâtiments ({count}) : {elements}. Vérifiez-les sur les plans.',
  },
  'nrcan-air-excessive': {
    en: 'The design takes in {designLps:0} L/s of outdoor air, over 20 % more than the {standardLps:0} L/s of the standard. The reference has only the standard’s rate, so the excess counts against the design.',
    fr: 'Le projet admet {designLps:0} L/s d’air extérieur, soit plus de 20 % au-delà des {standardLps:0} L/s de la norme. La référence n’a que le débit de la norme; l’excédent pénalise donc le projet.',
  },
  'nrcan-air-short': {
    en: 'Less outdoor air is drawn than the standard asks ({count}): {elements}. Both buildings are modelled at the standard’s rate. Check the ventilation design.',
    fr: 'Les plans prévoient moins d’air extérieur que la norme ({count}) : {elements}. Les deux bâtiments sont modélisés au débit de la norme. Vérifiez la ventilation.',
  },
  'nrcan-air-standard-unusual': {
    en: 'The spaces state {statedLps:0} L/s as the standard’s outdoor air, where the MNECB’s table gives {tableLps:0} L/s. Check the ventilation sheet, since the rule on excess air rests on this figure.',
    fr: 'Les espaces indiquent {statedLps:0} L/s d’air extérieur selon la norme, alors que le tableau du CMNÉB donne {tableLps:0} L/s. Vérifiez la feuille de ventilation, car la règle de l’air excédentaire repose sur ce chiffre.',
  },
  'nrcan-air-not-drawn': {
    en: 'No space gives its outdoor air as drawn, so the design is taken to deliver just what the standard asks. Give designOutdoorAirLps, or check this against the drawings.',
    fr: 'Aucun espace n’indique son air extérieur selon les plans; le projet est donc réputé fournir exactement le débit de la norme. Indiquez designOutdoorAirLps, ou vérifiez sur les plans.',
  },
  'nrcan-appliances-many': {
    en: 'There is more than one appliance of a kind for each 30 m² of dwellings ({count}): {elements}. Check the counts.',
    fr: 'Il y a plus d’un appareil d’un même type par 30 m² de logements ({count}) : {elements}. Vérifiez les nombres.',
  },
  'nrcan-garage-exhaust': {
    en: 'Credit is taken for warming a garage with the building’s exhaust ({count}): {elements}. Check that the local building code allows this.',
    fr: 'Un crédit est pris pour le chauffage d’un garage par l’air extrait du bâtiment ({count}) : {elements}. Vérifiez que le code local le permet.',
  },
  'nrcan-credits-refused': {
    en: 'Some measures miss a condition and earn no credit ({count}): {elements}. The worksheet of what earns no credit gives each reason.',
    fr: 'Certaines mesures ne remplissent pas une condition et ne donnent aucun crédit ({count}) : {elements}. La feuille de ce qui ne donne aucun crédit en indique la raison.',
  },
};

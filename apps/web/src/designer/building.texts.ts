import { defineTexts } from '../shared/texts';

export const FACTS = defineTexts(
  {
    more: 'More facts',
    location: 'Place and province',
    type: 'Type of building',
    lengthM: 'Length of the front',
    widthM: 'Depth, front to back',
    orientationDeg: 'Front faces, from north',
    storeys: 'Storeys above grade',
    storeyHeightM: 'Floor-to-floor height',
    glazingRatio: 'Glazing ratio',
    system: 'Heating and cooling',
    fuel: 'Heating fuel',
    basement: 'Heated basement',
    eachStorey: 'Separate blocks on every storey',
    wallUValue: 'U-value of walls',
    roofUValue: 'U-value of the roof',
    windowUValue: 'U-value of windows',
    shgc: 'Solar heat gain coefficient',
    lightingWPerM2: 'Lighting power',
    outdoorAirLpsPerM2: 'Outdoor air',
  },
  {
    more: 'Autres données',
    location: 'Lieu et province',
    type: 'Type de bâtiment',
    lengthM: 'Longueur de la façade',
    widthM: 'Profondeur du bâtiment',
    orientationDeg: 'Orientation de la façade, depuis le nord',
    storeys: 'Étages hors sol',
    storeyHeightM: 'Hauteur d’étage',
    glazingRatio: 'Taux de fenêtrage',
    system: 'Chauffage et refroidissement',
    fuel: 'Énergie de chauffage',
    basement: 'Sous-sol chauffé',
    eachStorey: 'Blocs distincts à chaque étage',
    wallUValue: 'Coefficient U des murs',
    roofUValue: 'Coefficient U du toit',
    windowUValue: 'Coefficient U des fenêtres',
    shgc: 'Coefficient de gain solaire',
    lightingWPerM2: 'Puissance d’éclairage',
    outdoorAirLpsPerM2: 'Air extérieur',
  },
);

/** In place of the house's words for these steps. */
export const BUILDING_STEPS = defineTexts(
  { build: 'Next: build, and file the as-built' },
  { build: 'Prochaine étape\u00a0: construire, puis le déclarer' },
);

export const BUILDING_LEADS = defineTexts(
  {
    build: 'The design is approved. Once the building stands, certify that it was built as approved.',
    SIGNED_OFF: 'The building was signed off as built. Keep the report and the receipt.',
  },
  {
    build: 'La conception est approuvée. Une fois le bâtiment construit, attestez qu’il l’a été tel qu’approuvé.',
    SIGNED_OFF: 'Le bâtiment a été accepté tel que construit. Conservez le rapport et le reçu.',
  },
);

export const BUILDING_ACTIONS = defineTexts(
  {
    asBuiltLead:
      'No test is asked of a large building. If it differs from the approved design, amend the design first.',
    certifyAsBuilt: 'I certify that the building was built as approved.',
    testReport: 'Report or certificate (optional)',
  },
  {
    asBuiltLead:
      'Aucun essai n’est exigé pour un grand bâtiment. S’il diffère de la conception approuvée, modifiez d’abord celle-ci.',
    certifyAsBuilt: 'J’atteste que le bâtiment a été construit tel qu’approuvé.',
    testReport: 'Rapport ou certificat (facultatif)',
  },
);

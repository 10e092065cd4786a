import type { Catalogue } from './catalogue';

export const NECB_2020: Catalogue = {
  'tier-unknown': {
    en: 'This code has no tier “{found}”. Use one of: {choices}.',
    fr: 'Ce code n’a pas de palier « {found} ». Utilisez l’un de ceux-ci : {choices}.',
  },
  'necb-leakage-to-be-tested': {
    en: 'The design counts on an air leakage of {rate:2} L/(s·m²) at 75 Pa, where the code assumes 1.50. No test has shown this yet, so the flow exponent is 0.60. A test to 3.2.4.2. must confirm it before the building is signed off.',
    fr: 'Le projet compte sur des fuites d’air de {rate:2} L/(s·m²) à 75 Pa, là où le code en suppose 1,50. Aucun essai ne l’a encore montré; l’exposant de débit est donc de 0,60. Un essai selon l’article 3.2.4.2. doit le confirmer avant l’acceptation finale.',
  },
  'necb-leakage-tested': {
    en: 'The model uses a tested air leakage of {rate:2} L/(s·m²) at 75 Pa, with a flow exponent of {exponent:2}. Check both against the report of a test to 3.2.4.2. of this building, as built.',
    fr: 'Le modèle utilise des fuites d’air mesurées de {rate:2} L/(s·m²) à 75 Pa, avec un exposant de débit de {exponent:2}. Vérifiez ces deux valeurs dans le rapport d’un essai selon l’article 3.2.4.2. de ce bâtiment, tel que construit.',
  },
  'as-built-leakage-untested': {
    en: 'The approval counts on an air leakage that is yet to be tested. Open an amendment, enter the measured rate in envelope.airtightness with “basis: tested”, and attach the test report.',
    fr: 'L’approbation repose sur des fuites d’air qui restent à mesurer. Ouvrez une modification, saisissez le taux mesuré dans envelope.airtightness avec « basis: tested » et joignez le rapport d’essai.',
  },
  'necb-thermal-bridges': {
    en: 'This edition counts junctions, parapets, corners, slab edges and structural penetrations in each U-value (3.1.1.7.(1)). The design does not show that it does, and may lose much more heat than its model. Include them, remove envelope.penetrationsM2 and set envelope.declarations.thermalBridges.',
    fr: 'Cette édition compte les jonctions, parapets, angles, rives de dalle et pénétrations structurales dans chaque coefficient U (3.1.1.7. 1)). Le projet ne montre pas qu’il le fait et pourrait perdre bien plus de chaleur que son modèle. Incluez-les, retirez envelope.penetrationsM2 et indiquez envelope.declarations.thermalBridges.',
  },
  'necb-semi-heated-degree-days': {
    en: 'The building is heated to less than 15 °C, so its reference could take U-values from the degree-days below 15 °C (3.2.2.2.(2)). Lintel lacks those and uses the degree-days below 18 °C, which may make the target stricter.',
    fr: 'Le bâtiment est chauffé à moins de 15 °C; sa référence pourrait donc tirer ses coefficients U des degrés-jours sous 15 °C (3.2.2.2. 2)). Lintel ne les a pas et utilise ceux sous 18 °C, ce qui peut rendre la cible plus sévère.',
  },
  'necb-unconditioned-ventilation': {
    en: 'These unconditioned blocks hold spaces but no exhaust fan ({count}): {elements}. This edition counts their ventilation, so enter any fan that they have in hvac.exhaustFans.',
    fr: 'Ces blocs non climatisés renferment des espaces, mais aucun ventilateur d’extraction ({count}) : {elements}. Cette édition compte leur ventilation : saisissez leurs ventilateurs, s’il y en a, dans hvac.exhaustFans.',
  },
};

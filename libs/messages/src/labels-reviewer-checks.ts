import type { Catalogue } from './catalogue';

export const REVIEWER_CHECKS_LABELS: Catalogue = {
  'rule.reviewer-garage-shares-block': { en: 'A garage is a block of its own', fr: 'Un garage forme un bloc distinct' },
  'rule.reviewer-penetrations': {
    en: 'Penetrations without an assembly of their own',
    fr: 'Pénétrations sans ensemble distinct',
  },
  'rule.reviewer-cavity-counted': {
    en: 'Cavity counted with its cladding in a U-value',
    fr: 'Cavité comptée avec son parement dans un coefficient U',
  },
  'rule.reviewer-roof-barely-buried': {
    en: 'Soil on a roof entered as buried',
    fr: 'Sol sur un toit saisi comme enfoui',
  },
  'rule.reviewer-not-condensing': {
    en: 'Efficiency of a boiler not entered as condensing',
    fr: 'Rendement d’une chaudière non déclarée à condensation',
  },
  'rule.reviewer-boiler-stages': { en: 'Stages of one boiler', fr: 'Étages d’une même chaudière' },
  'rule.reviewer-chiller-recovery': {
    en: 'Heat is recovered from a compressor, with a share above 0',
    fr: 'La chaleur est récupérée d’un compresseur, avec une part supérieure à 0',
  },
  'rule.reviewer-heating-undersized': {
    en: 'Heating capacity against the design load',
    fr: 'Puissance de chauffage par rapport à la charge de calcul',
  },
  'rule.reviewer-shared-plant-short': {
    en: 'Capacity of boilers for both space and water heating',
    fr: 'Puissance des chaudières servant au chauffage et à l’eau sanitaire',
  },
  'rule.reviewer-no-energy': {
    en: 'Both simulations give some energy use',
    fr: 'Les deux simulations donnent une consommation',
  },
  'rule.reviewer-exhaust-over-outdoor-air': {
    en: 'Exhaust against outdoor air',
    fr: 'Air évacué par rapport à l’air extérieur',
  },
  'rule.reviewer-supply-under-outdoor-air': {
    en: 'Supply air against the outdoor air in it',
    fr: 'Air soufflé par rapport à l’air extérieur qu’il porte',
  },
  'rule.reviewer-perimeter-unheated': {
    en: 'Perimeter blocks on variable volume have reheat or baseboards',
    fr: 'Les blocs périphériques à volume variable ont un réchauffage ou des plinthes',
  },
  'rule.reviewer-coil-approach': {
    en: 'Supply air above its chilled water',
    fr: 'Écart entre l’air soufflé et son eau glacée',
  },
  'sheet.reviewer-information': { en: 'For the reviewer’s information', fr: 'Pour l’information de l’examinateur' },
  'column.reviewer-remark': { en: 'Remark', fr: 'Remarque' },
  'column.reviewer-elements': { en: 'Elements', fr: 'Éléments' },
  'column.reviewer-value': { en: 'Value', fr: 'Valeur' },
  'column.reviewer-threshold': { en: 'Threshold', fr: 'Seuil' },
  'cell.reviewer-windows-large': { en: 'More window than the reference has', fr: 'Plus de fenêtres que la référence' },
  'cell.reviewer-skylights-large': {
    en: 'More skylight than the reference may have',
    fr: 'Plus de lanterneaux que la référence peut en avoir',
  },
  'cell.reviewer-mass-left-out': {
    en: 'A U-value without layers does not describe the mass',
    fr: 'Un coefficient U sans couches ne décrit pas la masse',
  },
  'cell.reviewer-economizer-none': {
    en: 'No economizer, where the reference may have one',
    fr: 'Aucun économiseur, alors que la référence peut en avoir un',
  },
  'cell.reviewer-dual-duct': {
    en: 'Dual-duct mixing adds to the heating',
    fr: 'Le mélange à double conduit accroît le chauffage',
  },
  'document.engine-permission': {
    en: 'Permission to use Lintel in place of EE4',
    fr: 'Autorisation d’utiliser Lintel au lieu d’EE4',
  },
  'document.drawings': {
    en: 'Latest drawings and specifications, with addenda and change orders',
    fr: 'Derniers plans et devis, avec addendas et avis de modification',
  },
  'document.narrative': {
    en: 'Account of the efficiency features, the zoning, outside calculations and difficulties',
    fr: 'Exposé des mesures d’efficacité, du zonage, des calculs externes et des difficultés',
  },
  'document.ventilation-sheet': {
    en: 'Ventilation sheet: required and design outdoor air, occupants and air per person',
    fr: 'Feuille de ventilation : air extérieur exigé et prévu, occupants et débit par personne',
  },
  'document.weather-permission': {
    en: 'Acceptance of weather from a distant station',
    fr: 'Acceptation des données d’une station météo éloignée',
  },
  'document.ventilation-permission': {
    en: 'Acceptance of another ventilation standard, with a copy and the spaces affected',
    fr: 'Acceptation d’une autre norme de ventilation, avec son texte et les espaces visés',
  },
  'document.hot-water-permission': {
    en: 'Permission for a hot-water load other than the default',
    fr: 'Autorisation d’une charge d’eau chaude autre que celle par défaut',
  },
  'document.technology-permission': {
    en: 'Ruling on a technology that has no set method',
    fr: 'Décision sur une technologie sans méthode établie',
  },
  'document.demand-control-method': {
    en: 'Note on demand-controlled ventilation: sensors, sequence and airflow by space',
    fr: 'Note sur la ventilation à la demande : capteurs, séquence et débit par espace',
  },
  'document.space-function-reasons': {
    en: 'Reasons for the space type that stands in for a special use',
    fr: 'Motifs du type d’espace retenu pour un usage particulier',
  },
  'document.existing-plant': {
    en: 'Drawings of any existing plant that the addition uses, and how it is shared out',
    fr: 'Plans des installations existantes qui servent l’agrandissement, et leur répartition',
  },
  'document.window-calculation': { en: 'Calculation of the window ratings', fr: 'Calcul des cotes des fenêtres' },
  'document.spandrel-calculation': {
    en: 'Calculation of the curtain wall, with its spandrels and mullions',
    fr: 'Calcul du mur-rideau, avec ses tympans et ses meneaux',
  },
  'document.insulation-evaluation': {
    en: 'CCMC evaluation of insulation under 0.024 W/(m·K)',
    fr: 'Évaluation par le CCMC d’un isolant de moins de 0,024 W/(m·K)',
  },
  'document.purchased-heat-test': {
    en: 'Proof that purchased heat is over 80% efficient',
    fr: 'Preuve que la chaleur achetée dépasse 80 % de rendement',
  },
  'required.title': { en: 'Required documents ({count})', fr: 'Documents exigés ({count})' },
  'required.note': {
    en: 'Each must be attached, or waived by an official, before approval. Lintel does not read the files.',
    fr: 'Chacun doit être joint, ou faire l’objet d’une dispense, avant l’approbation. Lintel ne lit pas les fichiers.',
  },
  'required.status': { en: 'On file', fr: 'Au dossier' },
  'required.missing': { en: 'Missing', fr: 'Manquant' },
  'required.late': { en: 'Dated after submission', fr: 'Daté d’après la soumission' },
  'required.supplied': { en: 'Attached', fr: 'Joint' },
  'required.waived': { en: 'Waived', fr: 'Dispensé' },
  'required.permission': {
    en: 'a permission, dated before submission',
    fr: 'autorisation, datée d’avant la soumission',
  },
  'document.tariff-derivation': {
    en: 'How the tariffs were derived, with any supply contract',
    fr: 'Établissement des tarifs, avec tout contrat d’approvisionnement',
  },
  'document.as-built-drawings': {
    en: 'Full drawings of the building as it stands',
    fr: 'Plans complets du bâtiment existant',
  },
  'document.health-care-airflows': {
    en: 'Health-care standard, with the airflows, pressure drops and filter data',
    fr: 'Norme de soins de santé, avec les débits, les pertes de charge et les données des filtres',
  },
  'document.drain-water-test': {
    en: 'Independent laboratory report on the drain-water exchanger, signed by an engineer',
    fr: 'Rapport d’un laboratoire indépendant sur l’échangeur des eaux grises, signé par un ingénieur',
  },
  'document.heat-recovery-rating': {
    en: 'Test data or calculation of the heat recovery effectiveness',
    fr: 'Essai ou calcul de l’efficacité de la récupération de chaleur',
  },
  'document.suite-lighting-table': {
    en: 'Table of the lighting in the suites, room by room',
    fr: 'Tableau de l’éclairage des logements, pièce par pièce',
  },
  'document.energy-yield': {
    en: 'Report of the software that gave the on-site yield',
    fr: 'Rapport du logiciel qui a donné la production sur place',
  },
};

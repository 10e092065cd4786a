/** The report of NRCan's validation of new building designs, in English and French. */
export const REPORT_VALIDATION_PROGRAMME = {
  'edition.nrcan-validation-2008': [
    'NRCan’s validation of new building designs, 2008',
    'Validation de la conception des bâtiments neufs de RNCan, 2008',
  ],
  'nrcan.title': ['Design validation report', 'Rapport de validation de la conception'],
  'nrcan.proposed': ['Proposed, as compared', 'Proposé, tel que comparé'],
  'nrcan.reference': ['Reference, as compared', 'Référence, telle que comparée'],
  'nrcan.saving': ['Saving (25 % is needed)', 'Économie (25 % exigés)'],
  'nrcan.comparison': [
    'These results compare two buildings under standard conditions. They do not forecast energy use or bills, and they are no validation by Natural Resources Canada.',
    'Ces résultats comparent deux bâtiments dans des conditions normalisées. Ils ne prévoient ni la consommation ni les factures, et ne valent pas validation par Ressources naturelles Canada.',
  ],
  'nrcan.simulated': [
    'The tables below show the simulations, before the process loads come out and the other terms above go in.',
    'Les tableaux suivants montrent les simulations, avant le retrait des procédés et l’ajout des autres termes ci-dessus.',
  ],
  'nrcan.chapter.air': ['Outdoor air', 'Air extérieur'],
  'nrcan.chapter.credits': ['Credits and adjustments', 'Crédits et rajustements'],
  'nrcan.chapter.readings': ['How the guide is applied', 'Application du guide'],
  'nrcan.noCredits': ['None is taken.', 'Aucun n’est pris.'],
  'nrcan.certify.input': [
    'The design file matches the latest drawings and specifications, and holds every conditioned space.',
    'Le fichier du projet correspond aux derniers plans et devis, et comprend tous les espaces climatisés.',
  ],
  'nrcan.certify.mandatory': [
    'The design meets the mandatory provisions of the Model National Energy Code for Buildings 1997.',
    'Le projet respecte les dispositions obligatoires du Code modèle national de l’énergie pour les bâtiments 1997.',
  ],
} as const;

/** The report of MNECB 1997, Chapter 6. English, then French. */
export const REPORT_MNECB = {
  'edition.mnecb-1997': [
    'Model National Energy Code of Canada for Buildings 1997',
    'Code modèle national de l’énergie pour les bâtiments – Canada 1997',
  ],
  'mnecb.title': ['Performance compliance report', 'Rapport de conformité par la performance'],
  'mnecb.title.unmet': [
    'Non-compliance report: NOT FOR CODE COMPLIANCE',
    'Rapport de non-conformité\u00a0: NON VALABLE POUR LA CONFORMITÉ AU CODE',
  ],
  'mnecb.title.trial': [
    'Trial analysis: NOT FOR CODE COMPLIANCE',
    'Analyse d’essai\u00a0: NON VALABLE POUR LA CONFORMITÉ AU CODE',
  ],
  'mnecb.use': ['Adjusted energy use (proposed)', 'Consommation pondérée (proposé)'],
  'mnecb.target': ['Adjusted energy target (reference)', 'Consommation cible pondérée (référence)'],
  'mnecb.complies': [
    'The design analysed here is within its energy budget, and complies with the Code.',
    'Le projet analysé respecte son budget énergétique et est conforme au Code.',
  ],
  'mnecb.withinTarget': [
    'The design is within its energy budget, but another check is not met, so it is not shown to comply with the Code.',
    'Le projet respecte son budget énergétique, mais une autre vérification n’est pas satisfaite\u00a0: sa conformité au Code n’est pas établie.',
  ],
  'mnecb.overTarget': [
    'The design analysed here exceeds its energy budget, and does not comply with the Code.',
    'Le projet analysé dépasse son budget énergétique et n’est pas conforme au Code.',
  ],
  'mnecb.unmetHours': [
    'A block counts as heated when it is too cold for no more than the hours shown under the findings. An hour is too cold at 0.56 K under the throttling range.',
    'Un bloc est réputé chauffé s’il n’est pas trop froid plus longtemps que la limite donnée dans les constats. Une heure est trop froide à 0,56 K sous la bande proportionnelle.',
  ],
  'mnecb.certify.analysis': ['the analysis follows Part 8 of the Code;', 'l’analyse suit la partie 8 du Code;'],
  'mnecb.certify.input': [
    'its input truly describes the design that is submitted for approval;',
    'ses données décrivent fidèlement le projet soumis à l’approbation;',
  ],
  'mnecb.certify.rest': [
    'the design meets every other requirement of Part 8.',
    'le projet respecte toutes les autres exigences de la partie 8.',
  ],
} as const;

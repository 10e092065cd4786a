import { defineTexts } from '../shared/texts';

export const WELCOME = defineTexts(
  {
    title: 'Does this building meet the energy code?',
    lead: 'Lintel works out the answer for a building permit, shows the clause behind every figure, and keeps a record that can be checked years later.',
    how: 'How it works',
    design: 'The designer brings a design',
    designText:
      'From a HOT2000 or gbXML file, a workbook, an example or a few facts. The verdict moves as the design changes.',
    review: 'The official decides',
    reviewText:
      'Each figure stands beside its limit, and the design beside the reference building that the code prescribes.',
    audit: 'The auditor can check',
    auditText: 'Every step is on record. A decision can be calculated again, to confirm that it gives the same result.',
    uncertified: 'No authority has certified Lintel',
    uncertifiedText:
      'It covers houses, under Section 9.36 of the BC Building Code 2024 and the Model National Energy Code for Houses 1997, and large buildings, under the National Energy Code of Canada for Buildings 2011 and 2020, its model code of 1997 and NRCan’s design validation of 2008. Ask your jurisdiction whether it accepts these results. The decision is always the official’s.',
    demo: 'Try the demo',
    demoLead: 'No password is needed. Every person and permit here is fictitious.',
    signIn: 'Sign in',
    verify: 'Verify a decision',
  },
  {
    title: 'Ce bâtiment respecte-t-il le code de l’énergie?',
    lead: 'Lintel calcule la réponse pour un permis de construire, montre l’article derrière chaque chiffre et tient un registre vérifiable des années plus tard.',
    how: 'Le fonctionnement',
    design: 'Le concepteur présente un projet',
    designText:
      'À partir d’un fichier HOT2000 ou gbXML, d’un classeur, d’un exemple ou de quelques données. Le verdict suit chaque modification.',
    review: 'L’agent du bâtiment décide',
    reviewText: 'Chaque chiffre côtoie sa limite, et le projet côtoie le bâtiment de référence que prescrit le code.',
    audit: 'Le vérificateur peut contrôler',
    auditText: 'Chaque étape est consignée. Une décision peut être recalculée pour confirmer le même résultat.',
    uncertified: 'Aucune autorité n’a certifié Lintel',
    uncertifiedText:
      'Il traite les maisons, selon la section 9.36 du Code du bâtiment de la C.-B. 2024 et le Code modèle national de l’énergie pour les habitations 1997, et les grands bâtiments, selon le Code national de l’énergie pour les bâtiments 2011 et 2020, son code modèle de 1997 et la validation des conceptions de RNCan de 2008. Demandez à votre autorité si elle accepte ces résultats. La décision revient toujours à l’agent.',
    demo: 'Essayer la démo',
    demoLead: 'Aucun mot de passe n’est requis. Toutes les personnes et tous les permis sont fictifs.',
    signIn: 'Se connecter',
    verify: 'Vérifier une décision',
  },
);

export const TRY_AS = defineTexts(
  {
    DESIGNER: 'Try as designer',
    OFFICIAL: 'Try as official',
    AUDITOR: 'Try as auditor',
    ADMINISTRATOR: 'Try as administrator',
  },
  {
    DESIGNER: 'Essayer comme concepteur',
    OFFICIAL: 'Essayer comme agent',
    AUDITOR: 'Essayer comme vérificateur',
    ADMINISTRATOR: 'Essayer l’administration',
  },
);

export const TRY_FIRST = defineTexts(
  {
    DESIGNER: 'Start here. Open a draft, change a wall’s insulation, and watch the margins move.',
    OFFICIAL: 'Take a submission from the queue, and see what stands between it and approval.',
    AUDITOR: 'Open an approval, walk back through its history, and replay it.',
    ADMINISTRATOR: 'Schedule a higher step for next year, or invite a colleague.',
  },
  {
    DESIGNER: 'Commencez ici. Ouvrez un brouillon, modifiez l’isolant d’un mur et voyez les marges bouger.',
    OFFICIAL: 'Prenez un dossier dans la file d’attente et voyez ce qui empêche de l’approuver.',
    AUDITOR: 'Ouvrez une approbation, remontez son historique et recalculez-la.',
    ADMINISTRATOR: 'Prévoyez une étape plus élevée pour l’an prochain, ou invitez un collègue.',
  },
);

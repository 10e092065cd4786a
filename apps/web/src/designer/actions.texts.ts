import { defineTexts } from '../shared/texts';

export const ACTIONS = defineTexts(
  {
    submit: 'Certify and submit',
    confirmSubmit: 'Submit for review',
    submitLead:
      'The jurisdiction will see this revision, those before it and the attached documents. The first submission fixes the code and step that apply.',
    notComplying:
      'This revision has not been shown to comply. An official can approve it only once it does, or with an alternative solution or an exemption.',
    certify: (revision: number) => `I certify that revision ${revision} describes the building.`,
    withdraw: 'Withdraw',
    confirmWithdraw: 'Withdraw for good',
    withdrawAll: 'This ends the application and cannot be undone. Its record is kept.',
    withdrawStage: 'This ends the amendment or as-built under way. The earlier approval stays in force.',
    withdrawReason: 'Reason (optional)',
    amend: 'Amend the design',
    confirmAmend: 'Open the amendment',
    amendLead: 'You can then change the design and submit it again. The approval stays in force meanwhile.',
    amendReason: 'What is changing, and why',
    asBuilt: 'File the as-built',
    confirmAsBuilt: 'Submit for sign-off',
    asBuiltLead:
      'The approved design is checked again with the result of the blower door test, and nothing else changed.',
    ach50: 'Air changes an hour at 50 Pa',
    leakageAreaCm2: 'Leakage area at 10 Pa, cm² (optional)',
    flowExponent: 'Flow exponent (optional)',
    notANumber: 'Enter a number such as 1.5, with no comma for thousands.',
    method: 'Test of an attached house',
    noMethod: 'Not stated',
    guarded: 'Guarded',
    unguarded: 'Unguarded',
    testReport: 'Test report',
    attachedReports: 'Reports already attached',
    certifyAsBuilt: 'I certify that the house was built as approved, and tested as stated.',
  },
  {
    submit: 'Attester et soumettre',
    confirmSubmit: 'Soumettre à l’examen',
    submitLead:
      'L’autorité compétente verra cette révision, les précédentes et les documents joints. Le premier dépôt fixe le code et l’étape applicables.',
    notComplying:
      'La conformité de cette révision n’est pas démontrée. Un agent ne peut l’approuver qu’une fois conforme, ou avec une solution de rechange ou une exemption.',
    certify: (revision: number) => `J’atteste que la révision ${revision} décrit le bâtiment.`,
    withdraw: 'Retirer',
    confirmWithdraw: 'Retirer définitivement',
    withdrawAll: 'Le retrait met fin à la demande et ne peut être annulé. Le dossier est conservé.',
    withdrawStage:
      'Le retrait met fin à la modification ou à la déclaration en cours. L’approbation antérieure reste en vigueur.',
    withdrawReason: 'Motif (facultatif)',
    amend: 'Demander une modification',
    confirmAmend: 'Ouvrir la modification',
    amendLead:
      'Vous pourrez changer la conception et la soumettre de nouveau. L’approbation reste en vigueur entre-temps.',
    amendReason: 'Ce qui change, et pourquoi',
    asBuilt: 'Déclarer l’ouvrage tel que construit',
    confirmAsBuilt: 'Soumettre pour acceptation',
    asBuiltLead:
      'La conception approuvée est vérifiée de nouveau avec le résultat de l’essai d’infiltrométrie, sans autre changement.',
    ach50: 'Renouvellements d’air par heure à 50 Pa',
    leakageAreaCm2: 'Aire de fuite à 10 Pa, cm² (facultatif)',
    flowExponent: 'Exposant de débit (facultatif)',
    notANumber: 'Entrez un nombre comme 1,5, avec deux décimales au plus.',
    method: 'Essai d’une maison attenante',
    noMethod: 'Non précisé',
    guarded: 'Avec équilibrage des pressions',
    unguarded: 'Sans équilibrage des pressions',
    testReport: 'Rapport d’essai',
    attachedReports: 'Rapports déjà joints',
    certifyAsBuilt: 'J’atteste que la maison a été construite telle qu’approuvée, et mise à l’essai comme indiqué.',
  },
);

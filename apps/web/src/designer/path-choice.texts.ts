import { defineTexts } from '../shared/texts';

export const PATH_CHOICE = defineTexts(
  {
    title: 'Compliance path',
    lead: 'The jurisdiction leaves this choice to you. Your first submission for review fixes it.',
  },
  {
    title: 'Méthode de conformité',
    lead: 'L’autorité vous laisse ce choix. Votre première soumission pour examen le fixe.',
  },
);

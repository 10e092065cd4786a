import { defineTexts } from '../shared/texts';

export const VERIFY = defineTexts(
  {
    title: 'Verify a decision',
    lead: 'Find out whether a decision is genuine and still stands. You need no account.',
    code: 'Verification code',
    hint: 'It is printed on the decision’s report. Case, spaces and dashes do not matter.',
    verify: 'Verify',
    stands: 'This decision is genuine and still stands',
    standsDetail: 'It may be an approval or a refusal: the code confirms the decision, not what a copy says of it.',
    superseded: 'This decision is genuine, but a later one has replaced it',
    supersededDetail: 'Ask for the report of the latest decision.',
    revoked: 'This decision is genuine, but it has been revoked',
    revokedDetail: 'Do not rely on it. The building authority can tell you more.',
    unknown: 'No decision has this code',
    unknownDetail: 'Check it against the report. If it is as printed, the report was not issued by this server.',
    unavailable: 'The code cannot be checked right now',
    unavailableDetail: 'This says nothing about the decision. Try again later.',
  },
  {
    title: 'Vérifier une décision',
    lead: 'Voyez si une décision est authentique et toujours en vigueur. Aucun compte n’est requis.',
    code: 'Code de vérification',
    hint: 'Il figure sur le rapport de la décision. La casse, les espaces et les tirets sont sans importance.',
    verify: 'Vérifier',
    stands: 'Cette décision est authentique et toujours en vigueur',
    standsDetail:
      'Il peut s’agir d’une approbation ou d’un refus : le code confirme la décision, non ce qu’en dit une copie.',
    superseded: 'Cette décision est authentique, mais une décision ultérieure la remplace',
    supersededDetail: 'Demandez le rapport de la décision la plus récente.',
    revoked: 'Cette décision est authentique, mais elle a été révoquée',
    revokedDetail: 'Ne vous y fiez pas. L’autorité compétente peut vous renseigner.',
    unknown: 'Aucune décision ne porte ce code',
    unknownDetail: 'Comparez-le au rapport. S’il est bien transcrit, le rapport ne provient pas de ce serveur.',
    unavailable: 'Le code ne peut pas être vérifié pour le moment',
    unavailableDetail: 'Cela ne dit rien de la décision. Réessayez plus tard.',
  },
);

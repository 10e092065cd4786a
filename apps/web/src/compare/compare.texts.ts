import { defineTexts } from '../shared/texts';

export const COMPARE = defineTexts(
  {
    title: 'Under other editions',
    lead: 'For information only. It is worked out in your browser, is not recorded, and is not the verdict of record.',
    editions: 'Editions to compare',
    choose: 'Choose the editions to show side by side.',
    figure: 'Figure',
    required: 'Required here',
    obstacles: 'What blocks it',
    nothing: 'Nothing',
    working: (edition: string, number: number, of: number) => `Checking under ${edition} (${number} of ${of})`,
    waits: 'The comparison waits for a design without problems.',
    failed: 'The comparison could not be worked out.',
    noDesign: 'There is no design to compare yet.',
  },
  {
    title: 'Selon d’autres éditions',
    lead: 'À titre indicatif. Ce calcul se fait dans votre navigateur, n’est pas consigné et n’est pas le verdict officiel.',
    editions: 'Éditions à comparer',
    choose: 'Choisissez les éditions à présenter côte à côte.',
    figure: 'Donnée',
    required: 'Exigée ici',
    obstacles: 'Ce qui bloque',
    nothing: 'Rien',
    working: (edition, number, of) => `Vérification selon ${edition} (${number} sur ${of})`,
    waits: 'La comparaison attend une conception sans erreur.',
    failed: 'La comparaison n’a pas pu être calculée.',
    noDesign: 'Il n’y a pas encore de conception à comparer.',
  },
);

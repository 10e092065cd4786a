import { defineTexts } from './texts';

export const FILE_DROP = defineTexts(
  {
    drop: 'Drag and drop here, or',
    browse: 'Browse…',
    combined: (count: number) =>
      `These ${count} files will be added up as one building. If one replaces another, remove the old one.`,
    limit: (mb: number) => `Up to ${mb} MB.`,
    tooLarge: (mb: number) => `That is more than ${mb} MB in all. Choose a smaller file.`,
    oneOnly: 'Choose one file at a time.',
    unreadable: 'That could not be read. Choose a file, not a folder.',
    remove: (name: string) => `Remove ${name}`,
  },
  {
    drop: 'Glissez-déposez ici, ou',
    browse: 'Parcourir…',
    combined: (count: number) =>
      `Ces ${count} fichiers seront réunis en un seul bâtiment. Si l’un en remplace un autre, enlevez l’ancien.`,
    limit: (mb: number) => `Jusqu’à ${mb} Mo.`,
    tooLarge: (mb: number) => `Le tout dépasse ${mb} Mo. Choisissez un fichier plus petit.`,
    oneOnly: 'Choisissez un seul fichier à la fois.',
    unreadable: 'La lecture a échoué. Choisissez un fichier, et non un dossier.',
    remove: (name: string) => `Enlever ${name}`,
  },
);

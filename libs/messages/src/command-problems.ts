import type { Catalogue } from './catalogue';

export const COMMAND_PROBLEMS: Catalogue = {
  'file-not-found': {
    en: 'There is no such file or folder. Check the path.',
    fr: 'Ce fichier ou ce dossier n’existe pas. Vérifiez le chemin.',
  },
  'file-is-folder': { en: 'This is a folder. Name a file.', fr: 'Il s’agit d’un dossier. Indiquez un fichier.' },
  'file-denied': {
    en: 'Permission was denied. Check who may use the file and its folder.',
    fr: 'L’accès a été refusé. Vérifiez les droits du fichier et de son dossier.',
  },
  'file-unusable': {
    en: 'The system cannot use this file ({reason}). Check the path and the disk.',
    fr: 'Le système ne peut utiliser ce fichier ({reason}). Vérifiez le chemin et le disque.',
  },
  'output-is-input': {
    en: 'This would overwrite the file being imported. Choose another name.',
    fr: 'Le fichier à importer serait écrasé. Choisissez un autre nom.',
  },
};

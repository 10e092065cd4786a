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
    en: 'This would overwrite a file that is being read. Choose another name.',
    fr: 'Un des fichiers à lire serait écrasé. Choisissez un autre nom.',
  },
  'output-misnamed': {
    en: 'Give this file a name that ends in one of: {endings}.',
    fr: 'Donnez à ce fichier un nom qui se termine par\u00a0: {endings}.',
  },
  'uploads-count': { en: 'Send from 1 to {limit} files.', fr: 'Envoyez de 1 à {limit} fichiers.' },
  'codes-mixed': {
    en: 'No design fits both the editions for houses ({houses}) and those for large buildings ({buildings}). Name editions of one kind.',
    fr: 'Aucune conception ne relève à la fois des éditions pour les maisons ({houses}) et de celles pour les grands bâtiments ({buildings}). Nommez des éditions d’un seul genre.',
  },
  'summary-file': { en: 'File', fr: 'Fichier' },
  'summary-outcome': { en: 'Outcome', fr: 'Résultat' },
  'summary-tier': { en: 'Highest tier', fr: 'Palier atteint' },
  'summary-step': { en: 'Highest step', fr: 'Étape atteinte' },
  'summary-proposed': { en: 'Proposed, GJ', fr: 'Proposée, GJ' },
  'summary-reference': { en: 'Reference, GJ', fr: 'Référence, GJ' },
  'summary-weather': { en: 'Weather', fr: 'Météo' },
  'summary-warnings': { en: 'Warnings', fr: 'Avertissements' },
  'summary-unmet': { en: 'Not met', fr: 'Non respecté' },
  'summary-estimated': { en: 'ESTIMATED', fr: 'ESTIMÉE' },
  'summary-bad-input': { en: 'BAD INPUT', fr: 'DONNÉES ERRONÉES' },
  'summary-failure': { en: 'LINTEL FAILED', fr: 'ÉCHEC DE LINTEL' },
  'summary-counts': {
    en: '{total} files. Comply: {passed}. Do not comply: {failed}. Undetermined: {undetermined}. Not checked: {unchecked}.',
    fr: '{total} fichiers. Conformes\u00a0: {passed}. Non conformes\u00a0: {failed}. Indéterminés\u00a0: {undetermined}. Non vérifiés\u00a0: {unchecked}.',
  },
  'weather-from-library': {
    en: 'Weather from your library: {station} ({source}), {km:0} km from {place}.',
    fr: 'Météo de votre bibliothèque\u00a0: {station} ({source}), à {km:0} km de {place}.',
  },
  'weather-fetching': { en: 'Downloading {name}…', fr: 'Téléchargement de {name}…' },
  'weather-installed': {
    en: 'Installed {station}, {province} ({source}) in {place}.',
    fr: 'Station {station}, {province} ({source}) installée dans {place}.',
  },
  'weather-replaced': { en: 'It replaces {station} ({source}).', fr: 'Elle remplace {station} ({source}).' },
  'weather-listed': { en: 'Stations in {place}: {count}.', fr: 'Stations dans {place}\u00a0: {count}.' },
  'weather-none': {
    en: 'There is no weather in {place}. Install some with “lintel weather add” or “lintel weather fetch”.',
    fr: 'Il n’y a aucune météo dans {place}. Installez-en avec « lintel weather add » ou « lintel weather fetch ».',
  },
  'weather-library-unusable': {
    en: 'The weather library cannot be used ({reason}). Check the folder, or set LINTEL_WEATHER_DIR to another.',
    fr: 'La bibliothèque météo est inutilisable ({reason}). Vérifiez le dossier, ou indiquez-en un autre dans LINTEL_WEATHER_DIR.',
  },
  'weather-library-damaged': {
    en: 'This entry of the weather library is damaged. Delete it, and add its station again.',
    fr: 'Cette entrée de la bibliothèque météo est endommagée. Supprimez-la et ajoutez de nouveau sa station.',
  },
  'weather-address-invalid': {
    en: 'Give --from an http or https address, without a user name or password.',
    fr: 'Donnez à --from une adresse http ou https, sans nom d’utilisateur ni mot de passe.',
  },
  'weather-name-invalid': {
    en: 'Give the name of a published file, such as CAN_ON_Toronto.Intl.AP.716240_CWEC2020. Its folder goes in --from.',
    fr: 'Donnez le nom d’un fichier publié, par exemple CAN_ON_Toronto.Intl.AP.716240_CWEC2020. Son dossier va dans --from.',
  },
  'weather-not-published': {
    en: 'There is no file at {url}. Check --from, and give the whole name, such as CAN_ON_Toronto.Intl.AP.716240_CWEC2020.',
    fr: 'Il n’y a aucun fichier à {url}. Vérifiez --from et donnez le nom complet, par exemple CAN_ON_Toronto.Intl.AP.716240_CWEC2020.',
  },
  'weather-download-refused': {
    en: '{url} answered with status {status}. Try later, or give another address with --from.',
    fr: '{url} a répondu par le code {status}. Réessayez plus tard, ou donnez une autre adresse avec --from.',
  },
  'weather-download-slow': {
    en: '{url} did not arrive within {seconds} s. Try again, or raise --timeout.',
    fr: '{url} n’est pas arrivé en {seconds} s. Réessayez, ou augmentez --timeout.',
  },
  'weather-download-failed': {
    en: '{url} could not be downloaded ({reason}). Check the connection, or download it yourself and use “lintel weather add”.',
    fr: '{url} n’a pu être téléchargé ({reason}). Vérifiez la connexion, ou téléchargez-le vous-même et utilisez « lintel weather add ».',
  },
  'weather-zip-damaged': {
    en: 'This is no zip, or a truncated or damaged one ({detail}). Check the address, and download it again.',
    fr: 'Ce n’est pas un fichier zip, ou il est tronqué ou endommagé ({detail}). Vérifiez l’adresse et téléchargez-le de nouveau.',
  },
  'weather-zip-unclear': {
    en: 'The zip holds {count} EPW files, and needs exactly one. Unpack it, and add the files that you want.',
    fr: 'Le fichier zip contient {count} fichiers EPW, et il en faut exactement un. Décompressez-le et ajoutez les fichiers voulus.',
  },
  'weather-zip-crowded': {
    en: 'The zip holds more than {limit} files. Unpack it, and add the EPW files that you want.',
    fr: 'Le fichier zip contient plus de {limit} fichiers. Décompressez-le et ajoutez les fichiers EPW voulus.',
  },
};

import type { Catalogue } from './catalogue';

export const BUNDLES: Catalogue = {
  'bundle-too-large': {
    en: 'The zip holds more than the limit of {limitMB} MB. Check that it is the right file.',
    fr: 'Le zip dépasse la limite de {limitMB} Mo. Vérifiez qu’il s’agit du bon fichier.',
  },
  'bundle-expands': {
    en: 'The zip would expand far more than any bundle does, so it was not unpacked. Download the bundle again.',
    fr: 'Le zip se décompresserait bien plus qu’aucun dossier de preuve; il n’a pas été ouvert. Téléchargez le dossier de nouveau.',
  },
  'bundle-too-many-files': {
    en: 'The zip holds more than the limit of {limit} files. Check that it is the right file.',
    fr: 'Le zip dépasse la limite de {limit} fichiers. Vérifiez qu’il s’agit du bon fichier.',
  },
  'bundle-path-unsafe': {
    en: 'The entry "{path}" could be unpacked outside its folder or under another name. Do not unpack this zip. Download the bundle again.',
    fr: 'L’entrée «\u00a0{path}\u00a0» pourrait être extraite hors de son répertoire ou sous un autre nom. N’ouvrez pas ce zip. Téléchargez le dossier de nouveau.',
  },
  'bundle-path-repeated': {
    en: 'The zip holds "{path}" twice. Download the bundle again.',
    fr: 'Le zip contient «\u00a0{path}\u00a0» deux fois. Téléchargez le dossier de nouveau.',
  },
  'bundle-not-zip': {
    en: 'The file is not a zip, or is damaged ({detail}). Download the bundle again.',
    fr: 'Le fichier n’est pas un zip, ou il est endommagé ({detail}). Téléchargez le dossier de nouveau.',
  },
  'bundle-not-one': {
    en: 'This zip has no manifest.json at its top, so it is not a bundle. Give the zip as it was downloaded.',
    fr: 'Ce zip n’a pas de manifest.json à sa racine\u00a0: ce n’est pas un dossier de preuve. Donnez le zip tel qu’il a été téléchargé.',
  },
  'bundle-format-unknown': {
    en: 'This version of Lintel cannot read the format "{format}". Upgrade it.',
    fr: 'Cette version de Lintel ne lit pas le format «\u00a0{format}\u00a0». Mettez-la à jour.',
  },
  'bundle-key-invalid': {
    en: '--key takes the ledger’s public key (NAME+ID+KEY), its fingerprint of 64 digits, or a file that holds either.',
    fr: '--key attend la clé publique du registre (NOM+ID+CLÉ), son empreinte de 64 chiffres ou un fichier qui contient l’une des deux.',
  },
  'bundle-needs-drafts': {
    en: 'This decision’s history holds revisions that the firm has not submitted, so only the firm can download its bundle.',
    fr: 'L’historique de cette décision contient des révisions que la firme n’a pas soumises; elle seule peut en télécharger le dossier de preuve.',
  },

  'bundle-signature-invalid': {
    en: 'The manifest’s signature does not hold: manifest.json, manifest.sig or keys.json was changed.',
    fr: 'La signature du manifeste n’est pas valide\u00a0: manifest.json, manifest.sig ou keys.json a été modifié.',
  },
  'bundle-other-signer': {
    en: 'The bundle was signed neither by the key that you gave nor by one that took over from it. If it is older than that key, give the key of its day.',
    fr: 'Le dossier n’est signé ni par la clé donnée ni par une clé qui lui a succédé. S’il est antérieur à cette clé, donnez celle de l’époque.',
  },
  'bundle-file-missing': { en: '{path} is missing.', fr: 'Il manque {path}.' },
  'bundle-file-added': { en: '{path} does not belong in the bundle.', fr: '{path} ne fait pas partie du dossier.' },
  'bundle-file-altered': {
    en: '{path} was changed after the bundle was signed.',
    fr: '{path} a été modifié après la signature du dossier.',
  },
  'bundle-file-malformed': {
    en: '{path} does not have the form that the format requires.',
    fr: '{path} n’a pas la forme qu’exige le format.',
  },
  'bundle-file-not-named': {
    en: '{path} is not the file that the events name.',
    fr: '{path} n’est pas le fichier que désignent les événements.',
  },
  'bundle-too-many-events': {
    en: '{path} holds more than the limit of {limit} events.',
    fr: '{path} dépasse la limite de {limit} événements.',
  },
  'bundle-checkpoint-invalid': {
    en: 'The checkpoint is not signed by the ledger’s key.',
    fr: 'Le point de contrôle n’est pas signé par la clé du registre.',
  },
  'bundle-not-in-ledger': {
    en: 'The proof does not show that the events of {path} are in the ledger.',
    fr: 'La preuve ne montre pas que les événements de {path} figurent au registre.',
  },
  'bundle-other-decision': {
    en: 'The events are not those of the decision that the manifest names.',
    fr: 'Les événements ne sont pas ceux de la décision que désigne le manifeste.',
  },
  'bundle-event-withheld': {
    en: 'Event {version} of {path} ({type}) is withheld, but the decision may rest on it.',
    fr: 'L’événement {version} de {path} ({type}) est masqué, alors que la décision peut en dépendre.',
  },
  'bundle-unreadable': {
    en: 'The events, or the calculator’s answer, make no sense: {detail}',
    fr: 'Les événements ou la réponse du calculateur sont incohérents\u00a0: {detail}',
  },

  'bundle-verifies': { en: 'The bundle verifies.', fr: 'Le dossier de preuve est vérifié.' },
  'bundle-verifies-unconfirmed': {
    en: 'The bundle verifies, but its signer is unconfirmed.',
    fr: 'Le dossier de preuve est vérifié, mais son signataire n’est pas confirmé.',
  },
  'bundle-does-not-verify': { en: 'The bundle does NOT verify.', fr: 'Le dossier de preuve N’EST PAS vérifié.' },
  'bundle-submission': {
    en: 'Submission: {title} ({submissionId}), to {jurisdiction}',
    fr: 'Demande\u00a0: {title} ({submissionId}), adressée à {jurisdiction}',
  },
  'bundle-decision': {
    en: 'Decision {number}: {kind} of revision {revision}, at {at}, by official {by}',
    fr: 'Décision {number}\u00a0: {kind} de la révision {revision}, le {at}, par l’agent {by}',
  },
  'bundle-kind-approval': { en: 'approval', fr: 'approbation' },
  'bundle-kind-refusal': { en: 'refusal', fr: 'refus' },
  'bundle-kind-as-built-sign-off': { en: 'as-built sign-off', fr: 'attestation de l’ouvrage fini' },
  'bundle-outcome-complies': { en: 'complies', fr: 'conforme' },
  'bundle-outcome-does-not-comply': { en: 'does not comply', fr: 'non conforme' },
  'bundle-outcome-undetermined': { en: 'undetermined', fr: 'indéterminé' },
  'bundle-result': {
    en: 'Result, calculated again and identical: {outcome} ({resultHash})',
    fr: 'Résultat, recalculé et identique\u00a0: {outcome} ({resultHash})',
  },
  'bundle-no-result': {
    en: 'This refusal rests on no result, so nothing was calculated.',
    fr: 'Ce refus ne repose sur aucun résultat; rien n’a été calculé.',
  },
  'bundle-events': {
    en: 'Events: {events}, of which {withheldEvents} withheld, in the ledger {origin} at size {size}',
    fr: 'Événements\u00a0: {events}, dont {withheldEvents} masqués, dans le registre {origin} de taille {size}',
  },
  'bundle-calculator-installed': {
    en: 'Calculator: the one installed here ({hash})',
    fr: 'Calculateur\u00a0: celui qui est installé ici ({hash})',
  },
  'bundle-calculator-sandbox': {
    en: 'Calculator: the bundle’s own, run in the sandbox. Nothing here shows that it is a release of Lintel ({hash})',
    fr: 'Calculateur\u00a0: celui du dossier, exécuté dans le bac à sable. Rien ici ne montre qu’il s’agit d’une version de Lintel ({hash})',
  },
  'bundle-progress': {
    en: 'Calculating in the sandbox: {seconds} s of at most {limit} s',
    fr: 'Calcul dans le bac à sable\u00a0: {seconds} s sur {limit} s au plus',
  },
  'bundle-signer': { en: 'Signer: {key}', fr: 'Signataire\u00a0: {key}' },
  'bundle-fingerprint': { en: 'Fingerprint: {hash}', fr: 'Empreinte\u00a0: {hash}' },
  'bundle-signer-confirmed': {
    en: 'The signer is confirmed by the key that you gave.',
    fr: 'La clé que vous avez donnée confirme le signataire.',
  },
  'bundle-signer-unconfirmed': {
    en: 'The signer is UNCONFIRMED: anyone can make a key and sign a bundle. Get the key from the authority itself, and give it with --key.',
    fr: 'Le signataire N’EST PAS CONFIRMÉ\u00a0: n’importe qui peut créer une clé et signer un dossier. Obtenez la clé de l’autorité elle-même et donnez-la avec --key.',
  },
  'bundle-standing-unknown': {
    en: 'A bundle does not show whether the decision was later revoked or superseded.',
    fr: 'Un dossier de preuve n’indique pas si la décision a été révoquée ou remplacée depuis.',
  },
};
